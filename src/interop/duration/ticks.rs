//! The arithmetic between the number of a quantity and a count of ticks.

use num_rational::Ratio;
use num_traits::float::FloatCore;

use super::counter::{Counter, Scale};
use crate::factor::{Conversion, Integer, Rounding};
use crate::number::{CastFrom, Ordered, Real, Width, for_each_integer};

/// The number of a quantity that converts to and from a `Duration`, or another crate's time.
///
/// Every [`Real`], every primitive integer and every `Ratio` of one has this trait, which is sealed.
///
/// ```
/// use core::time::Duration;
/// use unitful::generic::TimeNumber;
/// use unitful::prelude::*;
///
/// fn timeout<T: TimeNumber>(limit: Qty<u!("ms"), T>) -> Duration {
///     limit.try_into().unwrap_or(Duration::MAX)
/// }
///
/// assert_eq!(timeout(u!("ms") * 1500_u16), timeout(1500.0 * u!("ms")));
/// ```
#[diagnostic::on_unimplemented(
    message = "a `Duration` converts to and from a quantity that holds a float, an integer or a `Ratio`, not `{Self}`",
    note = "in generic code, write `T: Real`"
)]
pub trait TimeNumber: Ticks {}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Ticks> TimeNumber for T {}

/// Why a time has no count of ticks, or a count has no number.
#[derive(Clone, Copy)]
pub enum Misfit {
    Negative,
    NotANumber,
    OutOfRange,
    NotWhole,
}

pub trait Ticks: Sized {
    /// The count for this number. A float is rounded to the nearest count, with ties to even.
    fn to_count<S: Scale>(self, is_signed: bool) -> Result<i128, Misfit>;

    /// The number for the count of `counter`. A float is the nearest one.
    fn from_count<S: Scale>(counter: impl Counter) -> Result<Self, Misfit>;
}

impl<R: Real> Ticks for R {
    #[inline(always)]
    fn to_count<S: Scale>(self, is_signed: bool) -> Result<i128, Misfit> {
        if let Some((numer, denom)) = S::FACTOR {
            let time = self.nearest_f64();
            let count = time * numer as f64 / denom as f64;
            // Adding and subtracting this rounds a number below 2⁵¹ to a whole one.
            const SHIFT: f64 = (3_u64 << 51) as f64;
            let shifted = count + SHIFT;
            // The two roundings in `count` must not have carried it over a tie.
            let doubt = count.abs() * (2.0 * f64::EPSILON);
            if (count - (shifted - SHIFT)).abs() + doubt < 0.5 && (is_signed || time >= 0.0) {
                return Ok((shifted.to_bits() as i64 - SHIFT.to_bits() as i64).into());
            }
        }
        count_of_float(self.nearest_f64(), &S::CONVERSION, is_signed)
    }

    #[inline(always)]
    fn from_count<S: Scale>(counter: impl Counter) -> Result<R, Misfit> {
        let number = nearest::<R, S>(counter);
        // Only a narrow float, or a unit far below a nanosecond, can overflow.
        let cannot_overflow = R::IS_PRIMITIVE && !R::IS_SINGLE && S::FACTOR.is_some();
        let is_finite = cannot_overflow || number.nearest_f64().is_finite();
        if is_finite { Ok(number) } else { Err(Misfit::OutOfRange) }
    }
}

/// The float nearest to the ticks of `counter`.
#[inline(always)]
pub fn nearest<R: Real, S: Scale>(counter: impl Counter) -> R {
    if let Some((numer, denom)) = S::FACTOR {
        if let Some(count) = counter.small_count((1 << f64::MANTISSA_DIGITS) / numer) {
            // Both operands are exact, so this is one rounding.
            let quotient = (count * numer) as f64 / denom as f64;
            // Rounding that to an `f32` can go the wrong way only from a tie between two of them.
            const HALF: u64 = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS - 1);
            if !R::IS_SINGLE || quotient.to_bits() % (2 * HALF) != HALF {
                return R::literal(quotient);
            }
        }
    }
    nearest_in_general(counter.count(), &S::CONVERSION)
}

#[cold]
fn nearest_in_general<R: Real>(count: i128, conversion: &Conversion) -> R {
    let single = if R::IS_SINGLE { exact_image(count, conversion) } else { None };
    single.unwrap_or_else(|| R::literal(conversion.approximate(Ratio::from_integer(count))))
}

