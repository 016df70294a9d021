//! Physical quantities whose units are checked and converted at compile time.
//!
//! ```
//! use unitful::prelude::*;
//!
//! // A quantity keeps the unit that you give it.
//! let speed = 100.0 * u!("m") / (9.58 * u!("s"));
//! assert_eq!(format!("{:.1}", speed.to(u!("km/h")).pretty()), "37.6 km/h");
//!
//! // Integers convert exactly.
//! assert_eq!((3602 * u!("s")).to(u!("hr")).to_string(), "1801/1800 hr");
//!
//! // Text is read as people type it.
//! let height: Qty<u!("m")> = "6 ft 9 in".parse()?;
//! assert_eq!(height.value(), 2.0574);
//! # Ok::<(), unitful::ParseError>(())
//! ```
//!
//! A mistake such as `1.0 * u!("m") + 1.0 * u!("s")` does not compile, and the error says why:
//!
//! ```text
//! cannot add `dims::Length` and `dims::Time`: their dimensions differ
//! ```
//!
//! Start with the **[tutorial](guide::tutorial)**, and look things up in the **[guide]**.
//! The items that most programs use are [`u!`], [`Qty`] and the methods
//! of [`Quantity`]. Each named dimension adds three more, such as [`Length`], [`LengthUnits`] and
//! [`LengthDim`](type@LengthDim). For one type for each quantity, as uom has, see [`si`].
//!
//! The design is that of Julia's [Unitful.jl](guide::from_unitful_jl).
//!
//! # Features
//!
//! The crate is `no_std`. Only the feature `uncertainty` allocates by itself. Features only add.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | Roots, logarithms and trigonometry from the standard library. It implies `alloc`. |
//! | `libm` | The same functions without the standard library. |
//! | `alloc` | What the optional crates can do only with an allocator. |
//! | `state` | [Vectors and matrices](guide::states) whose entries have different units. It implies `nalgebra`. |
//! | `uncertainty` | [Measurements with an uncertainty](guide::uncertainty). It implies `alloc`. |
//! | `ucum`, `udunits` | Reading and writing the unit codes of [that standard](guide::standards). |
//! | The name of a crate, such as `serde`, `nalgebra` or `uom` | Support for [that crate](guide::other_crates). |

#![no_std]
// The published docs are built on nightly with this flag, and then mark each item with its feature.
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "uncertainty")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Each group uses only the groups above it.

mod list;
mod operation;
mod sealed;

mod describe;
#[allow(missing_docs, reason = "only the expansions of macros reach its items")]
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

pub mod pretty;
mod text;

mod tagged;

mod extension;
mod interop;

pub mod constants;
pub mod equivalences;
pub mod generic;
pub mod guide;
pub mod prelude;
pub mod si;
#[cfg(feature = "state")]
pub mod state;
#[cfg(any(feature = "std", feature = "libm"))]
pub mod stats;
pub mod tags;
#[cfg(feature = "uncertainty")]
pub mod uncertainty;

// The compiler prints whatever is inside a hidden module with its whole path, so only the
// re-export is hidden.
#[path = "."]
mod hidden {
    pub mod __private;

    /// What `impl_number!` and `impl_container!` expand to. None of this is API.
    pub mod __number {
        pub use crate::extension::expansion::*;
        #[cfg(feature = "serde")]
        pub use crate::interop::serde_expansion::*;
    }
}
#[doc(hidden)]
pub use hidden::{__number, __private};

#[doc(no_inline)]
pub use num_rational::Ratio;
pub use {num_rational, num_traits};

pub use crate::catalog::dimensions::*;
pub use crate::catalog::later_dimensions::*;
pub use crate::catalog::{AbsoluteScaleTemperature, Derived, RelativeScaleTemperature};
pub use crate::convert::{ConversionError, Factor, convfact};
pub use crate::dimension::{Dimension, Dimensions};
pub use crate::dynamic::{
    Converter, DimensionedQuantity, DynDimension, DynError, DynQuantity, DynUnits,
};
#[cfg(feature = "serde")]
pub use crate::interop::serde;
pub use crate::number::{Number, Real};
pub use crate::quantity::{
    AbstractQuantity, AffineQuantity, AffineUnits, Compact, Qty, Quantity, ScalarQuantity,
    ScalarUnits, Split, absoluteunit, amplitude_gain, dimension, linspace, mean, power_gain,
    promote, promote_unit, uconvert, unit, upreferred, ustrip,
};
pub use crate::tagged::{Tag, Tagged};
#[cfg(any(feature = "ucum", feature = "udunits"))]
pub use crate::text::Dialect;
pub use crate::text::{ParseError, Registry, RegistryError, uparse};
pub use crate::units::{
    ContextUnits, DefaultPreference, DimensionsWith, FixedUnits, FreeUnits, NoUnits, Preference,
    Units,
};
