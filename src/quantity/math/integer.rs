//! The functions of an integer quantity.

use core::ops::Mul;

use num_rational::Ratio;

use super::argument::Argument;
use crate::convert::Path;
use crate::factor::{Fraction, Wide};
use crate::number::{ConstantSteps, Number, Operands, Width};
use crate::operation::{FromZero, Shifting};
use crate::quantity::ops::{QuantityLike, RootUnits};
use crate::quantity::{Integer, Qty, Quantity};
use crate::units::Units;

/// The whole factor of the path `P`.
const fn whole_factor<P: ConstantSteps>() -> u64 {
    P::CONVERSION.fraction().expect("the factor of an integer's argument is whole").0
}

/// `start` plus or minus `interval`, or else the bound of `T` that the result passes.
// The interval alone may be too large for `T` while the result fits, so this works in more bits.
#[inline]
fn step<T: Width, P: Path>(start: T, (interval, _): (T, P), subtract: bool) -> Result<T, T> {
    let factor = const { whole_factor::<P>() };
    let bound = if (interval < T::zero()) == subtract { T::max_value() } else { T::min_value() };
    let result = if factor == 1 {
        if subtract { start.checked_sub(&interval) } else { start.checked_add(&interval) }
    } else if let Some(sum) = step_in_64_bits(start, interval, factor as i64, subtract) {
        T::from_i64(sum)
    } else {
        let interval = Fraction::of(Ratio::from_integer(interval));
        (if subtract { interval.negated() } else { interval })
            .times(factor, 1)
            .and_then(|interval| interval.plus(Fraction::of(Ratio::from_integer(start))))
            .and_then(|sum| T::from_sign_and_magnitude(sum.negative, sum.numer))
    };
    result.ok_or(bound)
}

/// The low bits of `interval` at the end of its path. A wrapping sum depends on no others.
#[inline(always)]
fn low_bits<T: Width, P: Path>((interval, _): (T, P)) -> u128 {
    interval.low_bits().wrapping_mul(const { whole_factor::<P>() as u128 })
}

/// For a narrow `T` the optimizer sees that this cannot fail, and drops the general route.
#[inline(always)]
fn step_in_64_bits<T: Width>(start: T, interval: T, factor: i64, subtract: bool) -> Option<i64> {
    let step = interval.to_i64()?.checked_mul(if subtract { -factor } else { factor })?;
    start.to_i64()?.checked_add(step)
}

/// # Integers
///
/// The argument of a sum may be in any unit that is a whole multiple of the unit of `self`. The
/// result is in the unit of `self`.
///
/// ```
/// use unitful::prelude::*;
///
/// let depth = u!("mm") * 60_000u16;
/// assert_eq!(depth.checked_add(u!("m") * 5u16), Some(u!("mm") * 65_000u16));
/// assert_eq!(depth.checked_add(u!("m") * 6u16), None);
/// assert_eq!(depth.saturating_sub(u!("m") * 70u16).value(), 0);
/// assert_eq!(depth.checked_mul(2), None);
/// assert_eq!(depth.saturating_mul(u!("mm") * 2u16).to_string(), "65535 mm^2");
/// ```
impl<T, D, U> Quantity<T, D, U> {
    /// The sum, or `None` if it does not fit.
    #[inline]
    pub fn checked_add(self, interval: impl Argument<T, U, Shifting>) -> Option<Self>
    where
        T: Integer,
    {
        step(self.value, interval.unconverted(), false).ok().map(Self::wrap)
    }

    /// The difference, or `None` if it does not fit.
    #[inline]
    pub fn checked_sub(self, interval: impl Argument<T, U, Shifting>) -> Option<Self>
    where
        T: Integer,
    {
        step(self.value, interval.unconverted(), true).ok().map(Self::wrap)
    }

    /// The product with a number or a quantity, or `None` if it does not fit.
    #[inline]
    pub fn checked_mul<F: QuantityLike<Number = T>, D2, W>(
        self,
        factor: F,
    ) -> Option<Quantity<T, D2, W>>
    where
        Self: Mul<F, Output = Quantity<T, D2, W>>,
        T: Integer,
    {
        self.value.checked_mul(&factor.into_number()).map(Quantity::wrap)
    }

