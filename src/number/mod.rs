//! The numbers that a quantity can hold, and how they combine.

mod accumulator;
mod arithmetic;
mod calculable;
mod cast;
mod compare;
mod exact;
mod failure;
pub mod fixed_point;
mod float;
#[cfg(any(feature = "std", feature = "libm"))]
mod function;
mod legs;
mod limits;
mod logarithm;
mod mix;
mod near_tie;
mod observe;
mod operator;
mod ordered;
mod power;
mod real;
mod rescale;
mod run;
mod scaling;
mod step;
mod steps;
mod validate;
mod working;

use core::ops::{Add, Div, Mul, Rem, RemAssign, Sub};

pub use accumulator::Accumulator;
pub use arithmetic::{Arithmetic, FitsInPlace, Update};
pub use calculable::DynArithmetic;
pub use cast::CastFrom;
pub use compare::{AtLeast, AtMost, Comparands, Comparison, Greater, Less, PartialCmp};
pub(crate) use exact::for_each_integer;
pub use exact::{Exact, Width};
pub use failure::{Failure, Operands, short_name};
pub use fixed_point::FixedPoint;
#[cfg(any(feature = "std", feature = "libm"))]
pub use function::Function;
pub use legs::{Coarse, ConstantLegs, ConstantMeeting, Direct, Leg, Plan, across};
pub use limits::{Limits, NonFinite};
pub use logarithm::{exp10, log10};
pub use mix::{BorrowedForm, Mix, Strict, Widening};
pub use operator::{Assign, Calculation, DivideExactly, ExactlyDividing, Operator};
pub use ordered::{Ordered, order_across};
pub use power::{Reciprocate, Unity};
#[allow(unused_imports, reason = "only optional features use it")]
pub use real::Floats;
pub use real::Real;
pub use rescale::{Rescale, rescale_checked};
pub use scaling::Scaling;
pub use step::{Exactness, Parts, Step, Trial};
pub use steps::{Between, ConstantSteps, Prepared, ScalingSteps};
#[allow(unused_imports, reason = "only optional features use some")]
pub use validate::{validate, validated_result};
pub use working::Working;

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
/// The primitive numbers and [`Ratio`](crate::Ratio) implement it, and so can your type. There is
/// nothing to write: two quantities of your type then add, multiply and compare through your own
/// operators. To convert them as well, see [`impl_number!`](crate::impl_number).
///
/// ```
/// use unitful::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Reading(&'static str);
///
/// impl Number for Reading {}
///
/// assert_eq!((u!("V") * Reading("overload")).value(), Reading("overload"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the number of a quantity",
    note = "in generic code, write `T: Real`; for a type of your own, implement `unitful::Number`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
pub trait Number: Clone {
    /// `dividend % divisor`, wherever a quantity needs a remainder. Override it if your type's own
    /// `%` is only a placeholder.
    #[inline(always)]
    #[track_caller]
    fn remainder_of(dividend: Self, divisor: Self) -> <Self as Rem>::Output
    where
        Self: Rem,
    {
        dividend % divisor
    }

    /// `dividend %= divisor`. Override it together with [`remainder_of`](Self::remainder_of).
    #[inline(always)]
    #[track_caller]
    fn assign_remainder(dividend: &mut Self, divisor: Self)
    where
        Self: RemAssign,
    {
        *dividend %= divisor;
    }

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
    }

    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn number_remainder(left: Self, right: Self, _: impl Operands) -> <Self as Rem>::Output
    where
        Self: Rem,
    {
        Self::remainder_of(left, right)
    }

    operators_across! {
        number_sum_across: Add Adding;
        number_difference_across: Sub Subtracting;
    }
}
