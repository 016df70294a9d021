//! Measurements with uncertainty, by the GUM (JCGM 100). They need the feature `uncertainty`.
//!
//! A [`Measured`] is a value with its standard uncertainty. A [`Model`] turns each into an
//! [`Uncertain`], which calculates as a float does and propagates the uncertainty to first order,
//! with correlations. The [guide](crate::guide::uncertainty) has more.
//!
//! ```
//! use std::f64::consts::PI;
//!
//! use unitful::prelude::*;
//! use unitful::uncertainty::{Measured, Model};
//!
//! let length = (93.6 * u!("cm")).plus_minus(1.0 * u!("mm"));
//! let period: Qty<u!("s"), Measured> = "1.942(4) s".parse()?;
//!
//! let model = Model::new();
//! let (l, t) = (model.input("length", length), model.input("period", period));
//! let g = (l / (t * t) * (4.0 * PI * PI)).to(u!("m/s^2"));
//!
//! assert_eq!(g.pretty().to_string(), "(9.798 ± 0.042) m/s²");
//! assert_eq!((l - l).uncertainty().value(), 0.0);
//! assert_eq!(model.budget(g).rows().next().unwrap().name(), "period");
//! # Ok::<(), unitful::ParseError>(())
//! ```

// Each group uses only the groups above it.

mod correlations;
mod propagation;
mod record;
mod tape;

mod measured;
mod uncertain;

mod centered;
mod error;
mod model;

mod budget;
mod line;

pub mod constants;
mod forms;
mod margin;
mod operators;
mod parse;
mod quantity;

pub use self::budget::{Budget, BudgetRow};
pub use self::error::ModelError;
pub use self::line::Line;
pub use self::margin::Margin;
pub use self::measured::{Input, Measured};
pub use self::model::Model;
#[cfg(feature = "serde")]
pub(crate) use self::parse::parse;
pub use self::uncertain::Uncertain;
