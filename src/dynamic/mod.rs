//! Units that are known only at run time, and reading them from text.

mod dimension;
mod dimensioned;
mod error;
mod number;
mod powers;
mod quantity;
mod sum;
mod text;
mod units;

pub use dimension::DynDimension;
pub use dimensioned::DimensionedQuantity;
pub use error::DynError;
pub use number::{DynConvert, DynNumber};
pub use quantity::DynQuantity;
pub use text::{ParseError, Registry, RegistryError, uparse};
pub use units::DynUnits;
