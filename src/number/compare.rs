//! Comparing two numbers that are in one unit.

use core::cmp::Ordering;

use num_rational::Ratio;

use super::{Mix, Width};

/// A question about two numbers of type `T`.
pub trait Relation<T> {
    type Answer;

    fn between(left: &T, right: &T) -> Self::Answer;
    fn given(ordering: Ordering) -> Self::Answer;
}

/// The question of `PartialEq`.
pub struct Equality;

/// The question of `PartialOrd`.
pub struct Order;

impl<T: PartialEq> Relation<T> for Equality {
    type Answer = bool;

    #[inline(always)]
    fn between(left: &T, right: &T) -> bool {
        left == right
    }

    #[inline(always)]
    fn given(ordering: Ordering) -> bool {
        ordering.is_eq()
    }
}

impl<T: PartialOrd> Relation<T> for Order {
    type Answer = Option<Ordering>;

    #[inline(always)]
    fn between(left: &T, right: &T) -> Option<Ordering> {
        left.partial_cmp(right)
    }

    #[inline(always)]
    fn given(ordering: Ordering) -> Option<Ordering> {
        Some(ordering)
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
