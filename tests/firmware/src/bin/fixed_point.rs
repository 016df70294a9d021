//! Converts fixed-point millivolts to volts, without a float.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use fixed::types::I16F16;
use unitful::prelude::*;

#[inline(never)]
fn volts(millivolts: I16F16) -> I16F16 {
    (millivolts * u!("mV")).value_in(u!("V"))
}

fn main() {
    // The expected bits are the volts times 65,536, rounded.
    for (millivolts, expected) in
        black_box([(3300, 216_269), (-1500, -98_304), (32_767, 2_147_418)])
    {
        assert!(volts(I16F16::from_bits(millivolts << 16)).to_bits() == expected);
    }
}

firmware::entry!(main);
