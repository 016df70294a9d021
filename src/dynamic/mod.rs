//! Units that are known only at run time.

mod dimensioned;

pub use dimensioned::DimensionedQuantity;
