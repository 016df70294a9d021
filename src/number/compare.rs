//! Comparing two numbers.

use core::cmp::Ordering;

use num_rational::Ratio;

use super::{Mix, Real, Scaling, Width};

/// A method of `PartialOrd`. Each goes to the number's own, as a vector's `<` is more than its
/// `partial_cmp` tells.
pub trait Question {
    type Answer;

    fn ask<T: PartialOrd>(left: &T, right: &T) -> Self::Answer;
}

macro_rules! questions {
    ($($question:ident: $method:ident -> $answer:ty;)*) => {$(
        pub struct $question;

        impl Question for $question {
            type Answer = $answer;

            #[inline(always)]
            fn ask<T: PartialOrd>(left: &T, right: &T) -> $answer {
                T::$method(left, right)
            }
        }
    )*};
}

questions! {
    PartialCmp: partial_cmp -> Option<Ordering>;
    Less: lt -> bool;
    AtMost: le -> bool;
    Greater: gt -> bool;
    AtLeast: ge -> bool;
}

/// What stands in for the float `coarse` when it is compared with `fine`, in the unit of that.
///
/// One float is below another only if it is so in both units, and else the two are equal. A
/// conversion that overflows or underflows has no say.
#[inline(always)]
pub(super) fn beside<R: Real>(coarse: R, fine: R, there: impl Scaling, back: impl Scaling) -> R {
    let (image, returned) = (coarse.scaled_by(there), fine.scaled_by(back));
    let [x, y] = [coarse.nearest_f64(), fine.nearest_f64()];
    let [x_there, y_back] = [image.nearest_f64(), returned.nearest_f64()];

    let smallest = if R::IS_SINGLE { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE };
    let smallest = if back.steps_f64().keep_zero() { smallest } else { 0.0 };
    let has_a_say = (y_back.abs() >= smallest) & y_back.is_finite();
    let disagree = ((x_there < y) & (x > y_back)) | ((x_there > y) & (x < y_back));
    if has_a_say & ((coarse == returned) | disagree) {
        fine
    } else if y.is_infinite() & x.is_finite() {
        // Any finite number compares rightly with an infinite one.
        coarse
    } else {
        image
    }
}

/// [`Mix`] for borrowed numbers. One type needs no bound at all, so that `#[derive(PartialEq)]`
/// works on a generic struct of quantities.
#[diagnostic::on_unimplemented(
    message = "the number types `{Self}` and `{Rhs}` do not mix",
    label = "`{Self}` against `{Rhs}`",
    note = "change one quantity with `.cast::<T>()`, or a bare number with `as`; in generic code, write a constant as `T::literal(0.5)`"
)]
pub trait Comparands<Rhs> {
    type Common;

    fn with<A>(&self, rhs: &Rhs, ask: impl FnOnce(&Self::Common, &Self::Common) -> A) -> A;
}

impl<T> Comparands<T> for T {
    type Common = T;

    #[inline(always)]
    fn with<A>(&self, rhs: &T, ask: impl FnOnce(&T, &T) -> A) -> A {
        ask(self, rhs)
    }
}

macro_rules! comparands {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Comparands<$right> for $left {
            type Common = <Self as Mix<$right>>::Left;

            #[inline]
            fn with<A>(&self, rhs: &$right, ask: impl FnOnce(&Self::Common, &Self::Common) -> A) -> A {
                ask(&<Self as Mix<$right>>::left(*self), &<Self as Mix<$right>>::right(*rhs))
            }
        }
    )*};
}

comparands! {
    [I: Width] I, Ratio<I>;
    [I: Width] Ratio<I>, I;
    [] i64, f64;
    [] f64, i64;
    [] Ratio<i64>, f64;
    [] f64, Ratio<i64>;
}
