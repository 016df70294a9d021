//! The arithmetic operators on numbers, with the operator as a type parameter.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Sub, SubAssign};

use super::{Number, Operands, Rescale, Step};
use crate::factor::Wide;
use crate::operation::{Adding, Dividing, Multiplying, Remainder, Subtracting};

/// The operator for which `Self` stands, as the types implement it.
pub trait Operator<Left, Right>: Calculation {
    type Output;

    #[track_caller]
    fn apply(left: Left, right: Right, units: impl Operands) -> Self::Output;
}

/// The assigning form of the operator for which `Self` stands.
pub trait Assign<Left, Right>: Calculation {
    /// Applies the operator in place.
    fn assign(left: &mut Left, right: Right);
}

macro_rules! operator {
    ($($marker:ident: $operator:ident $symbol:tt, $assign:ident $assign_symbol:tt;)*) => {$(
        impl<Left: $operator<Right>, Right> Operator<Left, Right> for $marker {
            type Output = Left::Output;

            #[inline(always)]
            fn apply(left: Left, right: Right, _: impl Operands) -> Left::Output {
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

/// The operator for which `Self` stands, on exact numbers.
pub trait Calculation {
    /// The operator as a value.
    const STEP: Step;
    /// What a message calls the result.
    const RESULT: &'static str = Self::STEP.result();
    /// Whether this is `%`.
    const IS_REMAINDER: bool = matches!(Self::STEP, Step::Remainder);

    /// The result for two exact numbers.
    fn exactly(left: Wide, right: Wide) -> Wide;

    /// The same for the numerators over one denominator, if that works and the result fits.
    #[inline(always)]
    fn of_numerators(_left: i64, _right: i64) -> Option<i64> {
        None
    }

    /// The result for two integers or ratios, or a panic if `T` cannot hold it.
    #[inline]
    #[track_caller]
    fn checked<T: Number, Rhs: Number>(left: &T, right: &Rhs, units: impl Operands) -> T {
        let result = Self::exactly(T::number_to_wide(left), Rhs::number_to_wide(right));
        units.expect(Self::RESULT, T::number_from_wide(result))
    }
}

macro_rules! calculations {
    ($($marker:ident: $step:ident, $exactly:ident $(, $quickly:ident)?;)*) => {$(
        impl Calculation for $marker {
            const STEP: Step = Step::$step;

            #[inline]
            fn exactly(left: Wide, right: Wide) -> Wide {
                left.$exactly(right)
            }

            $(
                #[inline(always)]
                fn of_numerators(left: i64, right: i64) -> Option<i64> {
                    left.$quickly(right)
                }
            )?
        }
    )*};
}

calculations! {
    Adding: Sum, plus, checked_add;
    Subtracting: Difference, minus, checked_sub;
    Multiplying: Product, times;
    Dividing: Quotient, over;
    ExactlyDividing: Quotient, over;
    Remainder: Remainder, remainder, checked_rem;
}

/// Division by a quantity, which does not truncate.
pub struct ExactlyDividing;

impl<Left: DivideExactly<Right>, Right> Operator<Left, Right> for ExactlyDividing {
    type Output = Left::Output;

    #[inline(always)]
    fn apply(left: Left, right: Right, units: impl Operands) -> Left::Output {
        left.divide_exactly(right, units)
    }
}

/// `/`, but with a `Ratio` for the quotient of two integers.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be divided by one of `{Rhs}`",
    note = "the integer elements of a vector, an array or a complex number would truncate: make them floats first",
    note = "for a type of your own, implement `Div`, and `Real` or `unitful::generic::Rescale`"
)]
/// -
pub trait DivideExactly<Rhs> {
    /// The type of the result.
    type Output;

    /// Divides, or panics with a message that names the `units`.
    #[track_caller]
    fn divide_exactly(self, rhs: Rhs, units: impl Operands) -> Self::Output;
}

impl<T: Rescale + Div<Rhs>, Rhs> DivideExactly<Rhs> for T {
    type Output = T::Output;

    #[inline(always)]
    fn divide_exactly(self, rhs: Rhs, _: impl Operands) -> T::Output {
        self / rhs
    }
}
