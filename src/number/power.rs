//! Whole powers of numbers.

use num_rational::Ratio;
use num_traits::One;

use super::{DivideExactly, Operands, Real, Width, for_each_integer};

/// A number type with a 1.
pub trait Unity {
    /// The number 1.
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
