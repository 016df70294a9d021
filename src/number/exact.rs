//! Integers and their ratios.

use core::ops::{Add, Div, Mul, Rem, Sub};

use num_rational::Ratio;
use num_traits::Num;

use super::{Calculation, DivideExactly, Exactness, Number, Operands};
use crate::factor::{Integer, Unfit, Wide};
use crate::operation::{Adding, Dividing, Multiplying, Remainder, Subtracting};

/// Calls a macro with each primitive integer type.
macro_rules! for_each_integer {
    ($call:ident) => {
        $call!(i8);
        $call!(i16);
        $call!(i32);
        $call!(i64);
        $call!(i128);
        $call!(isize);
        $call!(u8);
        $call!(u16);
        $call!(u32);
        $call!(u64);
        $call!(u128);
        $call!(usize);
    };
}

pub(crate) use for_each_integer;

/// A primitive integer, with the size of the factors that fit it.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity that holds a primitive integer, not `{Self}`",
    note = "a float does not overflow, so use the plain operator; `.cast::<i64>()` changes the number type"
)]
pub trait Width: Integer + Number {
    /// The bits of the smaller of `Self::MAX` and `i64::MAX`, as a `typenum` number.
    type Bits;

    /// `self as u128`, from which `as` gives every other integer.
    fn low_bits(self) -> u128;
}

macro_rules! widths {
    ($($(#[$condition:meta])? $integer:ident: $bits:ident),*) => {$(
        $(#[$condition])?
        #[diagnostic::do_not_recommend]
        impl Width for $integer {
            type Bits = typenum::$bits;

            #[inline(always)]
            fn low_bits(self) -> u128 {
                self as u128
            }
        }
    )*};
}

widths! {
    i8: U7, i16: U15, i32: U31, i64: U63, i128: U63,
    u8: U8, u16: U16, u32: U32, u64: U63, u128: U63,
    #[cfg(target_pointer_width = "16")] isize: U15,
    #[cfg(target_pointer_width = "16")] usize: U16,
    #[cfg(target_pointer_width = "32")] isize: U31,
    #[cfg(target_pointer_width = "32")] usize: U32,
    #[cfg(target_pointer_width = "64")] isize: U63,
    #[cfg(target_pointer_width = "64")] usize: U63
}

/// A primitive integer or a `Ratio` of one.
pub trait Exact: Number + Copy + Ord + Num {
    type Integer: Width;

    fn to_ratio(self) -> Ratio<Self::Integer>;
    fn from_integer(integer: Self::Integer) -> Self;
    /// The same number, unless it is a fraction and `Self` an integer.
    fn from_ratio(ratio: Ratio<Self::Integer>) -> Option<Self>;

    /// The number, if it is whole and fits 64 bits.
    fn to_small(self) -> Option<i64>;
    /// `numer / denom`, where `denom` is positive, if the type holds that.
    fn from_fraction(numer: i64, denom: i64) -> Option<Self>;
}

/// The hidden items of `Number` that integers and ratios share.
macro_rules! exact_number {
    ($exactness:ident) => {
        const NUMBER_EXACTNESS: Exactness = Exactness::$exactness;

        #[inline]
        fn number_to_wide(number: &Self) -> Wide {
            Wide::of(number.to_ratio())
        }

        #[inline]
        fn number_from_wide(wide: Wide) -> Result<Self, Unfit> {
            Self::from_ratio(wide.to_ratio()?).ok_or(Unfit::Inexact)
        }
    };
}

macro_rules! integer {
    ($integer:ident) => {
        impl Number for $integer {
            exact_number!(Integer);
        }

        impl Exact for $integer {
            type Integer = Self;

            #[inline(always)]
            fn to_ratio(self) -> Ratio<Self> {
                Ratio::new_raw(self, 1)
            }

            #[inline(always)]
            fn from_integer(integer: Self) -> Self {
                integer
            }

            #[inline]
            fn from_ratio(ratio: Ratio<Self>) -> Option<Self> {
                ratio.is_integer().then_some(*ratio.numer())
            }

            // These two use `as`, for which a debug build calls nothing.

            #[inline(always)]
            fn to_small(self) -> Option<i64> {
                let small = self as i64;
                if small as Self == self && (small > 0) == (self > 0) { Some(small) } else { None }
            }

            #[inline(always)]
            fn from_fraction(numer: i64, denom: i64) -> Option<Self> {
                let (whole, rest) =
                    if denom == 1 { (numer, 0) } else { (numer / denom, numer % denom) };
                let narrow = whole as Self;
                let fits = narrow as i64 == whole && (narrow > 0) == (whole > 0);
                if rest == 0 && fits { Some(narrow) } else { None }
            }
        }
    };
}

for_each_integer!(integer);

macro_rules! checked_operators {
    ($($name:ident: $operator:ident $marker:ident;)*) => {$(
        #[inline]
        fn $name(left: Self, right: Self, units: impl Operands) -> <Self as $operator>::Output {
            $marker::checked(&left, &right, units)
        }
    )*};
}

#[doc(hidden)]
impl<I: Width> Number for Ratio<I> {
    const NUMBER_TRIAL: Option<super::Trial> = Some(super::validate::try_on_ratios::<I>);

    exact_number!(Ratio);

    checked_operators! {
        number_sum: Add Adding;
        number_difference: Sub Subtracting;
        number_product: Mul Multiplying;
        number_quotient: Div Dividing;
        number_remainder: Rem Remainder;
    }
}

impl<I: Width> Exact for Ratio<I> {
    type Integer = I;

    #[inline(always)]
    fn to_ratio(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_integer(integer: I) -> Self {
        Ratio::from_integer(integer)
    }

    #[inline(always)]
    fn from_ratio(ratio: Self) -> Option<Self> {
        Some(ratio)
    }

    #[inline(always)]
    fn to_small(self) -> Option<i64> {
        if self.is_integer() { self.numer().to_i64() } else { None }
    }

    #[inline(always)]
    fn from_fraction(numer: i64, denom: i64) -> Option<Self> {
        let divisor = if denom == 1 { 1 } else { num_integer::gcd(numer, denom) };
        Some(Ratio::new_raw(I::from_i64(numer / divisor)?, I::from_i64(denom / divisor)?))
    }
}

macro_rules! divide_exact_numbers {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? DivideExactly<Self> for $number {
            type Output = Ratio<<Self as Exact>::Integer>;

            #[inline]
            fn divide_exactly(self, rhs: Self, units: impl Operands) -> Self::Output {
                Dividing::checked(&self.to_ratio(), &rhs, units)
            }
        }
    };
}

for_each_integer!(divide_exact_numbers);
divide_exact_numbers!(Ratio<I> where I);
