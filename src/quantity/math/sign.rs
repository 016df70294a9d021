//! Functions that measure from zero, and so need scalar units.

use super::argument::Argument;
use crate::number::Ordered;
use crate::operation::{FromZero, Remainder};
use crate::quantity::Quantity;
use crate::quantity::ops::Addend;
use crate::units::Supports;

/// Signs and remainders. These follow their namesakes on `f64`, and refuse readings and levels.
impl<T, D, U> Quantity<T, D, U> {
    /// The absolute value.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((-3.0 * u!("V")).abs(), 3.0 * u!("V"));
    /// ```
    #[inline]
    pub fn abs(self) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        Self::wrap(self.value.absolute())
    }

    /// The sign, as a bare number.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((-3.0 * u!("V")).signum(), -1.0);
    /// ```
    #[inline]
    pub fn signum(self) -> T
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        self.value.sign()
    }

    /// This magnitude with the sign of a number or of a quantity of any dimension.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((3.0 * u!("N")).copysign(-0.1 * u!("m/s")), -3.0 * u!("N"));
    /// ```
    #[inline]
    pub fn copysign(self, sign: impl Addend<Number: Ordered, Units: Supports<FromZero>>) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        let agree = self.value.has_minus_sign() == sign.into_number().has_minus_sign();
        if agree { self } else { Self::wrap(self.value.negated()) }
    }

    /// The least remainder that is not negative, in the receiver's unit.
    ///
    /// # Panics
    ///
    /// If an exact divisor is zero, or does not fit `T` in this unit.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((-30 * u!("°")).rem_euclid(1 * u!("turn")).to_string(), "330°");
    /// ```
    #[inline]
    #[track_caller]
    pub fn rem_euclid(self, divisor: impl Argument<T, U, Remainder>) -> Self
    where
        T: Ordered,
    {
        Self::wrap(self.value.euclidean_remainder(divisor.adapt()))
    }
}
