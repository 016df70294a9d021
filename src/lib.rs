//! Physical quantities whose units are checked and converted at compile time.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod describe;
mod factor;
