//! Physical quantities whose units are checked and converted at compile time.

#![no_std]

#[cfg(any(feature = "std", test))]
extern crate std;

// Each group uses only the groups above it.

mod list;
mod operation;
mod sealed;

mod describe;
mod factor;
mod number;

mod dimension;
mod units;

mod convert;
mod promote;

mod quantity;

mod catalog;
mod define;
mod macros;

mod dynamic;

mod interop;

pub mod constants;
pub mod generic;
pub mod guide;
pub mod prelude;

#[path = "."]
mod hidden {
    pub mod __private;
}
#[doc(hidden)]
pub use hidden::__private;

#[doc(no_inline)]
pub use num_rational::Ratio;
pub use {num_rational, num_traits};

pub use crate::catalog::dimensions::*;
pub use crate::catalog::{AbsoluteScaleTemperature, Derived, RelativeScaleTemperature};
pub use crate::convert::{ConversionError, Factor, convfact};
pub use crate::dimension::{Dimension, Dimensions};
pub use crate::dynamic::{
    DimensionedQuantity, DynDimension, DynError, DynQuantity, DynUnits, ParseError, Registry,
    RegistryError, uparse,
};
#[cfg(feature = "serde")]
pub use crate::interop::serde;
pub use crate::number::{Number, Real};
pub use crate::quantity::{
    AbstractQuantity, AffineQuantity, AffineUnits, Compact, Qty, Quantity, ScalarQuantity,
    ScalarUnits, absoluteunit, dimension, mean, promote, promote_unit, uconvert, unit, upreferred,
    ustrip,
};
pub use crate::units::{
    ContextUnits, DefaultPreference, DimensionsWith, FixedUnits, FreeUnits, NoUnits, Preference,
    Units,
};
