//! The bounds that the library's signatures use, and the traits for your own number types.
//!
//! To wrap a method in a generic function, copy its bounds. These cover most needs:
//!
//! | To call | Bound the number by | Bound the units by |
//! |---|---|---|
//! | anything on a float | [`Real`](crate::Real) | |
//! | `min`, `max`, `clamp`, `round_to`, `cast` | [`Ordered`] | [`Units`](crate::Units) |
//! | `+`, `-`, `abs`, scaling | `Real` | [`ScalarUnits`](crate::ScalarUnits) |
//! | `to`, `value_in` | [`ConvertTo`] | a dimension's trait, such as [`LengthUnits`](crate::LengthUnits) |
//! | `*`, `/` | `Real` | [`MulUnits`], [`DivUnits`] |
//! | `powi`, `sqrt` | `Real` | [`PowUnits`], [`RootUnits`] |
//!
//! The [guide](crate::guide::generic_code) shows them at work.

pub use crate::dimension::{HasDimension, SameDimension};
pub use crate::dynamic::{DynConvert, DynNumber};
pub use crate::extension::{
    BigNumber, Container, Geometry, HasCross, HasZ, Vector, VectorQuantity,
};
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
pub use crate::number::{CastFrom, Limits, NonFinite};
pub use crate::number::{Rescale, Scaling};
pub use crate::quantity::ops::{
    DivUnits, MulUnits, OperandOf, PowUnits, Product, QuantityLike, Quotient, Raised, RootUnits,
    Rooted,
};
pub use crate::quantity::{
    Argument, ConvertTo, Converted, HasUnits, HasZero, InPreferred, Integer, Linspace, Mean,
    MeanItem, Measure, Ordered, PowNumber, PureRatio, RealMeasure, SpacedTo, SplitUnits,
};
pub use crate::tagged::{TaggedOperand, TakesTag};
pub use crate::units::{Supports, Transform};

/// Markers for operations. A bound such as [`Supports`] takes one, so that an error can say what was
/// refused and how to write it instead.
pub mod op {
    pub use crate::operation::{
        Adding, AsComplex, AsGain, AsLevel, Comparing, Converting, Dividing, DividingElements,
        Evaluating, Factoring, FromZero, GivingContext, GivingPreference, Multiplying,
        OverBandwidth, Promoting, Raising, Remainder, Shifting, Simplifying, Squaring, Subtracting,
        Summing, Tagging, TakingRatio, TakingSign, ToAbsolute, ToPower,
    };
}
