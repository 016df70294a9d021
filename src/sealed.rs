//! The supertrait that keeps other crates from implementing a public trait.

/// Implemented only in this crate.
pub trait Sealed {}
