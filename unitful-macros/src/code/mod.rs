//! Generated types, written as text and then turned into tokens.
//!
//! A type is text so that `u!` can keep it from one call to the next, which tokens do not allow.
//! In the text, `$Name` stands for `$crate::Name`, and `@Name` for `$crate::__private::Name`.

pub mod builtin;
pub mod names;
pub mod numbers;
pub mod short;
pub mod types;
mod writer;

pub use writer::{Piece, Writer, compile_error, pieces};
