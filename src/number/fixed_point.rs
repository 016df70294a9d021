//! Numbers that count steps of a fixed size, such as hundredths.

use core::cmp::Ordering;
use core::fmt::Display;

use num_rational::Ratio;
use num_traits::{NumCast, PrimInt, ToPrimitive, Zero};

use super::{Calculation, ConstantMeeting, ConstantSteps, Limits, Number};
use crate::factor::{Fraction, Line, Rounding, Unfit, Wide, rounded_quotient};

/// A number that is a whole count of steps, such as a decimal or a binary fixed-point number.
///
/// Implement it, and call [`impl_number!`](crate::impl_number). Whatever involves two units is then
/// worked out exactly and rounded once, with ties to even. A result that does not fit is a panic, or
/// an error from `try_to`. Comparisons are exact. In one unit, `+`, `-` and `*` are the type's own.
///
/// ```
/// use unitful::generic::FixedPoint;
/// use unitful::prelude::*;
///
/// #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
/// struct Hundredths(i16);
///
/// impl std::fmt::Display for Hundredths {
///     fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
///         write!(f, "{:.2}", f64::from(self.0) / 100.0)
///     }
/// }
///
/// impl Number for Hundredths {}
///
/// impl FixedPoint for Hundredths {
///     type Count = i16;
///     const RADIX: u32 = 10;
///     const PLACES: u32 = 2;
///     const MIN: Self = Self(i16::MIN);
///     const MAX: Self = Self(i16::MAX);
///
///     fn to_count(self) -> (i16, u32) { (self.0, 2) }
///     fn from_count(count: i16, _places: u32) -> Option<Self> { Some(Self(count)) }
/// }
///
/// unitful::impl_number!(Hundredths: FixedPoint);
///
/// let height: Qty<u!("m"), Hundredths> = "5 ft 11 in".parse()?;
/// assert_eq!(height.to_string(), "1.80 m");
/// assert_eq!(height.round_to(u!("ft")), Hundredths(600) * u!("ft"));
/// assert!(height.try_to(u!("mm")).is_err());
/// # Ok::<(), unitful::ParseError>(())
/// ```
pub trait FixedPoint: Number + Copy + Ord + Display {
    /// The primitive integer that counts the steps.
    type Count: PrimInt;

    /// The base of the digits, such as 2 or 10. It is at least 2.
    const RADIX: u32;

    /// The number of digits after the point. With 10 and 2, a step is a hundredth.
    const PLACES: u32;

    /// The fewest digits after the point, for a type whose point can move. A result then has as many
    /// digits as fit, without zeros at its end.
    const FEWEST_PLACES: u32 = Self::PLACES;

    /// The least number of the type.
    const MIN: Self;

    /// The greatest number of the type.
    const MAX: Self;

    /// The count and the number of places: 1.25 in decimal is `(125, 2)`.
    fn to_count(self) -> (Self::Count, u32);

    /// The number with this count, or `None` if the type lacks it. `places` is between
    /// [`FEWEST_PLACES`](Self::FEWEST_PLACES) and [`PLACES`](Self::PLACES).
    fn from_count(count: Self::Count, places: u32) -> Option<Self>;

    /// The number in the quotient of two quantities. It is `None` if `divisor` is 0 or the result
    /// does not fit. By default it is the nearest number to the exact quotient.
    fn checked_quotient(self, divisor: Self) -> Option<Self> {
        nearest(exact_value(self).over(exact_value(divisor))).ok()
    }
}

impl<T: FixedPoint> Limits for T {
    const MIN: T = <T as FixedPoint>::MIN;
    const MAX: T = <T as FixedPoint>::MAX;
}

#[inline]
fn signed(count: impl PrimInt) -> Fraction {
    match count.to_i128() {
        Some(count) => Fraction::of(Ratio::from_integer(count)),
        None => Fraction { numer: count.to_u128().unwrap_or(u128::MAX), ..Fraction::ZERO },
    }
}

/// The count of `number` divided by its steps in 1.
#[inline]
pub fn exact_value<T: FixedPoint>(number: T) -> Wide {
    let (count, places) = number.to_count();
    Wide::of_fraction(signed(count)).times_power(T::RADIX, -(places as i32))
}

/// The number with this whole count.
pub fn with_count<T: FixedPoint>(count: Fraction, places: u32) -> Option<T> {
    let count = match count.signed_numer::<i128>() {
        Some(count) => NumCast::from(count),
        None => NumCast::from(count.signed_numer::<u128>()?),
    };
    T::from_count(count?, places)
}

