//! Zero and the other constants that a quantity takes over from its number.

use num_traits::{ConstZero, Zero};

use super::{HasUnits, Quantity};
use crate::number::{Limits, NonFinite};
use crate::units::{Scalar, Units};

/// A quantity in scalar units, tagged or not, which has the constant [`ZERO`](Quantity::ZERO). The
/// library alone implements it. In generic code, `U: ScalarUnits` implies it.
pub trait HasZero {}

#[doc(hidden)]
impl<Q: HasUnits + ZeroIn<<Q::Units as Units>::Nature>> HasZero for Q {}

/// [`HasZero`], given the nature of the units. `Self` is the quantity, so that the compiler prints
/// the message.
#[diagnostic::on_unimplemented(
    message = "`ZERO` needs scalar units: the zero of a reading or a level is arbitrary",
    label = "these units are affine, a level or generic",
    note = "write the value, as in `0.0 * u!(\"°C\")`; in generic code, add the bound `U: ScalarUnits`"
)]
pub trait ZeroIn<Nature> {}

impl<Q> ZeroIn<Scalar> for Q {}

/// # Constants
impl<T: ConstZero, D, U: Units<Dim = D>> Quantity<T, D, U>
where
    Self: HasZero,
{
    /// Zero. A reading or a level has none, as its zero is arbitrary.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// let thrust = Force::of(-3.0, u!("kN"));
    /// assert_eq!(thrust.max(Force::ZERO), Force::ZERO);
    /// ```
    pub const ZERO: Self = Self::wrap(T::ZERO);
}

impl<T: ConstZero, D, U> ConstZero for Quantity<T, D, U>
where
    Self: Zero,
{
    const ZERO: Self = Self::wrap(T::ZERO);
}

impl<T: Limits, D, U: Units<Dim = D>> Quantity<T, D, U> {
    /// The least finite number, in these units.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// type Sample = Qty<u!("mV"), i16>;
    /// assert_eq!(format!("{} to {}", Sample::MIN, Sample::MAX), "-32768 mV to 32767 mV");
    /// ```
    pub const MIN: Self = Self::wrap(T::MIN);

    /// The greatest finite number, in these units. [`MIN`](Self::MIN) has an example.
    pub const MAX: Self = Self::wrap(T::MAX);
}

impl<T: NonFinite, D, U: Units<Dim = D>> Quantity<T, D, U> {
    /// Positive infinity.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// let gaps = [3.0 * u!("m"), 2.0 * u!("m")];
    /// assert_eq!(gaps.into_iter().fold(Length::INFINITY, Length::min), gaps[1]);
    /// assert_eq!(gaps.into_iter().fold(Length::NEG_INFINITY, Length::max), gaps[0]);
    /// assert!(Length::NAN.is_nan());
    /// ```
    pub const INFINITY: Self = Self::wrap(T::INFINITY);

    /// Negative infinity. [`INFINITY`](Self::INFINITY) has an example.
    pub const NEG_INFINITY: Self = Self::wrap(T::NEG_INFINITY);

    /// Not a number. [`INFINITY`](Self::INFINITY) has an example.
    pub const NAN: Self = Self::wrap(T::NAN);
}
