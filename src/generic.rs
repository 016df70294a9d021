//! Traits for generic code and for your own number types, which most programs never name. The
//! [guide](crate::guide::generic_code) shows them at work.

pub use crate::dynamic::{DynConvert, DynNumber};
#[cfg(any(feature = "std", feature = "libm"))]
pub use crate::interop::AnyFloat;
pub use crate::interop::Vector;
#[cfg(feature = "glam")]
pub use crate::interop::VectorQuantity;
#[cfg(any(feature = "std", feature = "libm"))]
pub use crate::number::Function;
pub use crate::number::{Rescale, Scaling};
pub use crate::quantity::ops::{DivUnits, MulUnits, Product, Quotient};
pub use crate::quantity::{Measure, RealMeasure};
