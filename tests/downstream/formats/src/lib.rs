//! Quantities in formats whose features would change the other tests, or that need a decoder.

#![cfg(test)]

#[cfg(target_os = "linux")]
mod logs;
mod schemas;
mod stored;
