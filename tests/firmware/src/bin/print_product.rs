//! Prints an integer quantity whose units need an order and exponents.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use unitful::prelude::*;

fn main() {
    let _ = writeln!(firmware::Console, "{}", u!("J/(kg K)") * black_box(4186i32));
}

firmware::entry!(main);
