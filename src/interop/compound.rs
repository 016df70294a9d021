//! What complex numbers and containers share: they are made of several numbers.
//!
//! They implement `Convert` themselves, part by part. Through `Rescale` they could not refuse a
//! path, such as a complex voltage to a level, and could not hold integers.

use crate::convert::{Path, Readings};
use crate::number::{ConstantSteps, Number, Relation, Rescale, Scaling};
use crate::units::Units;

/// The names that the macros here and in `ops::left` expand to.
pub(super) mod scope {
    pub use core::ops::{Add, Div, Mul, Sub};

    pub use super::{KeepsType, Rounds, compare_in_finer_unit};
    pub use crate::convert::{CompareAcross, ConversionError, Convert};
    pub use crate::dimension::Dimension;
    pub use crate::dynamic::Converts;
    pub use crate::factor::{Conversion, Unfit};
    pub use crate::number::{DivideExactly, Lend, Mix, Number, Relation, Scaling};
    pub use crate::operation::{Adding, Dividing, Multiplying, Subtracting};
    pub use crate::quantity::ops::left::After;
    pub(crate) use crate::quantity::ops::left::{attach, on_the_left, pair, with_units};
    pub(crate) use crate::quantity::ops::operand::bare_operand;
    pub use crate::quantity::ops::{Addend, Bare, Operand};
    pub use crate::quantity::{Qty, Quantity};
    pub use crate::units::{
        ContextUnits, FixedUnits, FreeUnits, Inverse, NoUnits, Reciprocal, Supports, Units,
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

/// A number whose parts all round, so that it can be compared in any unit.
#[diagnostic::on_unimplemented(
    message = "elements of the type `{Self}` cannot be compared across units",
    note = "bring both sides to one unit with `.to(unit)` first"
)]
pub trait Rounds: Clone {
    fn rescaled(self, scaling: impl Scaling) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Number + Rescale> Rounds for T {
    #[inline(always)]
    fn rescaled(self, scaling: impl Scaling) -> Self {
        self.rescale(scaling)
    }
}

/// The engine's comparison across units, for a `T` that is not `Rescale`.
#[inline]
pub fn compare_in_finer_unit<T: Rounds, Question: Relation<T>, U: Units, V: Units>(
    left: &T,
    right: &T,
) -> Question::Answer {
    if const { Readings::<U, V>::CONVERSION.compares_in_target() } {
        Question::between(&left.clone().rescaled(Readings::<U, V>::VALUE), right)
    } else {
        Question::between(left, &right.clone().rescaled(Readings::<V, U>::VALUE))
    }
}

/// `==` across units, for a type that [`Rounds`].
macro_rules! compare_across {
    ([$($generics:tt)*] $compound:ty) => {
        impl<$($generics)*> CompareAcross for $compound
        where
            Self: Rounds,
        {
            #[inline]
            fn compare_across<Question: Relation<Self>, U: Units, V: Units>(
                &self,
                rhs: &Self,
            ) -> Question::Answer {
                compare_in_finer_unit::<Self, Question, U, V>(self, rhs)
            }
        }
    };
}

/// Division by a quantity, for a type with parts of the type `A`. Integers would truncate.
macro_rules! divide_exactly {
    ([$($generics:tt)*] $compound:ty) => {
        impl<$($generics)* Rhs> DivideExactly<Rhs> for $compound
        where
            A: DivideExactly<A, Output: KeepsType<A>>,
            Self: Div<Rhs>,
        {
            type Output = <Self as Div<Rhs>>::Output;

            #[inline(always)]
            fn divide_exactly(self, rhs: Rhs) -> Self::Output {
                self / rhs
            }
        }
    };
}

/// How `$left` and `$right` meet. Each side is given as its new type and the way there.
macro_rules! meet {
    (
        [$($generics:tt)*] $left:ty, $right:ty where [$($bounds:tt)*]
        => $new_left:ty = $from_left:expr, $new_right:ty = $from_right:expr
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
