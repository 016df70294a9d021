//! Helpers for `#[serde(with = "…")]`, with the feature `serde`.
//!
//! Without one, a quantity is stored with its unit, in the
//! [stored format](crate::guide::stored_format).

pub mod bare;
mod element;
mod number;
mod read;
mod write;

#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
pub(super) use number::Stored;
