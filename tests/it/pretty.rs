//! Printing for people.

mod aliases;
mod choice;
mod notations;
mod numbers;
mod round_trip;
mod rounding;
#[cfg(feature = "serde")]
mod stored;

/// Asserts that each value prints the text after it.
macro_rules! prints {
    ($($value:expr => $text:expr;)*) => {$(
        assert_eq!($value.to_string(), $text);
    )*};
}
use prints;
