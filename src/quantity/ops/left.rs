//! The operators with a built-in number on the left.
//!
//! A literal has no type until an impl gives it one, so the impls are laid out for inference:
//! exactly one of them fits `2.0 * x` and one fits `2 * x`, for each `x`.

use core::ops::{Add, Div, Mul, Sub};

use num_rational::Ratio;

use super::{Addend, Operand};
use crate::dimension::{Dimension, NoDimensions};
use crate::number::{Arithmetic, Lend, Width, for_each_integer};
use crate::operation::{Dividing, Multiplying, refusal};
use crate::quantity::{Qty, Quantity};
use crate::units::{
    ContextUnits, FixedUnits, FreeUnits, Inverse, NoUnits, Reciprocal, Supports, Units,
};

/// `number * quantity`, for one pair of number types.
macro_rules! scale_from_left {
    ([$($generics:tt)*] $number:ty, $value:ty) => {
        impl<$($generics)* D, U: Supports<Multiplying>> Mul<Quantity<$value, D, U>> for $number
        where
            Self: Arithmetic<Multiplying, $value>,
        {
            type Output = Quantity<<Self as Arithmetic<Multiplying, $value>>::Output, D, U>;

            #[inline(always)]
            fn mul(self, rhs: Quantity<$value, D, U>) -> Self::Output {
                Quantity::wrap(Arithmetic::<Multiplying, $value>::calculate(self, rhs.value()))
            }
        }
    };
}

/// All four operators for one pair. But for `*`, the number acts as a dimensionless quantity.
macro_rules! pair {
    ([$($generics:tt)*] $number:ty, $value:ty) => {
        scale_from_left!([$($generics)*] $number, $value);
        pair!(@ [$($generics)*] $number, $value, Div, div);
        pair!(@ [$($generics)*] $number, $value, Add, add);
        pair!(@ [$($generics)*] $number, $value, Sub, sub);
    };
    (@ [$($generics:tt)*] $number:ty, $value:ty, $operator:ident, $method:ident) => {
        impl<$($generics)* D, U> $operator<Quantity<$value, D, U>> for $number
        where
            Pure<Self>: $operator<Quantity<$value, D, U>>,
        {
            type Output = <Pure<Self> as $operator<Quantity<$value, D, U>>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Quantity<$value, D, U>) -> Self::Output {
                Pure::wrap(self).$method(rhs)
            }
        }
    };
}

pub type Pure<T> = Quantity<T, NoDimensions, NoUnits>;

/// The operators with a reference on either side or both, in terms of those without.
macro_rules! references {
    ([$($generics:tt)*] $number:ty) => {
        references!(@ [$($generics)*] $number, Mul, mul);
        references!(@ [$($generics)*] $number, Div, div);
        references!(@ [$($generics)*] $number, Add, add);
        references!(@ [$($generics)*] $number, Sub, sub);
    };
    (@ [$($generics:tt)*] $number:ty, $operator:ident, $method:ident) => {
        impl<$($generics)* T, D, U> $operator<Quantity<T, D, U>> for &$number
        where
            $number: $operator<Quantity<T, D, U>>,
        {
            type Output = <$number as $operator<Quantity<T, D, U>>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Quantity<T, D, U>) -> Self::Output {
                (*self).$method(rhs)
            }
        }

        references!(@lent [$($generics)*] $number, $number, $operator, $method);
        references!(@lent [$($generics)*] &$number, $number, $operator, $method);
    };
    (@lent [$($generics:tt)*] $left:ty, $number:ty, $operator:ident, $method:ident) => {
        impl<'a, $($generics)* T: Lend<'a>, D, U> $operator<&'a Quantity<T, D, U>> for $left
        where
            $number: $operator<Quantity<T::Output, D, U>>,
        {
            type Output = <$number as $operator<Quantity<T::Output, D, U>>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: &'a Quantity<T, D, U>) -> Self::Output {
                <$number>::$method(Addend::into_number(self), rhs.into_form())
            }
        }
    };
}

macro_rules! integer {
    ($integer:ident) => {
        pair!([] $integer, $integer);
        pair!([] $integer, Ratio<$integer>);
        references!([] $integer);
    };
}

for_each_integer!(integer);
pair!([] i64, f64);
pair!([] f32, f32);
references!([] f32);
pair!([] f64, f64);
pair!([] f64, i64);
pair!([] f64, Ratio<i64>);
references!([] f64);
pair!([I: Width, T,] Ratio<I>, T);
references!([I: Width,] Ratio<I>);

/// `number * unit` and `number / unit`, for each kind of unit.
macro_rules! with_units {
    ($macro:ident: [$($generics:tt)*] $number:ty) => {
        $macro!([$($generics)* List, D: Dimension, P] $number, FreeUnits<List, D, P>);
        $macro!([$($generics)* U, Context] $number, ContextUnits<U, Context>);
        $macro!([$($generics)* U] $number, FixedUnits<U>);
    };
}

macro_rules! attach {
    ([$($generics:tt)*] $number:ty, $units:ty) => {
        attach!(@ [$($generics)*] $number, $number, $units);
        attach!(@ [$($generics)*] &$number, $number, $units);
    };
    (@ [$($generics:tt)*] $left:ty, $number:ty, $units:ty) => {
        impl<$($generics)*> Mul<$units> for $left
        where
            $units: Units,
        {
            type Output = Qty<$units, $number>;

            #[inline(always)]
            fn mul(self, _: $units) -> Self::Output {
                Quantity::wrap(Addend::into_number(self))
            }
        }

        impl<$($generics)*> Div<$units> for $left
        where
            $units: Supports<Dividing> + Reciprocal<Output: Units>,
        {
            type Output = Qty<Inverse<$units>, $number>;

            #[inline(always)]
            fn div(self, _: $units) -> Self::Output {
                Quantity::wrap(Addend::into_number(self))
            }
        }
    };
}

with_units!(attach: [] f64);
with_units!(attach: [] i64);
with_units!(attach: [I: Width,] Ratio<I>);

refusal!(
    OnTheLeftOfUnits<Number>,
    "`{Number}` cannot stand to the left of a unit: write `unit * x` or `Quantity::new(x, unit)`",
    "put the number on the right",
    "only `f64`, `i64` and `Ratio` stand on the left, so that `1.0 * unit` and `1 * unit` each have one type",
);

// These never apply. They exist for their message, and inference passes them over.
macro_rules! refuse {
    ([$($generics:tt)*] $number:ty, $units:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> Mul<$units> for $number
        where
            $units: Units + OnTheLeftOfUnits<$number>,
        {
            type Output = Qty<$units, $number>;

            fn mul(self, _: $units) -> Self::Output {
                Quantity::wrap(self)
            }
        }
    };
    ($($number:ident)*) => {
        $(with_units!(refuse: [] $number);)*
    };
}

refuse!(f32 i8 i16 i32 i128 isize u8 u16 u32 u64 u128 usize);

#[allow(unused_imports, reason = "only optional features use them")]
pub(crate) use {attach, pair, references, scale_from_left, with_units};
