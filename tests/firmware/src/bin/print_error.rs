//! Adds and converts integers in ways that can fail, and prints the library's message.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use unitful::prelude::*;

fn main() {
    let mut sum = u!("mV") * black_box(300i32);
    sum += u!("V") * black_box(3000i32);
    if let Err(error) = sum.try_to(u!("μV")) {
        let _ = writeln!(firmware::Console, "{error}");
    }
}

firmware::entry!(main);
