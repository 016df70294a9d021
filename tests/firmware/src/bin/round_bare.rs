//! `round` on bare numbers.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

#[inline(never)]
fn volts(millivolts: i32) -> i32 {
    (millivolts + if millivolts < 0 { -500 } else { 500 }) / 1000
}

fn main() {
    for (millivolts, expected) in
        black_box([(3300, 3), (1500, 2), (-1500, -2), (499, 0), (2_147_482_500, 2_147_483)])
    {
        assert!(volts(millivolts) == expected);
    }
}

firmware::entry!(main);
