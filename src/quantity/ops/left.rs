//! The operators with a built-in number on the left.
//!
//! A literal has no type until an impl gives it one, so the impls are laid out for inference:
//! exactly one of them fits `2.0 * x` and one fits `2 * x`, for each `x`.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Sub};

use num_rational::Ratio;

use super::Operand;
use crate::convert::{Path, Readings};
use crate::dimension::{Dimension, NoDimensions};
use crate::number::{Arithmetic, BorrowedForm, Width, for_each_integer};
use crate::operation::{Adding, Dividing, Multiplying, Subtracting, refusal};
use crate::quantity::{Qty, Quantity};
use crate::units::{ContextUnits, FixedUnits, FreeUnits, NoUnits, Supports, Units};

/// `Operation` with the number `N` on the left and `Self` on the right.
///
/// The orphan rule demands several hundred operator impls below. They hand all their work to this
/// trait, which keeps each cheap to compile.
pub trait ResultForLeftNumber<Operation, N> {
    /// The type of the result.
    type Output;

    /// Applies the operation, with `number` on the left.
    #[track_caller]
    fn result_for(self, number: N) -> Self::Output;
}

/// What `Operation` gives with an `N` on the left and a `Right` on the right.
pub type LeftResult<N, Operation, Right> = <Right as ResultForLeftNumber<Operation, N>>::Output;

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

/// A quantity of `value`, for the expansion of a macro in another crate.
#[inline(always)]
pub const fn quantity_of<T, U: Units>(value: T) -> Qty<U, T> {
    Quantity { value, marker: PhantomData }
}

/// Writes the operator impls that have a number on the left. Generic parameters come in brackets,
/// with a comma at their end.
#[doc(hidden)]
#[macro_export]
macro_rules! __left_operators {
    // `$number` to the left of a quantity that holds a `$value`.
    (quantity $generics:tt $number:ty, $value:ty) => {
        $crate::__left_operators!(@four [] $generics [] $number, $number, $crate::Quantity<$value, __D, __U>);
    };
    // `$number` to the left of any quantity.
    (any_quantity [$($generics:tt)*] $number:ty) => {
        $crate::__left_operators!(quantity [$($generics)* __T,] $number, __T);
    };
    // The same with a borrowed quantity.
    (borrowed_quantity [$($generics:tt)*] $number:ty) => {
        $crate::__left_operators!(@four ['__q,] [$($generics)* __T,] [] $number, $number,
            &'__q $crate::Quantity<__T, __D, __U>);
    };
    // A reference to `$number`, to the left of any quantity, borrowed or not.
    (reference [$($generics:tt)*] $number:ty) => {
        $crate::__left_operators!(@four [] [$($generics)* __T,] [*] &$number, $number,
            $crate::Quantity<__T, __D, __U>);
        $crate::__left_operators!(@four ['__q,] [$($generics)* __T,] [*] &$number, $number,
            &'__q $crate::Quantity<__T, __D, __U>);
    };
    // `left * unit` and `left / unit`, which make a quantity of `$number`.
    (units [$($generics:tt)*] $left:ty => $number:ty) => {
        $crate::__left_operators!(@unit [$($generics)* __L, __D: $crate::Dimension, __P]
            $left, $number, $crate::FreeUnits<__L, __D, __P>);
        $crate::__left_operators!(@unit [$($generics)* __U, __C] $left, $number, $crate::ContextUnits<__U, __C>);
        $crate::__left_operators!(@unit [$($generics)* __U] $left, $number, $crate::FixedUnits<__U>);
    };

    // With `[*]`, `$left` is a reference to the number.
    (@four $lifetime:tt $generics:tt $star:tt $left:ty, $number:ty, $right:ty) => {
        $crate::__left_operators!(@one $lifetime $generics $star $left, $number, $right, Multiplying Mul mul);
        $crate::__left_operators!(@one $lifetime $generics $star $left, $number, $right, Dividing Div div);
        $crate::__left_operators!(@one $lifetime $generics $star $left, $number, $right, Adding Add add);
        $crate::__left_operators!(@one $lifetime $generics $star $left, $number, $right, Subtracting Sub sub);
    };
    (
        @one [$($lifetime:tt)*] [$($generics:tt)*] [$($star:tt)?] $left:ty, $number:ty, $right:ty,
        $marker:ident $operator:ident $method:ident
    ) => {
        #[doc(hidden)]
        impl<$($lifetime)* $($generics)* __D, __U> ::core::ops::$operator<$right> for $left
        where
            $right: $crate::__number::ResultForLeftNumber<$crate::__number::$marker, $number>,
        {
            type Output = $crate::__number::LeftResult<$number, $crate::__number::$marker, $right>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $right) -> $crate::__number::LeftResult<$number, $crate::__number::$marker, $right> {
                <$right as $crate::__number::ResultForLeftNumber<$crate::__number::$marker, $number>>
                    ::result_for(rhs, $($star)? self)
            }
        }
    };
    (@unit [$($generics:tt)*] $left:ty, $number:ty, $units:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> ::core::ops::Mul<$units> for $left
        where
            $units: $crate::Units,
        {
            type Output = $crate::Qty<$units, $number>;

            #[inline(always)]
            fn mul(self, _: $units) -> Self::Output {
                $crate::__number::quantity_of($crate::__number::QuantityLike::into_number(self))
            }
        }

        #[doc(hidden)]
        impl<$($generics)*> ::core::ops::Div<$units> for $left
        where
            $units: $crate::__number::Supports<$crate::__number::Dividing>
                + $crate::__number::UnitReciprocal<Output: $crate::Units>,
        {
            type Output = $crate::Qty<$crate::__number::Inverse<$units>, $number>;

            #[inline(always)]
            fn div(self, _: $units) -> Self::Output {
                $crate::__number::quantity_of($crate::__number::QuantityLike::into_number(self))
            }
        }
    };
}

macro_rules! integer {
    ($integer:ident) => {
        __left_operators!(quantity [] $integer, $integer);
        __left_operators!(quantity [] $integer, Ratio<$integer>);
        __left_operators!(borrowed_quantity [] $integer);
        __left_operators!(reference [] $integer);
    };
}

for_each_integer!(integer);
__left_operators!(quantity [] i64, f64);
__left_operators!(quantity [] f32, f32);
__left_operators!(borrowed_quantity [] f32);
__left_operators!(reference [] f32);
__left_operators!(quantity [] f64, f64);
__left_operators!(quantity [] f64, i64);
__left_operators!(quantity [] f64, Ratio<i64>);
__left_operators!(borrowed_quantity [] f64);
__left_operators!(reference [] f64);
__left_operators!(any_quantity [I: Width,] Ratio<I>);
__left_operators!(borrowed_quantity [I: Width,] Ratio<I>);
__left_operators!(reference [I: Width,] Ratio<I>);

__left_operators!(units [] f64 => f64);
__left_operators!(units [] &f64 => f64);
__left_operators!(units [] i64 => i64);
__left_operators!(units [] &i64 => i64);
__left_operators!(units [I: Width,] Ratio<I> => Ratio<I>);
__left_operators!(units [I: Width,] &Ratio<I> => Ratio<I>);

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
        $(
            refuse!([List, D: Dimension, P] $number, FreeUnits<List, D, P>);
            refuse!([U, Context] $number, ContextUnits<U, Context>);
            refuse!([U] $number, FixedUnits<U>);
        )*
    };
}

refuse!(f32 i8 i16 i32 i128 isize u8 u16 u32 u64 u128 usize);
