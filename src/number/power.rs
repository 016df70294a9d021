//! Whole powers of numbers.

use num_rational::Ratio;
use num_traits::One;
use typenum::{NInt, NonZero, PInt, Unsigned, Z0};

use super::{
    Arithmetic, DivideExactly, Exactness, Number, Operands, Real, Width, for_each_integer,
};
use crate::factor::Wide;
use crate::list::Frac;
use crate::operation::Multiplying;

/// A number type with a 1.
#[allow(missing_docs)]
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

    #[track_caller]
    fn reciprocate(self, units: impl Operands) -> Self::Output;
}

impl<T: Unity + DivideExactly<T>> Reciprocate for T {
    type Output = T::Output;

    #[inline(always)]
    fn reciprocate(self, units: impl Operands) -> T::Output {
        T::unity().divide_exactly(self, units)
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
    T: Clone + Arithmetic<Multiplying, T, Output = T>,
{
    type Output = T;

    // Squares and multiplies from the top bit down, so that no step exceeds the result.
    #[inline]
    fn raise(base: T, units: impl Operands) -> T {
        let mut power = base.clone();
        let mut bit = const { Count::U32.ilog2() };
        while bit > 0 {
            bit -= 1;
            power = power.clone().calculate(power, units);
            if (Count::U32 >> bit) & 1 == 1 {
                power = power.calculate(base.clone(), units);
            }
        }
        power
    }
}

impl<T, Count: Unsigned + NonZero> WholePower<T> for Frac<NInt<Count>>
where
    T: Number + Arithmetic<Multiplying, T, Output = T> + Reciprocate<Output: Number>,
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
