//! An operator on two numbers that need no conversion, whose types may differ.

use core::ops::{Add, Div, Mul, Rem, Sub};

use num_rational::Ratio;

use super::{Calculation, DivideExactly, ExactlyDividing, Exactness, Mix, Number, Operands, Width};
use crate::operation::{Adding, Dividing, Multiplying, Remainder, Subtracting};

/// The result of `Operation` on `Self` and `Rhs`, once they have been through [`Mix`].
#[diagnostic::on_unimplemented(
    message = "the number types `{Self}` and `{Rhs}` do not mix",
    label = "`{Self}` with `{Rhs}`",
    note = "`0.0 * unit` is always an `f64`, and `0 * unit` an `i64`; write `unit * 0.0`, which takes the type of the other side, or `ZERO`",
    note = "change one quantity with `.cast::<T>()`, or a bare number with `as`; in generic code, write a constant as `T::literal(0.5)`",
    note = "`i64`, `Ratio<i64>` and `f64` mix, and so does each integer with its own `Ratio`"
)]
pub trait Arithmetic<Operation, Rhs> {
    /// The type of the result.
    type Output;

    /// Applies the operation. The `units` are for the message of a panic.
    #[track_caller]
    fn calculate(self, rhs: Rhs, units: impl Operands) -> Self::Output;
}

macro_rules! one_type {
    ($($marker:ident: $operator:ident, $function:path;)*) => {$(
        impl<T: Number + $operator<T>> Arithmetic<$marker, T> for T {
            type Output = T::Output;

            #[inline(always)]
            fn calculate(self, rhs: T, units: impl Operands) -> T::Output {
                $function(self, rhs, units)
            }
        }
    )*};
}

one_type! {
    Adding: Add, T::number_sum;
    Subtracting: Sub, T::number_difference;
    Multiplying: Mul, T::number_product;
    Dividing: Div, T::number_quotient;
    Remainder: Rem, T::number_remainder;
    ExactlyDividing: DivideExactly, T::divide_exactly;
}

/// Lets two types that [`Mix`] calculate as the wide one does.
macro_rules! two_types {
    ($([$($generics:tt)*] $narrow:ty => $wide:ty;)*) => {$(
        two_types!(@ [$($generics)*] $narrow, $wide => $wide);
        two_types!(@ [$($generics)*] $wide, $narrow => $wide);
    )*};
    (@ [$($generics:tt)*] $left:ty, $right:ty => $wide:ty) => {
        #[diagnostic::do_not_recommend]
        impl<Operation, $($generics)*> Arithmetic<Operation, $right> for $left
        where
            $wide: Arithmetic<Operation, $wide>,
        {
            type Output = <$wide as Arithmetic<Operation, $wide>>::Output;

            #[inline(always)]
            fn calculate(self, rhs: $right, units: impl Operands) -> Self::Output {
                let (left, right) = (Mix::<$right>::left(self), <Self as Mix<$right>>::right(rhs));
                <$wide as Arithmetic<Operation, $wide>>::calculate(left, right, units)
            }
        }
    };
}

two_types! {
    [I: Width] I => Ratio<I>;
    [] i64 => f64;
    [] Ratio<i64> => f64;
}

/// [`Arithmetic`] in place, where mixing leaves the type on the left as it is.
pub trait Update<Operation, Rhs> {
    /// Applies the operation in place.
    #[track_caller]
    fn update(&mut self, rhs: Rhs, units: impl Operands);
}

impl<T: Number + Mix<Rhs>, Operation, Rhs> Update<Operation, Rhs> for T
where
    T::Left: FitsInPlace<T, Operation, T::Right>,
{
    #[inline(always)]
    fn update(&mut self, rhs: Rhs, units: impl Operands) {
        T::Left::assign(self, T::right(rhs), units);
    }
}

/// Holds if a result of type `Self` can be stored in a `Target`.
#[diagnostic::on_unimplemented(
    message = "the result needs the number type `{Self}`, but the left side holds `{Target}`",
    label = "this would have to round",
    note = "round the right side yourself with `.round_to(unit)`, keep the left side in a finer unit, or give it another type with `.cast()`"
)]
pub trait FitsInPlace<Target, Operation, Rhs> {
    fn fitted(self) -> Target;

    #[track_caller]
    fn assign(target: &mut Target, rhs: Rhs, units: impl Operands);
}

macro_rules! assignments {
    ($($marker:ident: $operator:ident, $function:path;)*) => {$(
        impl<T: Number + core::ops::$operator> FitsInPlace<T, $marker, T> for T {
            #[inline(always)]
            fn fitted(self) -> T {
                self
            }

            #[inline(always)]
            fn assign(target: &mut T, rhs: T, units: impl Operands) {
                if const { matches!(T::NUMBER_EXACTNESS, Exactness::Ratio) } {
                    *target = $marker::checked(target, &rhs, units);
                } else {
                    if const { T::NUMBER_TRIAL.is_some() } {
                        super::validate::<T>(&*target, $marker::STEP, &rhs, units);
                    }
                    $function(target, rhs);
                }
            }
        }
    )*};
}

assignments! {
    Adding: AddAssign, T::add_assign;
    Subtracting: SubAssign, T::sub_assign;
    Multiplying: MulAssign, T::mul_assign;
    Dividing: DivAssign, T::div_assign;
    Remainder: RemAssign, T::assign_remainder;
}
