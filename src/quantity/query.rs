//! Asking a value for its units or its dimension.

use super::Quantity;
use crate::dimension::{Dimension, HasDimension};
use crate::operation::ToAbsolute;
use crate::units::{Transform, Units};

/// What [`unit`](fn@unit) takes: a quantity, tagged or not, a reference to one, or a unit. The library
/// alone implements it, and that function has an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no units that are known at compile time",
    note = "pass a `Quantity` or a unit"
)]
pub trait HasUnits {
    /// The units of the quantity, or the unit itself.
    type Units: Units;
}

#[diagnostic::do_not_recommend]
impl<U: Units> HasUnits for U {
    type Units = U;
}

impl<T, D, U: Units> HasUnits for Quantity<T, D, U> {
    type Units = U;
}

impl<T, D, U: Units> HasUnits for &Quantity<T, D, U> {
    type Units = U;
}

impl<T, D: Dimension, U> HasDimension for Quantity<T, D, U> {
    type Dimension = D;
}

/// The units of a quantity, or of a reference to one.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(unit(2.0 * u!("km") / (1.0 * u!("hr"))), u!("km/hr"));
/// ```
#[inline]
pub fn unit<Q: HasUnits>(_quantity: Q) -> Q::Units {
    Units::VALUE
}

/// The dimension of a quantity or a unit.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(dimension(u!("acre^2")).to_string(), "L^4");
/// assert_eq!(dimension(3.0 * u!("kn")), VelocityDim);
/// ```
#[inline]
pub fn dimension<Q: HasDimension>(_quantity_or_units: Q) -> Q::Dimension {
    Default::default()
}

/// The absolute scale of a unit, or of a quantity's unit. A unit that is not affine is returned
/// unchanged, and a context is kept.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(absoluteunit(u!("°C")), u!("K"));
/// assert_eq!(absoluteunit(70.0 * u!("°F")), u!("Ra"));
/// assert_eq!(absoluteunit(u!("m")), u!("m"));
/// ```
#[inline]
pub fn absoluteunit<Q>(_quantity_or_units: Q) -> <Q::Units as Transform<ToAbsolute>>::Output
where
    Q: HasUnits<Units: Transform<ToAbsolute, Output: Units>>,
{
    Units::VALUE
}
