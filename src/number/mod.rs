//! The numbers that a quantity can hold, and how they combine.

mod arithmetic;
mod cast;
mod compare;
mod exact;
mod failure;
mod float;
#[cfg(any(feature = "std", feature = "libm"))]
mod function;
mod legs;
mod limits;
mod logarithm;
mod mix;
mod operator;
mod ordered;
mod power;
mod real;
mod scaling;
mod steps;
mod vet;

use core::ops::{Add, Div, Mul, Rem, Sub};

pub use arithmetic::{Arithmetic, FitsInPlace, Total, Update};
pub use cast::CastFrom;
pub use compare::{AtLeast, AtMost, Comparands, Greater, Less, PartialCmp, Question};
pub(crate) use exact::for_each_integer;
pub use exact::{Exact, Exactness, Width};
pub use failure::{Failure, Operands, short_name};
#[cfg(any(feature = "std", feature = "libm"))]
pub use function::Function;
pub use legs::{Coarse, ConstantLegs, ConstantMeeting, Direct, Leg, Plan, across};
pub use limits::{Limits, NonFinite};
pub use logarithm::{exp10, log10};
pub use mix::{BorrowedForm, Mix, Strict, Widening};
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
pub use operator::Assign;
pub use operator::{Calculation, DivideExactly, ExactlyDividing, Operator};
#[cfg(feature = "rust_decimal")]
pub use ordered::Truncated;
pub use ordered::{Ordered, order_across};
pub use power::{Reciprocate, Unity, WholePower};
pub use real::Real;
pub use scaling::{Rescale, Scaling, rescale_in_range};
pub use steps::{Between, ConstantSteps};
#[allow(unused_imports, reason = "only optional features use some")]
pub use vet::{Parts, Step, Trial, vet, vetted};
#[cfg(any(feature = "num-bigint", feature = "rust_decimal"))]
pub(crate) use {arithmetic::two_types, mix::mix_scalars};

use crate::factor::{Unfit, Wide};
use crate::operation::{Adding, Subtracting};

/// The operator on two numbers of one type. Generic code reaches a type's operators only through
/// these, so `Ratio` can put checked ones in their place.
macro_rules! own_operators {
    ($($name:ident: $operator:ident $symbol:tt;)*) => {$(
        #[doc(hidden)]
        #[inline(always)]
        #[track_caller]
        fn $name(left: Self, right: Self, _: impl Operands) -> <Self as $operator>::Output
        where
            Self: $operator,
        {
            left $symbol right
        }
    )*};
}

/// [`across`], which the floats replace with less for a debug build to do.
macro_rules! operators_across {
    ($($name:ident: $operator:ident $marker:ident;)*) => {$(
        #[doc(hidden)]
        #[inline(always)]
        fn $name<M: ConstantMeeting>(
            left: Self,
            right: Self,
            units: impl Operands,
        ) -> <Self as $operator>::Output
        where
            Self: Rescale + $operator<Output: Rescale>,
        {
            across::<M, $marker, Self>(left, right, units)
        }
    )*};
}

/// A type that can be the number of a quantity.
///
/// It is implemented for the primitive numbers and for [`Ratio`](crate::Ratio), and it is open. There
/// is nothing to write: two quantities of your type add, multiply and compare through your own operator
/// impls. To convert them, or to divide by one, also implement one of these:
///
/// - [`Real`], for a type that stands in for a float, such as a dual number.
/// - [`Rescale`], for any other, such as an interval or a fixed-point number.
///
/// Both have an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the number of a quantity",
    note = "in generic code, write `T: Real`; for a type of your own, implement `unitful::Number`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
pub trait Number: Clone {
    #[doc(hidden)]
    const NUMBER_EXACTNESS: Exactness = Exactness::Rounds;

    /// Set for a `Ratio`, and for a number that is made of them.
    #[doc(hidden)]
    const NUMBER_TRIAL: Option<Trial> = None;

    #[doc(hidden)]
    #[inline]
    fn number_parts(number: &Self) -> Parts {
        (Self::number_to_wide(number), None)
    }

    /// The value of an integer or a `Ratio`.
    #[doc(hidden)]
    #[inline]
    fn number_to_wide(_: &Self) -> Wide {
        Wide::UNDEFINED
    }

    /// The integer or the `Ratio` with this value.
    #[doc(hidden)]
    #[inline]
    fn number_from_wide(_: Wide) -> Result<Self, Unfit> {
        Err(Unfit::Undefined)
    }

    own_operators! {
        number_sum: Add +;
        number_difference: Sub -;
        number_product: Mul *;
        number_quotient: Div /;
        number_remainder: Rem %;
    }

    operators_across! {
        number_sum_across: Add Adding;
        number_difference_across: Sub Subtracting;
    }
}
