//! Traits for generic code and for your own number types, which most programs never name. The
//! [guide](crate::guide::generic_code) shows them at work.

pub use crate::dynamic::{DynConvert, DynNumber};
pub use crate::extension::{BigNumber, Container, Vector, VectorQuantity};
#[cfg(any(feature = "std", feature = "libm"))]
pub use crate::interop::AnyFloat;
#[cfg(feature = "schemars")]
pub use crate::interop::BareSchema;
#[cfg(feature = "defmt")]
pub use crate::interop::Logged;
#[cfg(any(feature = "uom", feature = "uom-0_36", feature = "uom-0_37"))]
pub use crate::interop::SameQuantity;
pub use crate::interop::TimeNumber;
pub use crate::number::FixedPoint;
#[cfg(any(feature = "std", feature = "libm"))]
pub use crate::number::Function;
pub use crate::number::{Rescale, Scaling};
pub use crate::quantity::ops::{DivUnits, MulUnits, Product, Quotient};
pub use crate::quantity::{Measure, RealMeasure};