#[cold]
#[inline]
fn count_of_float(time: f64, conversion: &Conversion, is_signed: bool) -> Result<i128, Misfit> {
    if let Some(count) = count_of_fraction(time, conversion, is_signed, true) {
        return count;
    }
    // A float that is no 128-bit fraction is huge, tiny or not finite.
    let count = time * conversion.factor_f64() + conversion.approximate(Ratio::from_integer(0));
    if count.is_nan() {
        Err(Misfit::NotANumber)
    } else if count.is_sign_negative() || count == 0.0 && time < 0.0 {
        if is_signed { Ok(FloatCore::round(count) as i128) } else { Err(Misfit::Negative) }
    } else {
        // The cast saturates, far outside the range of every counter.
        Ok(FloatCore::round(count) as i128)
    }
}

/// Returns `None` if the terms of `time` do not fit 128 bits.
fn count_of_fraction(
    time: impl Ordered,
    conversion: &Conversion,
    is_signed: bool,
    may_round: bool,
) -> Option<Result<i128, Misfit>> {
    let fraction = time.fraction()?;
    Some(match fraction.to_ratio::<i128>() {
        Some(ratio) => count_of_ratio(ratio, conversion, is_signed, may_round),
        None => count_of_ratio(fraction.to_ratio::<u128>()?, conversion, is_signed, may_round),
    })
}

fn count_of_ratio<I: Integer + Ordered>(
    time: Ratio<I>,
    conversion: &Conversion,
    is_signed: bool,
    may_round: bool,
) -> Result<i128, Misfit> {
    let is_negative = conversion.compare(time, Ratio::from_integer(I::zero())).is_lt();
    if is_negative && !is_signed {
        return Err(Misfit::Negative);
    }
    let nearest = conversion.rounded(time, Rounding::Nearest).ok_or(Misfit::OutOfRange)?;
    if !may_round && conversion.compare(time, Ratio::from_integer(nearest)).is_ne() {
        return Err(Misfit::NotWhole);
    }
    // `Nearest` takes a tie away from zero, and `Duration::from_secs_f64` takes it to the even count.
    let (one, two) = (I::one(), I::one() + I::one());
    let toward_zero = |count: I| if is_negative { count + one } else { count - one };
    let is_odd_tie = nearest.is_odd()
        && nearest.checked_mul(&two).is_some_and(|halves| {
            conversion.compare(time, Ratio::new_raw(toward_zero(halves), two)).is_eq()
        });
    let count = if is_odd_tie { toward_zero(nearest) } else { nearest };
    i128::checked_cast_from(count).ok_or(Misfit::OutOfRange)
}

/// `number` times the factor of `S`, if the result is whole and 64 bits are enough to find it.
#[inline(always)]
fn whole_image<S: Scale>(number: Option<i64>) -> Option<i64> {
    let (numer, denom) = S::FACTOR?;
    let number = number.filter(|number| number % denom == 0)?;
    (number / denom).checked_mul(numer)
}

fn exact_image<T: CastFrom>(count: i128, conversion: &Conversion) -> Option<T> {
    // A `u128` holds more than an `i128`, and a unit with a zero of its own can change the sign.
    match conversion.exact(Ratio::from_integer(count)) {
        Some(ratio) => T::checked_cast_from(ratio),
        None => {
            let count = u128::try_from(count).ok()?;
            T::checked_cast_from(conversion.exact(Ratio::from_integer(count))?)
        }
    }
}

#[cold]
fn exact_in_general<T: CastFrom>(count: i128, conversion: &Conversion) -> Result<T, Misfit> {
    exact_image(count, conversion).ok_or_else(|| {
        let count = Ratio::from_integer(count);
        let nearest = conversion.rounded(count, Rounding::Nearest);
        let rounding_helps = nearest.is_some_and(|it| T::checked_cast_from(it).is_some());
        if rounding_helps { Misfit::NotWhole } else { Misfit::OutOfRange }
    })
}

#[cold]
fn count_of_exact(
    time: impl Ordered,
    conversion: &Conversion,
    is_signed: bool,
) -> Result<i128, Misfit> {
    count_of_fraction(time, conversion, is_signed, false).unwrap_or(Err(Misfit::OutOfRange))
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Ticks for $number {
            #[inline(always)]
            fn to_count<S: Scale>(self, is_signed: bool) -> Result<i128, Misfit> {
                match whole_image::<S>(i64::checked_cast_from(self)) {
                    Some(count) if is_signed || count >= 0 => Ok(count.into()),
                    _ => count_of_exact(self, &S::CONVERSION, is_signed),
                }
            }

            #[inline(always)]
            fn from_count<S: Scale>(counter: impl Counter) -> Result<Self, Misfit> {
                match whole_image::<S>(counter.small_count(i64::MAX)) {
                    Some(whole) => Self::checked_cast_from(whole).ok_or(Misfit::OutOfRange),
                    None => exact_in_general(counter.count(), &S::CONVERSION),
                }
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
