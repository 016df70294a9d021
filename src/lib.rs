//! Physical quantities whose units are checked and converted at compile time.

#![no_std]

#[cfg(any(feature = "std", test))]
extern crate std;

mod describe;
mod factor;
