//! Units that are known only at run time, and reading them from text.

mod converter;
mod dimension;
mod dimensioned;
mod error;
mod multiples;
mod number;
mod powers;
mod quantity;
mod simplify;
mod sum;
mod text;
mod units;

// Rustdoc lists methods in the order of their modules, so these come after `quantity`.
mod arithmetic;
mod compare;

pub use converter::Converter;
pub use dimension::DynDimension;
pub use dimensioned::{DimensionedQuantity, Summand};
pub use error::DynError;
#[allow(unused_imports, reason = "only optional features use them")]
pub use number::{DynArithmetic, DynConversion};
pub use number::{DynConvert, DynNumber, Infinities};
pub use quantity::DynQuantity;
#[cfg(any(feature = "ucum", feature = "udunits"))]
pub use text::Dialect;
#[cfg(feature = "serde")]
pub use text::Slot;
#[cfg(feature = "rust_decimal")]
pub use text::{FromWritten, Tally};
#[allow(unused_imports)]
pub use text::{HasSense, Sense, read_as};
pub use text::{ParseError, Registry, RegistryError, uparse};
pub use units::DynUnits;
