//! What most programs need: `use unitful::prelude::*`.
//!
//! Error types, constants, tags, equivalences and the types of [`si`](crate::si) are imported by name.

#[doc(no_inline)]
pub use crate::catalog::dimensions::*;
#[doc(no_inline)]
pub use crate::extension::VectorQuantity as _;
#[doc(no_inline)]
pub use crate::generic::RealMeasure as _;
#[doc(no_inline)]
pub use crate::{
    AbsoluteScaleTemperature, AbstractQuantity, AffineQuantity, AffineUnits, ContextUnits, Derived,
    DimensionedQuantity, DynDimension, DynQuantity, DynUnits, FixedUnits, FreeUnits, NoUnits,
    Number, Preference, Qty, Quantity, Ratio, Real, Registry, RelativeScaleTemperature,
    ScalarQuantity, ScalarUnits, Units, absoluteunit, affineunit, convfact, derived_dimension,
    dimension, logunit, mean, preferunits, promote, promote_unit, u, uconvert, unit, uparse,
    upreferred, ustrip,
};
