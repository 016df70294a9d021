//! Functions that measure from zero, and so need scalar units.

use super::argument::Argument;
use crate::convert::{Path, Readings};
use crate::factor::Unfit;
use crate::number::{self, Operands};
use crate::operation::{Dividing, FromZero, Remainder};
use crate::promote::ToLeft;
use crate::quantity::Ordered;
use crate::quantity::Quantity;
use crate::quantity::ops::QuantityLike;
use crate::units::Supports;

/// # Signs and remainders
///
/// These work like the methods of the same name on `f64`. They do not compile for a reading or a
/// level, whose zero is arbitrary.
impl<T, D, U> Quantity<T, D, U> {
    /// The absolute value.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((-3.0 * u!("V")).abs(), 3.0 * u!("V"));
    /// ```
    #[inline]
    #[track_caller]
    pub fn abs(self) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        self.negated_if(self.value.has_minus_sign())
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
    #[track_caller]
    pub fn copysign(
        self,
        sign: impl QuantityLike<Number: Ordered, Units: Supports<FromZero>>,
    ) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        self.negated_if(
            self.value.has_minus_sign() != number::Ordered::has_minus_sign(sign.into_number()),
        )
    }

    #[inline(always)]
    #[track_caller]
    fn negated_if(self, negate: bool) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        let result = if negate { self.value.negated() } else { Ok(self.value) };
        Self::wrap(Readings::<U, U>::VALUE.expect("negation", result))
    }

    /// The least remainder that is not negative, in the receiver's unit.
    ///
    /// # Panics
    ///
    /// If an exact divisor is zero, or an exact result does not fit `T`.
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
        let (divisor, path) = divisor.unconverted();
        Self::wrap(path.expect("remainder", remainder(self.value, divisor, path)))
    }

    /// How many whole times `divisor` fits into this quantity, as a bare number. This is the
    /// quotient that goes with [`rem_euclid`](Self::rem_euclid). Unlike
    /// [`div_trunc`](Self::div_trunc) it converts, and takes any unit of the dimension, on an
    /// integer too.
    ///
    /// # Panics
    ///
    /// If an exact divisor is zero, or an exact result does not fit `T`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((4 * u!("min")).div_euclid(90 * u!("s")), 2);
    /// assert_eq!((-1.0 * u!("in")).div_euclid(1.0 * u!("ft")), -1.0);
    /// ```
    #[inline]
    #[track_caller]
    pub fn div_euclid(self, divisor: impl Argument<T, U, Dividing>) -> T
    where
        T: Ordered,
    {
        let (divisor, path) = divisor.unconverted();
        path.expect("quotient", quotient(self.value, divisor, path))
    }
}

#[inline(always)]
fn remainder<T: Ordered, P: Path>(dividend: T, divisor: T, _: P) -> Result<T, Unfit> {
    dividend.euclidean_remainder::<ToLeft<P::To, P>>(divisor)
}

#[inline(always)]
fn quotient<T: Ordered, P: Path>(dividend: T, divisor: T, _: P) -> Result<T, Unfit> {
    dividend.euclidean_quotient::<ToLeft<P::To, P>>(divisor)
}
