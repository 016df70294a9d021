//! A closure that prints, as `core::fmt::from_fn` gives from Rust 1.93.

use core::fmt::{self, Debug, Display, Formatter};

/// Something whose `Display` and `Debug` both call `print`.
pub fn from_fn<F: Fn(&mut Formatter<'_>) -> fmt::Result>(print: F) -> impl Display + Debug {
    FromFn(print)
}

struct FromFn<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}
