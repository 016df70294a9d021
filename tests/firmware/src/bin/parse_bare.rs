//! `parse` on a bare number.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

#[inline(never)]
fn millivolts(text: &str) -> Option<i32> {
    text.parse().ok()
}

fn main() {
    assert!(millivolts(black_box("3300")) == Some(3300));
    assert!(millivolts(black_box("3.3 m")).is_none());
}

firmware::entry!(main);
