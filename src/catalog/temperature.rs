//! The two kinds of temperature, as traits.

use super::dimensions::{Temperature, TemperatureDim};
use crate::quantity::{AffineUnits, Quantity, ScalarUnits};

/// A temperature on an absolute scale, such as `K` or `Ra`. It may be a difference.
///
/// ```
/// use unitful::prelude::*;
///
/// fn warmed(
///     reading: impl RelativeScaleTemperature<Value = f64>,
///     change: impl AbsoluteScaleTemperature<Value = f64>,
/// ) -> Qty<u!("°C")> {
///     let mut reading = reading.to(u!("°C"));
///     reading += change.to(u!("K"));
///     reading
/// }
///
/// assert_eq!(warmed(68.0 * u!("°F"), 9.0 * u!("Ra")), 25.0 * u!("°C"));
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a `Temperature` on an absolute scale, such as `K`, and not an affine one",
    note = "convert a reading with `.to(u!(\"K\"))`"
)]
pub trait AbsoluteScaleTemperature: Temperature {}

#[diagnostic::do_not_recommend]
impl<T, U: ScalarUnits> AbsoluteScaleTemperature for Quantity<T, TemperatureDim, U> {}

/// A temperature on an affine scale, such as `°C` or `°F`. [`AbsoluteScaleTemperature`] has an
/// example.
#[diagnostic::on_unimplemented(
    message = "expected a `Temperature` on an affine scale, such as `°C`",
    note = "convert an absolute temperature with `.to(u!(\"°C\"))`"
)]
pub trait RelativeScaleTemperature: Temperature {}

#[diagnostic::do_not_recommend]
impl<T, U: AffineUnits> RelativeScaleTemperature for Quantity<T, TemperatureDim, U> {}
