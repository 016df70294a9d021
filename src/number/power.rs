//! Whole powers of numbers.

use core::ops::Mul;

use num_rational::Ratio;
use num_traits::One;
use typenum::{NInt, NonZero, PInt, Unsigned, Z0};

use super::{DivideExactly, Real, Width, for_each_integer};
use crate::list::Frac;

/// A number type with a 1.
pub trait Unity {
    fn unity() -> Self;
}

impl<R: Real> Unity for R {
    #[inline(always)]
    fn unity() -> R {
        R::literal(1.0)
    }
}

macro_rules! unity {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Unity for $number {
            #[inline(always)]
            fn unity() -> Self {
                Self::one()
            }
        }
    };
}

for_each_integer!(unity);
unity!(Ratio<I> where I);

/// `1 / self`, which for an integer is a `Ratio`.
pub trait Reciprocate {
    type Output;

    fn reciprocate(self) -> Self::Output;
}

impl<T: Unity + DivideExactly<T>> Reciprocate for T {
    type Output = T::Output;

    #[inline(always)]
    fn reciprocate(self) -> T::Output {
        T::unity().divide_exactly(self)
    }
}

/// A `T` raised to the whole exponent `Self`.
pub trait WholePower<T> {
    type Output;

    fn raise(base: T) -> Self::Output;
}

impl<T: Unity> WholePower<T> for Frac<Z0> {
    type Output = T;

    #[inline]
    fn raise(_: T) -> T {
        T::unity()
    }
}

impl<T: Clone + Mul<Output = T>, Count: Unsigned + NonZero> WholePower<T> for Frac<PInt<Count>> {
    type Output = T;

    // Squares and multiplies from the top bit down, so that no step exceeds the result.
    #[inline]
    fn raise(base: T) -> T {
        let mut power = base.clone();
        let mut bit = const { Count::U32.ilog2() };
        while bit > 0 {
            bit -= 1;
            power = power.clone() * power;
            if (Count::U32 >> bit) & 1 == 1 {
                power = power * base.clone();
            }
        }
        power
    }
}

impl<T, Count: Unsigned + NonZero> WholePower<T> for Frac<NInt<Count>>
where
    T: Clone + Mul<Output = T> + Reciprocate,
{
    type Output = <T as Reciprocate>::Output;

    #[inline]
    fn raise(base: T) -> Self::Output {
        Frac::<PInt<Count>>::raise(base).reciprocate()
    }
}
