//! The unit grammar and the table of unit spellings, shared by the macros of `unitful` and by
//! its run-time parser. This crate is an implementation detail and has no stable API.

#![no_std]

mod catalog;
mod entry;
mod exponent;
mod prefix;

pub use catalog::{AMBIGUOUS, DIMENSIONS, UNITS};
pub use entry::{Definition, Entry, NamedDimension};
pub use exponent::Exponent;
pub use prefix::{Prefix, Prefixes};
