//! What the exact numbers of other crates share. They do not go through `Rescale`, which could
//! neither fail nor round a sum only once.

/// The names that the macros expand to.
pub(super) mod scope {
    pub use core::ops::{Add, Div, Mul, Sub};

    pub use crate::convert::{CompareAcross, ConversionError, Convert, Path, Readings, ask_of};
    pub use crate::dimension::Dimension;
    pub use crate::dynamic::{DynConversion, Infinities};
    pub use crate::factor::{Conversion, Unfit};
    pub use crate::number::{
        Arithmetic, Calculation, Comparands, ConstantSteps, DivideExactly, Mix, Number, Operands,
        Unity,
    };
    pub(crate) use crate::number::{mix_scalars, two_types};
    pub use crate::operation::{Adding, Dividing, Multiplying, Subtracting};
    pub use crate::promote::{ByCopy, Meet, Route, Sides, UpdateMethod};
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

/// Makes `$number` one that stands on either side of a unit or a quantity, and that a literal
/// scales. `$compare` orders two of them across a [`Conversion`](crate::factor::Conversion).
macro_rules! exact_scalar {
    ($number:ty, |$left:ident, $right:ident, $path:ident| $compare:expr) => {
        #[diagnostic::do_not_recommend]
        impl Number for $number {}

        #[diagnostic::do_not_recommend]
        impl Unity for $number {
            #[inline]
            fn unity() -> Self {
                num_traits::One::one()
            }
        }

        #[diagnostic::do_not_recommend]
        impl UpdateMethod for $number {
            type Method = ByCopy;
        }

        #[diagnostic::do_not_recommend]
        impl CompareAcross for $number {
            fn compare_across<U: Units, V: Units, A>(
                &self,
                rhs: &Self,
                ask: impl FnOnce(&Self, &Self) -> A,
            ) -> A {
                let ($left, $right, $path) = (self, rhs, Readings::<U, V>::VALUE);
                ask_of($compare, ask)
            }
        }

        bare_operand!([] &$number => $number, |self| Clone::clone(self));
        with_units!(attach: [] $number);
        pair!([T,] $number, T);
        left_of_tagged!([] $number);
        pair!([] i64, $number);
    };
}

/// Lets `$narrow` meet `$wide` on either side, as a `$wide`.
macro_rules! widens {
    ($narrow:ty => $wide:ty, $widen:expr) => {
        mix_scalars!([Mode] Mode: $narrow => $wide, $widen;);
        two_types!([] $narrow => $wide;);
        widens!(@ $narrow, $wide => $wide, $widen, core::convert::identity);
        widens!(@ $wide, $narrow => $wide, core::convert::identity, $widen);
    };
    (@ $left:ty, $right:ty => $wide:ty, $from_left:expr, $from_right:expr) => {
        #[diagnostic::do_not_recommend]
        impl Comparands<$right> for $left {
            type Common = $wide;

            #[inline]
            fn with<A>(&self, rhs: &$right, ask: impl FnOnce(&$wide, &$wide) -> A) -> A {
                ask(&$from_left(Clone::clone(self)), &$from_right(Clone::clone(rhs)))
            }
        }
    };
}
