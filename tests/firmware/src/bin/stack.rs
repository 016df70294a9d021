//! Prints the bytes of stack that each way to parse takes at most, and the text that takes them.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use unitful::prelude::*;

unit! { Smoot = "67 in", symbol = "smoot" }

/// Lengths that take the longest ways through the parser: nested to the limit, with many factors,
/// with factors and numbers that need the wide arithmetic, in parts, by name, and on other scales.
const LENGTHS: &[&str] = &[
    "12 mm",
    "1 ((((((((((((((((((((((((((((((((m))))))))))))))))))))))))))))))))",
    "1 ((((((((((((((((((((((((((((((((kilometers))))))))))))))))))))))))))))))))",
    "0 m/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s/(s)))))))))))))))^1)",
    "0 m psi lbf^-1 in^2 hp W^-1 ° rad^-1",
    "0 (ft^2)^(1/2) (mi/km)^(1/3)",
    "1000000000000000000000000000000 qm",
    "1.2345678901234567890123456789012345678901234567890e49 qm^2/Em",
    "5 ft 10 in",
    "2 1/2 ft",
    "2.5 × 10^3 millimetres",
    "5 nautical miles",
    "1 m*pounds force per square inch/(US survey acres)*ha/kilopascals",
    "3 × (1234567890123456789 m/(9876543210987654321*(7)^2))",
    "1 km (mi/km)^(1/3) 2 (mm^2)^(1/2) (°/rad)",
    "0 m g/kg*s/ms*A/mA*K/mK*mol/mmol*cd/mcd*N/kN",
];

/// What the lengths do not reach. Most are refused as a length, which has its own ways.
const OTHERS: &[&str] = &[
    "98.6 degrees Fahrenheit",
    "-30 dBm",
    "1 hr 2 min 3.5 s",
    "3 metr",
    "60 decibelsoundpressurelevel",
    "1 ((kilopoundsforcepersquareinch))",
    "3 dBu",
    "215 × (1e-24 °C/7)",
    "-735 × (0.1 dBm)",
    "1 K (mi/km)^(1/3) (°/rad)",
    "1 K/(7)^127",
    "1 W (mi/km)^(1/3)",
    "1.2345678901234567890123456789012345678901234567890e-310 °C",
    "1e30 QK",
    "1 (m",
];

const WATCHED: usize = 96 * 1024;
const PAINT: u8 = 0xA5;

/// Paints the stack below the caller, and returns the lowest address.
#[inline(never)]
fn paint() -> usize {
    let mut area = [PAINT; WATCHED];
    black_box(&mut area).as_ptr() as usize
}

/// How far below this function `parse` writes to the stack.
#[inline(never)]
fn depth(parse: fn(&str) -> bool, text: &str) -> usize {
    let bottom = paint();
    black_box(black_box(parse)(text));
    // SAFETY: the memory is mapped, since it was just written, and nothing else runs on this stack.
    let is_painted = |at: usize| unsafe { (at as *const u8).read_volatile() } == PAINT;
    let mut at = bottom;
    while at < bottom + WATCHED && is_painted(at) {
        at += 1;
    }
    bottom + WATCHED - at
}

fn report(name: &str, parse: fn(&str) -> bool) {
    let depths = LENGTHS.iter().chain(OTHERS).map(|text| (depth(parse, text), text));
    let (bytes, text) = depths.max().unwrap();
    let _ = writeln!(firmware::Console, "{bytes} {name}: {text}");
}

fn main() {
    for text in LENGTHS {
        if let Err(error) = text.parse::<Qty<u!("mm")>>() {
            let _ = writeln!(firmware::Console, "{text}: {error}");
            panic!();
        }
    }
    report("i32", |text| black_box(text.parse::<Qty<u!("mm"), i32>>()).is_ok());
    report("f64", |text| black_box(text.parse::<Qty<u!("mm")>>()).is_ok());
    report("i32 in °C", |text| black_box(text.parse::<Qty<u!("°C"), i32>>()).is_ok());
    report("f32 in W", |text| black_box(text.parse::<Qty<u!("W"), f32>>()).is_ok());
    report("Ratio<i128> in dBm", |text| {
        black_box(text.parse::<Qty<u!("dBm"), Ratio<i128>>>()).is_ok()
    });
    report("f64 in °F", |text| black_box(text.parse::<Qty<u!("°F")>>()).is_ok());
    report("f64 in dBW", |text| black_box(text.parse::<Qty<u!("dBW")>>()).is_ok());
    report("f64 in a user's unit", |text| black_box(text.parse::<Qty<Smoot>>()).is_ok());
    report("DimensionedQuantity", |text| {
        black_box(text.parse::<DimensionedQuantity<f64, LengthDim>>()).is_ok()
    });
    report("DimensionedQuantity of a level", |text| {
        black_box(text.parse::<DimensionedQuantity<i64, PowerDim>>()).is_ok()
    });
    report("DynQuantity<i64>", |text| black_box(text.parse::<DynQuantity<i64>>()).is_ok());
    report("DynQuantity", |text| black_box(text.parse::<unitful::DynQuantity>()).is_ok());
}

firmware::entry!(main);
