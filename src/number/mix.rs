//! Which number types meet in one operation, and in what type.

use num_rational::Ratio;

use super::{Exact, Number, Width};
use crate::factor::ratio_to_f64;

/// The mixing that a user may ask for: `i64`, `Ratio<i64>` and `f64`, or an integer with its ratio.
pub struct Strict;

/// The mixing after a conversion, which can have turned any exact number into an `f64`.
pub struct Widening;

/// The types in which `Self` and `Rhs` meet. Scalars come to one type, and arrays pass unchanged.
#[diagnostic::on_unimplemented(
    message = "the number types `{Self}` and `{Rhs}` do not mix",
    label = "`{Self}` with `{Rhs}`",
    note = "`0.0 * unit` is always an `f64`, and `0 * unit` an `i64`; write `unit * 0.0`, which takes the type of the other side, or `ZERO`",
    note = "change one quantity with `.cast::<T>()`, or a bare number with `as`; in generic code, write a constant as `T::literal(0.5)`",
    note = "`i64`, `Ratio<i64>` and `f64` mix, and so does each integer with its own `Ratio`"
)]
pub trait Mix<Rhs, Mode = Strict> {
    /// The type that the left side takes.
    type Left;
    /// The type that the right side takes.
    type Right;

    /// Brings the left side to its type.
    fn left(self) -> Self::Left;
    /// Brings the right side to its type.
    fn right(rhs: Rhs) -> Self::Right;
}

impl<T: Number, Mode> Mix<T, Mode> for T {
    type Left = T;
    type Right = T;

    #[inline(always)]
    fn left(self) -> T {
        self
    }

    #[inline(always)]
    fn right(rhs: T) -> T {
        rhs
    }
}

/// Lets `$narrow` mix with `$wide` on either side, as a `$wide`.
macro_rules! mix_scalars {
    ($([$($generics:tt)*] $mode:ty: $narrow:ty => $wide:ty, $widen:expr;)*) => {$(
        mix_scalars!(@ [$($generics)*] $mode: $narrow, $wide => $wide, $widen, core::convert::identity);
        mix_scalars!(@ [$($generics)*] $mode: $wide, $narrow => $wide, core::convert::identity, $widen);
    )*};
    (@ [$($generics:tt)*] $mode:ty: $left:ty, $right:ty => $wide:ty, $from_left:expr, $from_right:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Mix<$right, $mode> for $left {
            type Left = $wide;
            type Right = $wide;

            #[inline]
            fn left(self) -> $wide {
                $from_left(self)
            }

            #[inline]
            fn right(rhs: $right) -> $wide {
                $from_right(rhs)
            }
        }
    };
}

mix_scalars! {
    [I: Width, Mode] Mode: I => Ratio<I>, Ratio::from_integer;
    [] Strict: i64 => f64, |integer| integer as f64;
    [] Strict: Ratio<i64> => f64, ratio_to_f64;
    [X: Exact] Widening: X => f64, |exact: X| ratio_to_f64(exact.to_ratio());
}

/// The number that an operator uses when its quantity is borrowed: a copy of a scalar, or a reference
/// to an array.
pub trait BorrowedForm<'a> {
    type Output;

    fn borrowed_form(&'a self) -> Self::Output;
}

impl<T: Number> BorrowedForm<'_> for T {
    type Output = T;

    #[inline(always)]
    fn borrowed_form(&self) -> T {
        self.clone()
    }
}
