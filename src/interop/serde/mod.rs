//! Quantities stored as bare numbers, with the feature `serde`.
//!
//! Without these, a quantity is stored with its unit, in the
//! [stored format](crate::guide::stored_format).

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

#[allow(unused_imports, reason = "only other features use it")]
pub(super) use number::Stored;
pub use {
    argument::BareArgument,
    holders::{HolderOf, ReadBare, WriteBare},
    wrapper::Bare,
};
