//! Units and dimensions as plain data.
//!
//! A unit type turns into this form through associated constants, and parsed text turns into it
//! at run time. Factor arithmetic and printing read only this form, so both paths share them.

mod builtin;
mod chain;
#[cfg(test)]
pub mod fixtures;
mod from_fn;
mod info;
mod pad;
mod print;
mod term;
mod unit;

pub use builtin::{BASES, dimension_place, place_of};
pub use chain::Chain;
pub use from_fn::from_fn;
pub use info::{
    BaseInfo, BasePower, Nature, Radix, RadixPower, Term, Terms, Unit, UnitInfo, ZeroPoint,
};
pub use print::{
    CAPACITY, Printed, PrintsQuantities, fmt_dimension, fmt_quantity, fmt_suffixed, fmt_units,
    fmt_words, has_number, printed_order, suffix,
};
