//! `fixed_point` on bare numbers.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use fixed::types::I16F16;

#[inline(never)]
fn volts(millivolts: I16F16) -> I16F16 {
    let bits = millivolts.to_bits();
    I16F16::from_bits((bits + if bits < 0 { -500 } else { 500 }) / 1000)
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
