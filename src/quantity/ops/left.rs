//! The operators with a built-in number on the left.
//!
//! A literal has no type until an impl gives it one, so the impls are laid out for inference:
//! exactly one of them fits `2.0 * x` and one fits `2 * x`, for each `x`.

use core::ops::{Add, Div, Mul, Sub};

use num_rational::Ratio;

use super::{Addend, Operand};
use crate::convert::{Path, Readings};
use crate::dimension::{Dimension, NoDimensions};
use crate::number::{Arithmetic, BorrowedForm, Width, for_each_integer};
use crate::operation::{Adding, Dividing, Multiplying, Subtracting, refusal};
use crate::quantity::{Qty, Quantity};
use crate::units::{
    ContextUnits, FixedUnits, FreeUnits, Inverse, NoUnits, Supports, UnitReciprocal, Units,
};

/// `Operation` with the number `N` on the left and `Self` on the right.
///
/// The orphan rule demands several hundred operator impls below. They hand all their work to this
/// trait, which keeps each cheap to compile.
pub trait ResultForLeftNumber<Operation, N> {
    type Output;

    #[track_caller]
    fn result_for(self, number: N) -> Self::Output;
}

impl<N: Arithmetic<Multiplying, T>, T, D, U: Supports<Multiplying>>
    ResultForLeftNumber<Multiplying, N> for Quantity<T, D, U>
{
    type Output = Quantity<N::Output, D, U>;

    #[inline(always)]
    fn result_for(self, number: N) -> Self::Output {
        Quantity::wrap(number.calculate(self.value, Readings::<U, U>::VALUE))
    }
}

type Pure<N> = Quantity<N, NoDimensions, NoUnits>;

// But for `*`, the number acts as a dimensionless quantity.
macro_rules! as_quantity {
    ($($marker:ident $operator:ident $method:ident),*) => {$(
        impl<N, T, D, U> ResultForLeftNumber<$marker, N> for Quantity<T, D, U>
        where
            Pure<N>: $operator<Self>,
        {
            type Output = <Pure<N> as $operator<Self>>::Output;

            #[inline(always)]
            fn result_for(self, number: N) -> Self::Output {
                Pure::wrap(number).$method(self)
            }
        }
    )*};
}

as_quantity!(Dividing Div div, Adding Add add, Subtracting Sub sub);

impl<'a, Operation, N, T: BorrowedForm<'a>, D, U> ResultForLeftNumber<Operation, N>
    for &'a Quantity<T, D, U>
where
    Quantity<T::Output, D, U>: ResultForLeftNumber<Operation, N>,
{
    type Output = <Quantity<T::Output, D, U> as ResultForLeftNumber<Operation, N>>::Output;

    #[inline(always)]
    fn result_for(self, number: N) -> Self::Output {
        self.into_form().result_for(number)
    }
}

/// The four operators, for `$left` and `$right`. With `[*]`, `$left` is a reference to the number.
macro_rules! on_the_left {
    ([$($generics:tt)*] [$($star:tt)?] $left:ty as $number:ty, $right:ty) => {
        on_the_left!(@ [$($generics)*] [$($star)?] $left, $number, $right, Multiplying Mul mul);
        on_the_left!(@ [$($generics)*] [$($star)?] $left, $number, $right, Dividing Div div);
        on_the_left!(@ [$($generics)*] [$($star)?] $left, $number, $right, Adding Add add);
        on_the_left!(@ [$($generics)*] [$($star)?] $left, $number, $right, Subtracting Sub sub);
    };
    (
        @ [$($generics:tt)*] [$($star:tt)?] $left:ty, $number:ty, $right:ty,
        $marker:ident $operator:ident $method:ident
    ) => {
        impl<$($generics)*> $operator<$right> for $left
        where
            $right: ResultForLeftNumber<$marker, $number>,
        {
            type Output = <$right as ResultForLeftNumber<$marker, $number>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $right) -> <$right as ResultForLeftNumber<$marker, $number>>::Output {
                <$right as ResultForLeftNumber<$marker, $number>>::result_for(rhs, $($star)? self)
            }
        }
    };
}

/// `$number` to the left of a quantity that holds a `$value`.
macro_rules! pair {
    ([$($generics:tt)*] $number:ty, $value:ty) => {
        on_the_left!([$($generics)* D, U] [] $number as $number, Quantity<$value, D, U>);
    };
}

/// `$number` to the left of any quantity, with a reference on either side or both.
macro_rules! references {
    ([$($generics:tt)*] $number:ty) => {
        on_the_left!([$($generics)* T, D, U] [*] &$number as $number, Quantity<T, D, U>);
        on_the_left!(['q, $($generics)* T, D, U] [] $number as $number, &'q Quantity<T, D, U>);
        on_the_left!(['q, $($generics)* T, D, U] [*] &$number as $number, &'q Quantity<T, D, U>);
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
            $units: Supports<Dividing> + UnitReciprocal<Output: Units>,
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
pub(crate) use {attach, on_the_left, pair, references, with_units};
