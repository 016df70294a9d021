//! What the programs in `src/bin` stand on: a start, a console and an end.
//!
//! That they build for the board is the first test: it has no `std`, and if anything linked `alloc`,
//! the compiler would ask for an allocator. They also run on a desktop.

#![cfg_attr(target_os = "none", no_std)]

#[cfg(target_os = "none")]
mod board;

use core::fmt::{self, Write};

/// Makes a function the program.
#[macro_export]
macro_rules! entry {
    ($main:ident) => {
        #[cfg(target_os = "none")]
        #[unsafe(no_mangle)]
        extern "C" fn program() {
            $main()
        }
    };
}

/// The standard output of QEMU, or of the process.
pub struct Console;

impl Write for Console {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        #[cfg(target_os = "none")]
        text.bytes().for_each(board::put);
        #[cfg(not(target_os = "none"))]
        print!("{text}");
        Ok(())
    }
}
