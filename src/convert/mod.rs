//! Conversion of a number from one unit to another, chosen by the types alone.

mod class;
mod compare;
mod convfact;
mod error;
mod fit;
mod number;
mod path;

pub use class::{Approximate, Rational, Whole, WithOffset};
pub use compare::{CompareAcross, EqualAcross, OrderAcross, Rounds, compare_in_order};
pub use convfact::{Factor, convfact};
pub use error::ConversionError;
pub use number::{Convert, Converted, ExactPath};
pub use path::{Intervals, Path, Readings};
