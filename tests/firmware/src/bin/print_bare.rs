//! `print` on a bare number.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

fn main() {
    let _ = writeln!(firmware::Console, "{} mV", black_box(-3300));
}

firmware::entry!(main);
