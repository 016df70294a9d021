//! What complex numbers and containers share: they are made of several numbers.
//!
//! They implement `Convert` themselves, part by part. Through `Rescale` they could not refuse a
//! path, such as a complex voltage to a level, and could not hold integers.

/// The names that the macros here and in `ops::left` expand to.
pub(super) mod scope {
    pub use core::ops::{Add, Div, Mul, Sub};

    pub use super::KeepsType;
    pub use crate::convert::{ConversionError, Convert, Path, Rounds};
    pub use crate::dimension::Dimension;
    pub use crate::dynamic::{DynConversion, Infinities};
    pub use crate::factor::{Conversion, Unfit};
    pub use crate::number::{
        Arithmetic, BorrowedForm, DivideExactly, Mix, Number, Operands, Operator, Step, vet,
    };
    pub use crate::operation::{Adding, Dividing, Multiplying, Subtracting};
    pub use crate::promote::{Meet, UpdateMethod};
    pub use crate::quantity::ops::left::ResultForLeftNumber;
    pub(crate) use crate::quantity::ops::left::{attach, on_the_left, pair, with_units};
    pub(crate) use crate::quantity::ops::operand::bare_operand;
    pub use crate::quantity::ops::{Addend, BareNumber, Operand};
    pub use crate::quantity::{Qty, Quantity};
    pub(crate) use crate::tagged::left_of_tagged;
    pub use crate::units::{
        ContextUnits, FixedUnits, FreeUnits, Inverse, NoUnits, Supports, UnitReciprocal, Units,
    };
}

/// Holds if `Self`, the type that one part would take in a result, is still `Part`.
#[diagnostic::on_unimplemented(
    message = "the result needs the number type `{Self}`, but these elements are `{Part}`",
    label = "this would have to round",
    note = "a vector, an array or a complex number keeps the type of its elements: make them floats first"
)]
pub trait KeepsType<Part> {
    fn kept(self) -> Part;
}

impl<Part> KeepsType<Part> for Part {
    #[inline(always)]
    fn kept(self) -> Part {
        self
    }
}

/// Division by a quantity, for a type with parts of the type `A`. Integers would truncate.
macro_rules! divide_exactly {
    ([$($generics:tt)*] $compound:ty $(, $number:ident: $vet:expr)?) => {
        impl<$($generics)* Rhs $(: $number)?> DivideExactly<Rhs> for $compound
        where
            A: DivideExactly<A, Output: KeepsType<A>>,
            Self: Div<Rhs>,
        {
            type Output = <Self as Div<Rhs>>::Output;

            #[inline(always)]
            fn divide_exactly(self, rhs: Rhs, _units: impl Operands) -> Self::Output {
                $($vet(&self, Step::Quotient, &rhs, _units);)?
                self / rhs
            }
        }
    };
}

/// How `$left` and `$right` mix. Each side is given as its new type and the way there. `$vet`
/// sees the operands first if they are made of `Ratio`s, as `$part` tells.
macro_rules! mix {
    (
        [$($generics:tt)*] $left:ty, $right:ty where [$($bounds:tt)*]
        => $new_left:ty = $from_left:expr, $new_right:ty = $from_right:expr;
        vet $part:ty where [$($vet_bounds:tt)*] $vet:expr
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
            $($vet_bounds)*
            $($bounds)*
        {
            type Output = Operation::Output;

            #[inline(always)]
            fn calculate(self, rhs: $right, units: impl Operands) -> Operation::Output {
                if const { <$part as Number>::NUMBER_TRIAL.is_some() } {
                    $vet(&self, Operation::STEP, &rhs, units);
                }
                Operation::apply($from_left(self), $from_right(rhs), units)
            }
        }
    };
}

/// `2.0 * q` and its like, where `q` holds a `$compound`. Of the three, the compiler takes the one
/// that fits the literal and mixes with the parts.
macro_rules! right_of_numbers {
    ([$($generics:tt)*] $compound:ty) => {
        pair!([$($generics)*] f32, $compound);
        pair!([$($generics)*] f64, $compound);
        pair!([$($generics)*] i64, $compound);
    };
}
