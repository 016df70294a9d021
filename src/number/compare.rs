//! Comparing two numbers.

use core::cmp::Ordering;

use num_rational::Ratio;

use super::{Mix, Width};

/// A method of `PartialOrd`. Each goes to the number's own, as a vector's `<` is more than its
/// `partial_cmp` tells.
pub trait Comparison {
    type Output;

    /// The side on which the result depends: `>=` holds unless the left side is `Less`.
    const DEPENDS_ON: Ordering;

    fn apply<T: PartialOrd>(left: &T, right: &T) -> Self::Output;
}

macro_rules! comparisons {
    ($($comparison:ident: $method:ident -> $output:ty, $side:ident;)*) => {$(
        pub struct $comparison;

        impl Comparison for $comparison {
            type Output = $output;

            const DEPENDS_ON: Ordering = Ordering::$side;

            #[inline(always)]
            fn apply<T: PartialOrd>(left: &T, right: &T) -> $output {
                T::$method(left, right)
            }
        }
    )*};
}

comparisons! {
    PartialCmp: partial_cmp -> Option<Ordering>, Less;
    Less: lt -> bool, Less;
    AtMost: le -> bool, Greater;
    Greater: gt -> bool, Greater;
    AtLeast: ge -> bool, Less;
}

/// [`Mix`] for borrowed numbers. One type needs no bound at all, so that `#[derive(PartialEq)]`
/// works on a generic struct of quantities.
#[diagnostic::on_unimplemented(
    message = "the number types `{Self}` and `{Rhs}` do not mix",
    label = "`{Self}` against `{Rhs}`",
    note = "`0.0 * unit` is always an `f64`, and `0 * unit` an `i64`; write `unit * 0.0`, which takes the type of the other side, or `ZERO`",
    note = "change one quantity with `.cast::<T>()`, or a bare number with `as`; in generic code, write a constant as `T::literal(0.5)`"
)]
pub trait Comparands<Rhs> {
    /// The type in which the two are compared.
    type Common;

    /// Calls `test` with both numbers in that type.
    fn with<A>(&self, rhs: &Rhs, test: impl FnOnce(&Self::Common, &Self::Common) -> A) -> A;
}

impl<T> Comparands<T> for T {
    type Common = T;

    #[inline(always)]
    fn with<A>(&self, rhs: &T, test: impl FnOnce(&T, &T) -> A) -> A {
        test(self, rhs)
    }
}

macro_rules! comparands {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Comparands<$right> for $left {
            type Common = <Self as Mix<$right>>::Left;

            #[inline]
            fn with<A>(&self, rhs: &$right, test: impl FnOnce(&Self::Common, &Self::Common) -> A) -> A {
                test(&<Self as Mix<$right>>::left(*self), &<Self as Mix<$right>>::right(*rhs))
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
