//! Printing quantities as people write them.
//!
//! ```
//! use unitful::prelude::*;
//!
//! let speed = 100.0 * u!("km/h");
//! assert_eq!(speed.to_string(), "100 km hr^-1");
//! assert_eq!(speed.pretty().to_string(), "100 km/h");
//! assert_eq!(speed.pretty().names().to_string(), "100 kilometers per hour");
//! ```
//!
//! A program seldom names these types. It calls `pretty()` on a quantity or on a unit, and then the
//! methods of [`Pretty`] or [`PrettyUnits`]. The [guide](crate::guide::printing) has the rules.

mod batch;
mod decimal;
mod figure;
mod notation;
mod number;
mod scan;
mod spelled;

mod derived;
mod english;
mod prefix;
mod product;
mod tex;

#[cfg(feature = "uncertainty")]
mod measured;
mod printer;

mod builder;
mod methods;

mod convert;
mod factors;

pub use builder::{Pretty, PrettyUnits};
pub use convert::Choices;
pub use factors::{Spelling, UnitFactor};
#[cfg(feature = "uncertainty")]
pub(crate) use measured::write_measured;
pub(crate) use printer::TagRules;
