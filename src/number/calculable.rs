//! The number types that calculate through a [`Working`] number, and are read from text.

use num_rational::Ratio;

use super::{Accumulator, Exact, Number, Real, Width, Working, for_each_integer};
use crate::factor::{TextFraction, Unfit, Wide};

/// A float, an integer, a `Ratio` or a fixed-point number.
///
/// Generic code with the bound `DynNumber` sees these methods, so their names are unlikely ones.
pub trait DynArithmetic: Number + Copy {
    /// The type in which the steps of a calculation are done.
    type Working: Working;
    /// The type in which the terms of a text are added up.
    type Accumulator: Accumulator;

    /// Whether the parser's quick route is worth its code. On a microcontroller that reads exact
    /// numbers, flash counts for more than time.
    const IS_QUICK: bool;

    /// This number in the type for calculations.
    fn into_working(self) -> Self::Working;
    /// The result of a calculation, if this type can hold it.
    fn from_working(result: Self::Working) -> Result<Self, Unfit>;
    /// The value of a text, if this type can hold it.
    fn from_accumulator(total: &Self::Accumulator) -> Result<Self, Unfit>;

    /// The exact value of this number.
    #[inline]
    fn exact_as_wide(self) -> Wide {
        self.into_working().to_wide()
    }

    /// The number with this value. Only a type that rounds takes the nearest one.
    #[inline]
    fn nearest_to_wide(exact: Wide) -> Result<Self, Unfit> {
        Self::from_working(Working::of_wide(exact))
    }

    /// The result of a conversion, unless rounding has turned it into 0.
    #[inline]
    fn from_converted(image: Self::Working) -> Result<Self, Unfit> {
        Self::from_working(image)
    }
}

#[diagnostic::do_not_recommend]
impl<R: Real> DynArithmetic for R {
    type Working = R;
    type Accumulator = R;

    const IS_QUICK: bool = true;

    #[inline(always)]
    fn into_working(self) -> R {
        self
    }

    #[inline(always)]
    fn from_working(result: R) -> Result<R, Unfit> {
        Ok(result)
    }

    #[inline(always)]
    fn from_accumulator(total: &R) -> Result<R, Unfit> {
        Ok(*total)
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? DynArithmetic for $number {
            type Working = Wide;
            type Accumulator = TextFraction;

            const IS_QUICK: bool = cfg!(not(target_os = "none"));

            #[inline]
            fn into_working(self) -> Wide {
                Wide::of(self.to_ratio())
            }

            #[inline]
            fn from_working(result: Wide) -> Result<Self, Unfit> {
                Self::number_from_wide(result)
            }

            #[inline]
            fn from_accumulator(total: &TextFraction) -> Result<Self, Unfit> {
                Self::from_ratio(total.to_ratio()?).ok_or(Unfit::Inexact)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
