//! Whole powers, which raise the units too.

use core::ops::Mul;

use num_rational::Ratio;
use typenum::{NInt, NonZero, PInt, Unsigned, Z0};

use crate::convert::{Path, Readings};
use crate::factor::Wide;
use crate::list::{Frac, ToFraction, ToThe};
use crate::number::{Exactness, Number, Operands, Reciprocate};
use crate::operation::Raising;
use crate::quantity::{Qty, Quantity, checked_ratio};
use crate::units::{PowerOf, PowerUnits, ReciprocalOf, ReciprocalUnits, Supports, Units};

type Fraction<const N: i32> = <ToThe<N> as ToFraction>::Output;
pub type Raised<Q, U, T, const N: i32> =
    Qty<PowerUnits<Q, U, ToThe<N>>, <Fraction<N> as WholePower<T>>::Output>;

/// Whole powers. The exponent of a unit runs up to 127, in its numerator and its denominator.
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
    pub fn powi<const N: i32>(self) -> Raised<Self, U, T, N>
    where
        U: Supports<Raising>,
        Self: PowerOf<U, ToThe<N>, Units: Units>,
        ToThe<N>: ToFraction<Output: WholePower<T>>,
    {
        Quantity::wrap(Fraction::<N>::raise(self.value, Readings::<U, U>::VALUE))
    }

    /// One over this quantity. That of an integer is a `Ratio`.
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
    pub fn recip(self) -> Qty<ReciprocalUnits<Self, U>, T::Output>
    where
        U: Supports<Raising>,
        Self: ReciprocalOf<U, Units: Units>,
        T: Reciprocate,
    {
        Quantity::wrap(self.value.reciprocate(Readings::<U, U>::VALUE))
    }
}

/// A `T` raised to the whole exponent `Self`.
pub trait WholePower<T> {
    type Output;

    #[track_caller]
    fn raise(base: T, units: impl Operands) -> Self::Output;
}

impl<T> WholePower<T> for Frac<Z0>
where
    Self: crate::number::WholePower<T, Output = T>,
{
    type Output = T;

    #[inline]
    fn raise(base: T, units: impl Operands) -> T {
        <Self as crate::number::WholePower<T>>::raise(base, units)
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
        if const { matches!(T::NUMBER_EXACTNESS, Exactness::Rounds) } {
            return Frac::<PInt<Count>>::raise(base, units).reciprocate(units);
        }
        let (base, one) = (T::number_to_wide(&base), Wide::of(Ratio::from_integer(1u8)));
        let power = (0..Count::U32).fold(one, |power, _| power.over(base));
        units.expect("power", Number::number_from_wide(power))
    }
}