    /// The sum, or the bound of `T` that it passes.
    #[inline]
    pub fn saturating_add(self, interval: impl Argument<T, U, Shifting>) -> Self
    where
        T: Integer,
    {
        Self::wrap(step(self.value, interval.unconverted(), false).unwrap_or_else(|bound| bound))
    }

    /// The difference, or the bound of `T` that it passes.
    #[inline]
    pub fn saturating_sub(self, interval: impl Argument<T, U, Shifting>) -> Self
    where
        T: Integer,
    {
        Self::wrap(step(self.value, interval.unconverted(), true).unwrap_or_else(|bound| bound))
    }

    /// The product with a number or a quantity, or the bound of `T` that it passes.
    #[inline]
    pub fn saturating_mul<F: QuantityLike<Number = T>, D2, W>(self, factor: F) -> Quantity<T, D2, W>
    where
        Self: Mul<F, Output = Quantity<T, D2, W>>,
        T: Integer,
    {
        let factor = factor.into_number();
        let positive = (self.value < T::zero()) == (factor < T::zero());
        let bound = if positive { T::max_value() } else { T::min_value() };
        Quantity::wrap(self.value.checked_mul(&factor).unwrap_or(bound))
    }

    /// The sum, which wraps around at the bounds of `T`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let start = u!("ms") * 65_000u16;
    /// let deadline = start.wrapping_add(u!("s") * 1u16);
    /// assert_eq!(deadline.value(), 464);
    /// assert_eq!(deadline.wrapping_sub(start), u!("s") * 1u16);
    /// ```
    #[inline]
    pub fn wrapping_add(self, interval: impl Argument<T, U, Shifting>) -> Self
    where
        T: Integer,
    {
        let interval = low_bits(interval.unconverted());
        Self::wrap(T::from_low_bits(self.value.low_bits().wrapping_add(interval)))
    }

    /// The difference, which wraps around at the bounds of `T`, as the time between two readings of
    /// a timer does. [`wrapping_add`](Self::wrapping_add) has an example.
    #[inline]
    pub fn wrapping_sub(self, interval: impl Argument<T, U, Shifting>) -> Self
    where
        T: Integer,
    {
        let interval = low_bits(interval.unconverted());
        Self::wrap(T::from_low_bits(self.value.low_bits().wrapping_sub(interval)))
    }

    /// The absolute value of the difference, in the unsigned integer of the same size.
    ///
    /// # Panics
    ///
    /// If `other` is in a larger unit, and the result does not fit.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let (low, high) = (u!("mV") * -30_000i16, u!("V") * 35i16);
    /// assert_eq!(low.abs_diff(high), u!("mV") * 65_000u16);
    /// ```
    #[inline]
    #[track_caller]
    pub fn abs_diff(self, other: impl Argument<T, U, FromZero>) -> Quantity<T::Unsigned, D, U>
    where
        T: Integer,
    {
        Quantity::wrap(distance(self.value, other))
    }

    /// The square root, rounded down to a whole number of the root of these units.
    ///
    /// # Panics
    ///
    /// If the number is negative.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((u!("mV^2") * 10_500u32).isqrt(), u!("mV") * 102u32);
    /// ```
    #[inline]
    #[track_caller]
    pub fn isqrt<V: Units>(self) -> Qty<V, T>
    where
        T: Integer,
        U: RootUnits<2, Root = V>,
    {
        Quantity::wrap(self.value.integer_root())
    }
}

#[inline]
#[track_caller]
fn distance<T: Integer, U, A: Argument<T, U, FromZero>>(number: T, other: A) -> T::Unsigned {
    let (other, path) = other.unconverted();
    if let Ok(converted) = A::converted(other) {
        return number.integer_distance(converted);
    }
    // `other` is beyond the range of `T`, so its sign is that of the difference.
    let [number, wide] = [number, other].map(|it| Wide::of(Ratio::from_integer(it)));
    let difference = wide.converted(&A::Path::CONVERSION).minus(number);
    let distance = if other < T::zero() { difference.negated() } else { difference };
    path.expect("difference", Number::number_from_wide(distance))
}
