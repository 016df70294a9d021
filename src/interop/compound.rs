//! The impls that complex numbers, matrices and arrays share.
//!
//! They mix with the type of their parts, and check the operators of their crate where those parts
//! are `Ratio`s.

/// The names that the macros here expand to.
pub(super) mod scope {
    pub use core::ops::Div;

    pub use crate::convert::{ConversionError, Convert};
    pub use crate::extension::expansion::KeepsType;
    pub use crate::number::{
        Arithmetic, DivideExactly, Mix, Number, Operands, Operator, Step, validate,
    };
    pub use crate::promote::Meet;
    pub use crate::quantity::{Qty, Quantity};
    pub use crate::units::{Supports, Units};
}

/// Division by a quantity, for a type with parts of the type `A`. Integers would truncate.
macro_rules! divide_exactly {
    ([$($generics:tt)*] $compound:ty $(, $number:ident: $validate:expr)?) => {
        impl<$($generics)* Rhs $(: $number)?> DivideExactly<Rhs> for $compound
        where
            A: DivideExactly<A, Output: KeepsType<A>>,
            Self: Div<Rhs>,
        {
            type Output = <Self as Div<Rhs>>::Output;

            #[inline(always)]
            fn divide_exactly(self, rhs: Rhs, _units: impl Operands) -> Self::Output {
                $($validate(&self, Step::Quotient, &rhs, _units);)?
                self / rhs
            }
        }
    };
}

/// How `$left` and `$right` mix. Each side is given as its new type and the way there. `$validate`
/// sees the operands first if they are made of `Ratio`s, as `$part` tells.
macro_rules! mix {
    (
        [$($generics:tt)*] $left:ty, $right:ty where [$($bounds:tt)*]
        => $new_left:ty = $from_left:expr, $new_right:ty = $from_right:expr;
        validate $part:ty where [$($validate_bounds:tt)*] $validate:expr
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* Mode> Mix<$right, Mode> for $left
        where
            $($bounds)*
        {
            type Left = $new_left;
            type Right = $new_right;

            #[inline(always)]
            fn left(self) -> Self::Left {
                $from_left(self)
            }

            #[inline(always)]
            fn right(rhs: $right) -> Self::Right {
                $from_right(rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* Operation> Arithmetic<Operation, $right> for $left
        where
            Operation: Operator<$new_left, $new_right>,
            $($validate_bounds)*
            $($bounds)*
        {
            type Output = Operation::Output;

            #[inline(always)]
            fn calculate(self, rhs: $right, units: impl Operands) -> Operation::Output {
                if const { <$part as Number>::NUMBER_TRIAL.is_some() } {
                    $validate(&self, Operation::STEP, &rhs, units);
                }
                Operation::apply($from_left(self), $from_right(rhs), units)
            }
        }
    };
}
