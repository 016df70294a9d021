//! What the library needs to know about a type that counts ticks.

use core::marker::PhantomData;

use crate::factor::Conversion;
use crate::units::Units;

pub type Nanoseconds = unitful_macros::u!(crate "ns");

/// A type that holds a whole number of ticks, such as a `Duration`, whose tick is a nanosecond.
pub trait Counter: Copy {
    /// The name of the type in messages.
    const NAME: &str;

    /// The units in which [`TICK`](Self::TICK) is given.
    type Units: Units;

    /// The size of a tick, as a numerator and a denominator.
    const TICK: (u64, u64) = (1, 1);

    /// Whether the type holds negative counts.
    const IS_SIGNED: bool;

    /// Whether the type holds a frequency, and not a time.
    const IS_RATE: bool = false;

    /// What follows "cannot hold a time that" if the count is out of range.
    const OUT_OF_RANGE: &str = "is out of its range";

    /// What follows those words if an exact number lies between two ticks.
    const NOT_WHOLE: &str =
        "is not a whole number of nanoseconds; call `.round_to(u!(\"ns\"))` first";

    fn count(self) -> i128;

    /// The count, if its magnitude is at most `limit`. It may also be `None` close to that limit.
    #[inline(always)]
    fn small_count(self, limit: i64) -> Option<i64> {
        i64::try_from(self.count()).ok().filter(|count| (-limit..=limit).contains(count))
    }

    /// Returns `None` if the count is out of range.
    fn from_count(count: i128) -> Option<Self>;
}

/// A conversion that is known at compile time.
pub trait Scale {
    const CONVERSION: Conversion;

    /// The factor as a numerator and a denominator, if it is the whole conversion and both are exact
    /// in an `f64`. That is so for all common units, which then need no 128-bit fractions.
    const FACTOR: Option<(i64, i64)> = match Self::CONVERSION.fraction() {
        Some((numer, denom))
            if Self::CONVERSION.keeps_zero() && (numer | denom) >> f64::MANTISSA_DIGITS == 0 =>
        {
            Some((numer as i64, denom as i64))
        }
        _ => None,
    };
}

/// From a time in the units `U` to the ticks of `C`.
pub struct ToTicks<U, C>(PhantomData<(U, C)>);

/// From the ticks of `C` to a time in the units `U`.
pub struct FromTicks<C, U>(PhantomData<(C, U)>);

/// From the ticks of `C` to a step in the units `U`, to which their zero does not apply.
pub struct StepFromTicks<C, U>(PhantomData<(C, U)>);

impl<U: Units, C: Counter> Scale for ToTicks<U, C> {
    const CONVERSION: Conversion =
        Conversion::between(U::TERMS, C::Units::TERMS).to_multiple(C::TICK);
}

impl<C: Counter, U: Units> Scale for FromTicks<C, U> {
    const CONVERSION: Conversion = ToTicks::<U, C>::CONVERSION.reversed();
}

impl<C: Counter, U: Units> Scale for StepFromTicks<C, U> {
    const CONVERSION: Conversion =
        Conversion::of_intervals(U::TERMS, C::Units::TERMS).to_multiple(C::TICK).reversed();
}

const NANOSECONDS_PER_SECOND: i64 = 1_000_000_000;

/// The count for so many seconds and nanoseconds.
#[inline(always)]
pub fn join_seconds(seconds: impl Into<i128>, nanoseconds: impl Into<i128>) -> i128 {
    seconds.into() * i128::from(NANOSECONDS_PER_SECOND) + nanoseconds.into()
}

/// The same in 64 bits, for [`Counter::small_count`].
#[inline(always)]
pub fn join_few_seconds(seconds: i64, nanoseconds: i64, limit: i64) -> Option<i64> {
    let most = limit / NANOSECONDS_PER_SECOND - 1;
    (-most..=most).contains(&seconds).then(|| seconds * NANOSECONDS_PER_SECOND + nanoseconds)
}

/// Splits a count of nanoseconds into whole seconds and the nanoseconds that follow them.
#[cold]
pub fn split_seconds<Seconds: TryFrom<i128>>(count: i128) -> Option<(Seconds, u32)> {
    let second = i128::from(NANOSECONDS_PER_SECOND);
    Some((count.div_euclid(second).try_into().ok()?, count.rem_euclid(second) as u32))
}
