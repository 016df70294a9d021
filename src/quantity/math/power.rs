//! Whole powers, which raise the units too.

use core::ops::Mul;

use num_rational::Ratio;
use typenum::{NInt, NonZero, PInt, Unsigned, Z0};

use crate::convert::{Path, Readings};
use crate::factor::Wide;
use crate::list::{Frac, ToFraction, ToThe};
use crate::number::{Exactness, Number, Operands, Reciprocate, Unity};
use crate::quantity::ops::{PowUnits, Raised};
use crate::quantity::{Qty, Quantity, checked_ratio};
use crate::units::Units;

/// # Powers
///
/// The exponent of a unit runs up to 127, in its numerator and its denominator.
impl<T, D, U> Quantity<T, D, U> {
    /// This quantity to the power `N`. A negative power of an integer is a `Ratio`.
    ///
    /// # Panics
    ///
    /// If the result is a `Ratio` that cannot hold it, or a negative power of an exact zero.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((3.0 * u!("m")).powi::<2>().to_string(), "9 m^2");
    /// assert_eq!((2 * u!("s")).powi::<-2>().to_string(), "1/4 s^-2");
    /// ```
    #[inline]
    #[track_caller]
    pub fn powi<const N: i32>(self) -> Qty<Raised<U, N>, T::Power>
    where
        T: PowNumber<N>,
        U: PowUnits<N>,
    {
        Quantity::wrap(self.value.raised(Readings::<U, U>::VALUE))
    }

    /// One divided by this quantity. For an integer, the result holds a `Ratio`.
    ///
    /// # Panics
    ///
    /// If an exact number is zero.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((20.0 * u!("ms")).recip().to(u!("Hz")).value(), 50.0);
    /// ```
    #[doc(alias = "inv")]
    #[inline]
    #[track_caller]
    pub fn recip<V: Units>(self) -> Qty<V, T::Power>
    where
        T: PowNumber<-1>,
        U: PowUnits<-1, Power = V>,
    {
        Quantity::wrap(self.value.raised(Readings::<U, U>::VALUE))
    }
}

/// A number that can be raised to the whole power `N`. The library alone implements it.
///
/// A positive power needs only `Clone` and `Mul<Output = T>`, and keeps the type. The others need a
/// type that the library knows, or a [`Real`](crate::Real), which implies this bound for every `N`.
///
/// ```
/// use unitful::generic::PowNumber;
/// use unitful::prelude::*;
///
/// type Seconds = u!("s");
/// type PerSecond = u!("1/s");
///
/// fn rate<T: PowNumber<-1>>(period: Qty<Seconds, T>) -> Qty<PerSecond, T::Power> {
///     period.recip()
/// }
///
/// assert_eq!(rate(4 * u!("s")).value(), Ratio::new(1, 4));
/// ```
pub trait PowNumber<const N: i32> {
    /// The number type of the power. For a negative power of an integer it is a `Ratio`.
    type Power;

    #[doc(hidden)]
    #[track_caller]
    fn raised(self, units: impl Operands) -> Self::Power;
}

#[doc(hidden)]
impl<T, Exponent: WholePower<T>, const N: i32> PowNumber<N> for T
where
    ToThe<N>: ToFraction<Output = Exponent>,
{
    type Power = Exponent::Output;

    #[inline(always)]
    fn raised(self, units: impl Operands) -> Self::Power {
        Exponent::raise(self, units)
    }
}

/// A `T` raised to the whole exponent `Self`.
pub trait WholePower<T> {
    type Output;

    #[track_caller]
    fn raise(base: T, units: impl Operands) -> Self::Output;
}

impl<T: Unity> WholePower<T> for Frac<Z0> {
    type Output = T;

    #[inline]
    fn raise(_: T, _: impl Operands) -> T {
        T::unity()
    }
}

impl<T, Count: Unsigned + NonZero> WholePower<T> for Frac<PInt<Count>>
where
    T: Clone + Mul<Output = T>,
{
    type Output = T;

    // Squares and multiplies from the top bit down, so that no step exceeds the result.
    #[inline]
    fn raise(base: T, units: impl Operands) -> T {
        let mut power = base.clone();
        let mut bit = const { Count::U32.ilog2() };
        while bit > 0 {
            bit -= 1;
            power = checked_ratio::product(power.clone(), power, units);
            if (Count::U32 >> bit) & 1 == 1 {
                power = checked_ratio::product(power, base.clone(), units);
            }
        }
        power
    }
}

impl<T, Count: Unsigned + NonZero> WholePower<T> for Frac<NInt<Count>>
where
    T: Number + Mul<Output = T> + Reciprocate<Output: Number>,
{
    type Output = <T as Reciprocate>::Output;

    // The result of an integer is a `Ratio`, so its power must not wrap either.
    #[inline]
    fn raise(base: T, units: impl Operands) -> Self::Output {
        if const { Count::U32 == 1 || matches!(T::NUMBER_EXACTNESS, Exactness::Rounds) } {
            return Frac::<PInt<Count>>::raise(base, units).reciprocate(units);
        }
        let (base, one) = (T::number_to_wide(&base), Wide::of(Ratio::from_integer(1u8)));
        let power = (0..Count::U32).fold(one, |power, _| power.over(base));
        units.expect("power", Number::number_from_wide(power))
    }
}
