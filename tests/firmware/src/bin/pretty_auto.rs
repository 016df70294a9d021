//! Prints an integer quantity for people, rounded and with a prefix. It needs no float code.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use unitful::prelude::*;

fn main() {
    let supply = u!("mV") * black_box(-3296i32);
    let _ = writeln!(firmware::Console, "{}", supply.pretty().auto().digits(3));
}

firmware::entry!(main);
