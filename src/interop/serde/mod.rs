//! Other ways to store a quantity, with the feature `serde`.
//!
//! By default a quantity is stored with its unit, in the [stored format](crate::guide::stored_format).
//! [`bare`] and [`Bare`] store the number alone, and [`pretty`] stores text as people write it.

mod argument;
pub mod bare;
mod element;
pub(super) mod holders;
#[cfg(feature = "uncertainty")]
mod measured;
pub(super) mod number;
pub mod pretty;
mod read;
mod wrapper;
mod write;

pub use {
    argument::BareArgument,
    holders::{HolderOf, ReadBare, WriteBare},
    number::Stored,
    wrapper::Bare,
};
