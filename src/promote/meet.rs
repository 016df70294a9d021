//! A sum, a difference or a remainder of two numbers in different units.

use core::ops::{Add, Rem, Sub};

use super::{Route, Sides};
use crate::convert::{ConversionError, Path};
use crate::number::{Number, Rescale, across};
use crate::operation::{Adding, Remainder, Subtracting};

/// The result of `Operation` on `Self` and `Rhs`, which have been through `Mix`, on the route `R`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
pub trait Meet<Operation, Rhs, R>: Sized {
    /// The type of the result.
    type Output;

    /// The result, unless it is exact and does not fit.
    fn try_meet(self, rhs: Rhs) -> Result<Self::Output, ConversionError>;

    /// The result, or a panic if it is exact and does not fit.
    #[inline]
    #[track_caller]
    fn meet(self, rhs: Rhs) -> Self::Output {
        ConversionError::unwrap(self.try_meet(rhs))
    }
}

macro_rules! rounding {
    ($($marker:ident $operator:ident => $function:path;)*) => {$(
        impl<T: Number + Rescale + $operator<Output: Rescale>, R: Route> Meet<$marker, T, R> for T {
            type Output = T::Output;

            #[inline(always)]
            fn try_meet(self, rhs: T) -> Result<T::Output, ConversionError> {
                Ok(Meet::<$marker, T, R>::meet(self, rhs))
            }

            #[inline(always)]
            fn meet(self, rhs: T) -> T::Output {
                $function(self, rhs, Sides::<R>::VALUE)
            }
        }
    )*};
}

rounding! {
    Adding Add => T::number_sum_across::<R>;
    Subtracting Sub => T::number_difference_across::<R>;
    Remainder Rem => across::<R, Remainder, T>;
}
