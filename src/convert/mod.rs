//! Conversion of a number from one unit to another, chosen by the types alone.

mod class;
mod compare;
mod convfact;
mod error;
mod fit;
mod number;
mod path;

#[cfg(feature = "num-bigint")]
pub use class::{Approximate, Rational, Whole, WithOffset};
#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
pub use compare::Rounds;
#[cfg(any(feature = "num-bigint", feature = "rust_decimal"))]
pub use compare::ask_of;
pub use compare::{CompareAcross, EqualAcross, OrderAcross};
pub use convfact::{Factor, convfact};
pub use error::ConversionError;
pub use number::{Convert, Converted, ExactPath};
pub use path::{Intervals, Path, Readings};
