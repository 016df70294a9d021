//! Prints an integer quantity for people, under the name of a derived unit.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use unitful::prelude::*;

fn main() {
    let _ = writeln!(firmware::Console, "{}", (u!("m^2/(s^2 K)") * black_box(4186i32)).pretty());
}

firmware::entry!(main);
