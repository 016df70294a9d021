//! `core::time::Duration`, to and from quantities of time.

use core::time::Duration;

use num_rational::Ratio;
use num_traits::float::FloatCore;

use crate::catalog::dimensions::TimeDim;
use crate::convert::{ConversionError, Path, Readings};
use crate::dimension::SameDimension;
use crate::factor::{Conversion, Integer, Rounding};
use crate::number::{CastFrom, ConstantSteps, Ordered, Real, Width, for_each_integer};
use crate::operation::Converting;
use crate::quantity::Quantity;
use crate::units::Units;

type Nanoseconds = unitful_macros::u!(crate "ns");

/// A time in any unit, as a `Duration`. A float rounds to the nearest nanosecond.
///
/// # Errors
///
/// If the time is negative, NaN or longer than `Duration::MAX`, or if an integer or a `Ratio` is
/// not a whole number of nanoseconds.
///
/// ```
/// use core::time::Duration;
/// use unitful::prelude::*;
///
/// assert_eq!(Duration::try_from(1.5 * u!("s"))?, Duration::from_millis(1500));
/// assert!(Duration::try_from(-1.0 * u!("s")).is_err());
/// # Ok::<(), unitful::ConversionError>(())
/// ```
impl<T: Ticks, D: SameDimension<TimeDim, Converting>, U: Units> TryFrom<Quantity<T, D, U>>
    for Duration
{
    type Error = ConversionError;

    fn try_from(time: Quantity<T, D, U>) -> Result<Self, ConversionError> {
        let (value, conversion) = (time.value(), &Readings::<U, Nanoseconds>::CONVERSION);
        let fraction = value.fraction();
        let nanoseconds = if let Some(ratio) = fraction.and_then(|it| it.to_ratio::<i128>()) {
            count(ratio, conversion, T::ROUNDS)
        } else if let Some(ratio) = fraction.and_then(|it| it.to_ratio::<u128>()) {
            count(ratio, conversion, T::ROUNDS)
        } else {
            // What has no such fraction is a float: huge, tiny or not finite.
            count_float(value.convert_to_real(Readings::<U, Nanoseconds>::VALUE).nearest_f64())
        };
        match nanoseconds.map_err(ConversionError::duration)? {
            count if count <= Self::MAX.as_nanos() => {
                Ok(Self::new((count / 1_000_000_000) as u64, (count % 1_000_000_000) as u32))
            }
            _ => Err(ConversionError::duration(TOO_LONG)),
        }
    }
}

const NEGATIVE: &str = "is negative";
const NOT_A_NUMBER: &str = "is NaN";
const TOO_LONG: &str = "is 2^64 seconds or longer";
const INEXACT: &str = "is not a whole number of nanoseconds; call `.round_to(u!(\"ns\"))` first";

/// The nanoseconds in a time, or the reason why there is no such count.
fn count<I: Integer + Ordered>(
    time: Ratio<I>,
    conversion: &Conversion,
    may_round: bool,
) -> Result<u128, &'static str> {
    if conversion.compare(time, Ratio::from_integer(I::zero())).is_lt() {
        return Err(NEGATIVE);
    }
    let nearest = conversion.rounded(time, Rounding::Nearest).ok_or(TOO_LONG)?;
    if !may_round && conversion.compare(time, Ratio::from_integer(nearest)).is_ne() {
        return Err(INEXACT);
    }
    // A tie goes to the even count, as in `Duration::from_secs_f64`.
    let (one, two) = (I::one(), I::one() + I::one());
    let is_odd_tie = nearest.is_odd()
        && nearest.checked_mul(&two).is_some_and(|halves| {
            conversion.compare(time, Ratio::new_raw(halves - one, two)).is_eq()
        });
    u128::checked_cast_from(if is_odd_tie { nearest - one } else { nearest }).ok_or(NEGATIVE)
}

#[inline]
fn count_float(nanoseconds: f64) -> Result<u128, &'static str> {
    if nanoseconds.is_nan() {
        Err(NOT_A_NUMBER)
    } else if nanoseconds < 0.0 {
        Err(NEGATIVE)
    } else {
        // The cast saturates, far above the longest `Duration`.
        Ok(FloatCore::round(nanoseconds) as u128)
    }
}

/// A `Duration` in any unit of time. A float rounds to its nearest value.
///
/// # Errors
///
/// If the result is out of range, or is not exactly an integer or a ratio of the number type.
///
/// ```
/// use core::time::Duration;
/// use unitful::prelude::*;
///
/// let lap = Duration::from_millis(1500);
/// assert_eq!(Qty::<u!("s")>::try_from(lap)?.value(), 1.5);
/// assert_eq!(Qty::<u!("ms"), u32>::try_from(lap)?.value(), 1500);
/// assert!(Qty::<u!("s"), u32>::try_from(lap).is_err());
/// # Ok::<(), unitful::ConversionError>(())
/// ```
impl<T: Ticks, D, U: Units<Dim = D>> TryFrom<Duration> for Quantity<T, D, U>
where
    TimeDim: SameDimension<D, Converting>,
{
    type Error = ConversionError;

    fn try_from(duration: Duration) -> Result<Self, ConversionError> {
        let conversion = &Readings::<Nanoseconds, U>::CONVERSION;
        T::from_nanoseconds(duration.as_nanos(), conversion)
            .map(Self::wrap)
            .ok_or_else(ConversionError::overflow::<Readings<Nanoseconds, U>, T>)
    }
}

/// A number that can count time.
#[diagnostic::on_unimplemented(
    message = "a `Duration` converts to and from a quantity that holds a float, an integer or a `Ratio`, not `{Self}`",
    note = "in generic code, write `T: Real`"
)]
pub trait Ticks: Ordered {
    const ROUNDS: bool;

    fn from_nanoseconds(count: u128, conversion: &Conversion) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<R: Real> Ticks for R {
    const ROUNDS: bool = true;

    fn from_nanoseconds(count: u128, conversion: &Conversion) -> Option<R> {
        // Through `f64`, an `f32` would round twice.
        let single = if R::IS_SINGLE { exactly(count, conversion) } else { None };
        single.or_else(|| R::checked_cast_from(conversion.approximate(Ratio::from_integer(count))))
    }
}

fn exactly<T: CastFrom>(count: u128, conversion: &Conversion) -> Option<T> {
    // Only a unit with a zero of its own gives a negative result.
    match conversion.exact(Ratio::from_integer(count)) {
        Some(ratio) => T::checked_cast_from(ratio),
        None => T::checked_cast_from(conversion.exact(Ratio::from_integer(count as i128))?),
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Ticks for $number {
            const ROUNDS: bool = false;

            #[inline]
            fn from_nanoseconds(count: u128, conversion: &Conversion) -> Option<Self> {
                exactly(count, conversion)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
