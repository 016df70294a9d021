//! Prints an integer quantity.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use unitful::prelude::*;

fn main() {
    let _ = writeln!(firmware::Console, "{}", u!("mV") * black_box(-3300i32));
}

firmware::entry!(main);
