//! Parses text into an integer quantity.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use unitful::prelude::*;

#[inline(never)]
fn millivolts(text: &str) -> Option<i32> {
    text.parse::<Qty<u!("mV"), i32>>().ok().map(|voltage| voltage.value())
}

fn main() {
    assert!(millivolts(black_box("3.3 V")) == Some(3300));
    assert!(millivolts(black_box("3.3 m")).is_none());
}

firmware::entry!(main);
