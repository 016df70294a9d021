//! The arithmetic operators on numbers, with the operator as a type parameter.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Sub, SubAssign};

use num_rational::Ratio;

use super::{Mix, Number, Rescale, Strict, Width, for_each_integer};
use crate::operation::{Adding, Dividing, Multiplying, Remainder, Subtracting};

/// The operator for which `Self` stands, on numbers that have been mixed.
pub trait Operator<Left, Right> {
    type Output;

    fn apply(left: Left, right: Right) -> Self::Output;
}

/// The assigning form of the operator for which `Self` stands.
pub trait Assign<Left, Right> {
    fn assign(left: &mut Left, right: Right);
}

macro_rules! operator {
    ($($marker:ident: $operator:ident $symbol:tt, $assign:ident $assign_symbol:tt;)*) => {$(
        impl<Left: $operator<Right>, Right> Operator<Left, Right> for $marker {
            type Output = Left::Output;

            #[inline(always)]
            fn apply(left: Left, right: Right) -> Left::Output {
                left $symbol right
            }
        }

        impl<Left: $assign<Right>, Right> Assign<Left, Right> for $marker {
            #[inline(always)]
            fn assign(left: &mut Left, right: Right) {
                *left $assign_symbol right;
            }
        }
    )*};
}

operator! {
    Adding: Add +, AddAssign +=;
    Subtracting: Sub -, SubAssign -=;
    Multiplying: Mul *, MulAssign *=;
    Dividing: Div /, DivAssign /=;
    Remainder: Rem %, RemAssign %=;
}

/// Division by a quantity, which does not truncate.
pub struct ExactlyDividing;

impl<Left: DivideExactly<Right>, Right> Operator<Left, Right> for ExactlyDividing {
    type Output = Left::Output;

    #[inline(always)]
    fn apply(left: Left, right: Right) -> Left::Output {
        left.divide_exactly(right)
    }
}

/// `/`, but with a `Ratio` for the quotient of two integers.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be divided by one of `{Rhs}`",
    note = "the integer elements of a vector, an array or a complex number would truncate: make them floats first",
    note = "for a type of your own, implement `Div`, and `Real` or `unitful::generic::Rescale`"
)]
pub trait DivideExactly<Rhs> {
    type Output;

    fn divide_exactly(self, rhs: Rhs) -> Self::Output;
}

impl<T: Rescale + Div<Rhs>, Rhs> DivideExactly<Rhs> for T {
    type Output = T::Output;

    #[inline(always)]
    fn divide_exactly(self, rhs: Rhs) -> T::Output {
        self / rhs
    }
}

impl<I: Width> DivideExactly<Self> for Ratio<I> {
    type Output = Self;

    #[inline]
    fn divide_exactly(self, rhs: Self) -> Self {
        self / rhs
    }
}

macro_rules! divide_integers {
    ($integer:ident) => {
        impl DivideExactly<Self> for $integer {
            type Output = Ratio<Self>;

            #[inline]
            fn divide_exactly(self, rhs: Self) -> Ratio<Self> {
                Ratio::new(self, rhs)
            }
        }
    };
}

for_each_integer!(divide_integers);

/// [`Mix`], then an [`Operator`].
pub trait Arithmetic<Operation, Rhs, Mode = Strict> {
    type Output;

    fn calculate(self, rhs: Rhs) -> Self::Output;
}

impl<T: Mix<Rhs, Mode>, Operation, Rhs, Mode> Arithmetic<Operation, Rhs, Mode> for T
where
    Operation: Operator<T::Left, T::Right>,
{
    type Output = Operation::Output;

    #[inline(always)]
    fn calculate(self, rhs: Rhs) -> Self::Output {
        Operation::apply(self.left(), T::right(rhs))
    }
}

/// [`Mix`], then an [`Assign`], where mixing leaves the type on the left as it is.
pub trait Update<Operation, Rhs, Mode = Strict> {
    fn update(&mut self, rhs: Rhs);
}

impl<T: Number + Mix<Rhs, Mode>, Operation, Rhs, Mode> Update<Operation, Rhs, Mode> for T
where
    T::Left: FitsInPlace<T, Operation, T::Right>,
{
    #[inline(always)]
    fn update(&mut self, rhs: Rhs) {
        T::Left::assign(self, T::right(rhs));
    }
}

/// Holds if a result of type `Self` can be stored in a `Target`.
#[diagnostic::on_unimplemented(
    message = "the result needs the number type `{Self}`, but the left side holds `{Target}`",
    label = "this would have to round",
    note = "round the right side yourself with `.round_to(unit)`, keep the left side in a finer unit, or give it another type with `.cast()`"
)]
pub trait FitsInPlace<Target, Operation, Rhs> {
    fn assign(target: &mut Target, rhs: Rhs);
}

impl<T, Operation: Assign<T, Rhs>, Rhs> FitsInPlace<T, Operation, Rhs> for T {
    #[inline(always)]
    fn assign(target: &mut T, rhs: Rhs) {
        Operation::assign(target, rhs);
    }
}