/// The nearest number of the type, with ties to even.
pub fn nearest<T: FixedPoint>(exact: Wide) -> Result<T, Unfit> {
    let radix = T::RADIX as u128;
    let whole = exact.to_whole(Rounding::Trunc)?.numer;
    let room = whole.checked_ilog(radix).map_or(u32::MAX, |digits| {
        let [low, high] = [T::MIN, T::MAX].map(|end| signed(end.to_count().0).numer);
        low.max(high).max(1).ilog(radix).saturating_sub(digits)
    });
    for mut places in (T::FEWEST_PLACES..=room.clamp(T::FEWEST_PLACES, T::PLACES)).rev() {
        let Ok(mut count) =
            exact.times_power(T::RADIX, places as i32).to_whole(Rounding::NearestEven)
        else {
            continue;
        };
        while places > T::FEWEST_PLACES && count.numer % radix == 0 {
            (count.numer, places) = (count.numer / radix, places - 1);
        }
        if let Some(number) = with_count(count, places) {
            return Ok(number);
        }
    }
    Err(Unfit::OutOfRange)
}

/// [`nearest`], unless that turns a number into 0.
pub fn nearest_unless_lost<T: FixedPoint>(exact: Wide) -> Result<T, Unfit> {
    let number: T = nearest(exact)?;
    let is_lost = number.to_count().0.is_zero() && exact.sign() != Some(Ordering::Equal);
    if is_lost { Err(Unfit::Inexact) } else { Ok(number) }
}

/// The steps in 1, if the point does not move and they fit 64 bits. Such a type takes a quick route.
const fn steps_per_unit<T: FixedPoint>() -> Option<i64> {
    if T::FEWEST_PLACES == T::PLACES { (T::RADIX as i64).checked_pow(T::PLACES) } else { None }
}

const fn line<T: FixedPoint, C: ConstantSteps>() -> Option<Line> {
    match (C::LINE, steps_per_unit::<T>()) {
        (Some(line), Some(steps)) => line.for_steps(steps),
        _ => None,
    }
}

#[inline(always)]
fn small_count<T: FixedPoint>(number: T) -> Option<i64> {
    number.to_count().0.to_i64()
}

#[inline(always)]
fn with_small_count<T: FixedPoint>(count: i64) -> Result<T, Unfit> {
    NumCast::from(count).and_then(|count| T::from_count(count, T::PLACES)).ok_or(Unfit::OutOfRange)
}

/// Converts `number`. With `STRICT`, it is an error if the result rounds to 0.
#[inline]
pub fn converted<T: FixedPoint, C: ConstantSteps, const STRICT: bool>(
    number: T,
) -> Result<T, Unfit> {
    if const { C::CONVERSION.is_identity() } {
        return Ok(number);
    }
    if let (Some(line), Some(count)) = (const { line::<T, C>() }, small_count(number)) {
        if let Some(image) = line.rounded(count, Rounding::NearestEven) {
            let is_lost = STRICT && image == 0 && line.compare(count, 0) != Some(Ordering::Equal);
            return if is_lost { Err(Unfit::Inexact) } else { with_small_count(image) };
        }
    }
    let image = exact_value(number).converted(&C::CONVERSION);
    if STRICT { nearest_unless_lost(image) } else { nearest(image) }
}

/// How `from`, in the source unit of `C`, compares with `to` in its target unit.
#[inline]
pub fn order_across<T: FixedPoint, C: ConstantSteps>(from: T, to: T) -> Ordering {
    let quickly = || (const { line::<T, C>() })?.compare(small_count(from)?, small_count(to)?);
    (quickly().or_else(|| exact_value(from).compare(&C::CONVERSION, exact_value(to))))
        .expect("the value of an exact number is defined")
}

/// The sum, the difference or the remainder of two numbers in the units of `M`.
#[inline]
pub fn across<T: FixedPoint, Operation: Calculation, M: ConstantMeeting>(
    left: T,
    right: T,
) -> Result<T, Unfit> {
    let lines = const {
        match (M::LINES, steps_per_unit::<T>()) {
            (Some(lines), Some(steps)) => lines.for_steps(steps),
            _ => None,
        }
    };
    let quickly = || {
        let (left, right, over) = lines?.fractions(small_count(left)?, small_count(right)?)?;
        Some(rounded_quotient(Operation::of_numerators(left, right)?, over, Rounding::NearestEven))
    };
    if let Some(count) = quickly() {
        return with_small_count(count);
    }
    let [to_left, to_right, after] = &M::EXACT;
    let (left, right) =
        (exact_value(left).converted(to_left), exact_value(right).converted(to_right));
    let result = |left, right| nearest(Operation::exactly(left, right).converted(after));
    match result(left, right) {
        // If the units are in no rational ratio, only rounded sides have a remainder.
        Err(Unfit::Undefined) if Operation::IS_REMAINDER => {
            result(exact_value(nearest::<T>(left)?), exact_value(nearest::<T>(right)?))
        }
        result => result,
    }
}
