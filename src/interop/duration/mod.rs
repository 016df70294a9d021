//! Types that count ticks of time, such as `core::time::Duration`.
//!
//! Another crate's type implements [`Counter`], and gets `TryFrom` both ways from [`converts!`]. If
//! it holds seconds and nanoseconds, [`operands!`] also lets it stand to the right of an operator.

mod convert;
mod counter;
pub(super) mod operators;
mod standard;
mod ticks;

pub use ticks::TimeNumber;
#[allow(unused_imports, reason = "only optional features use them")]
pub(super) use {
    convert::{converts, from_quantity, to_quantity},
    counter::{Counter, Nanoseconds, join_few_seconds, join_seconds, split_seconds},
    operators::operands,
};
