//! Units that are known only at run time.

mod converter;
pub(crate) mod dimension;
mod dimensioned;
mod error;
mod multiples;
pub(crate) mod number;
mod of;
pub(crate) mod powers;
mod quantity;
mod simplify;
mod sum;
pub(crate) mod target;
mod units;

// Rustdoc lists methods in the order of their modules, so these come after `quantity`.
mod arithmetic;
mod compare;

pub use converter::Converter;
pub use dimension::DynDimension;
pub use dimensioned::{DimensionedQuantity, Summand};
pub use error::DynError;
#[allow(unused_imports, reason = "only optional features use them")]
pub use number::DynConversion;
pub use number::{DynConvert, DynNumber, Infinities};
pub use of::Entering;
pub use quantity::DynQuantity;
pub use target::{HasInterpretation, Interpretation};
pub use units::DynUnits;
