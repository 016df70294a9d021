//! Comparing numbers across units.

use core::cmp::Ordering;

use num_rational::Ratio;
use num_traits::{One, Zero};
use typenum::{False, True};

use super::{Path, Readings};
use crate::list::{IsSame, SameList};
use crate::number::{
    Comparands, Comparison, ConstantSteps, Rescale, Width, for_each_integer, order_across,
};
use crate::units::{MayMeet, Units};

// The right side is `Self` in these two, so that the compiler waits for it rather than guessing
// its type.

/// Whether a `T` in the units `U` equals `Self` in the units `V`.
pub trait EqualAcross<T, U, V> {
    fn equals(left: &T, right: &Self) -> bool;
}

impl<Rhs, T, U: Units, V: Units> EqualAcross<T, U, V> for Rhs
where
    T: Comparands<Rhs, Common: PartialEq>,
    U::List: SameList<V::List, Output: InOneUnit<T::Common, U, V>>,
{
    #[inline(always)]
    fn equals(left: &T, right: &Rhs) -> bool {
        left.with(
            right,
            #[inline(always)]
            |left, right| {
                IsSame::<U::List, V::List>::compare(left, right, Ordering::Less, PartialEq::eq)
            },
        )
    }
}

/// Compares a `T` in the units `U` and `Self` in the units `V`.
pub trait OrderAcross<T, U, V> {
    fn answer<Q: Comparison>(left: &T, right: &Self) -> Q::Output;
}

impl<Rhs, T, U: Units, V: Units> OrderAcross<T, U, V> for Rhs
where
    T: Comparands<Rhs, Common: PartialOrd>,
    U::List: SameList<V::List, Output: InOneUnit<T::Common, U, V>>,
{
    #[inline(always)]
    fn answer<Q: Comparison>(left: &T, right: &Rhs) -> Q::Output {
        left.with(
            right,
            #[inline(always)]
            |left, right| IsSame::<U::List, V::List>::compare(left, right, Q::DEPENDS_ON, Q::apply),
        )
    }
}

/// [`CompareAcross`], unless `Self` is `True` because the units are the same. Only different units
/// are asked whether they may meet, so that generic ones give one error and not two.
pub trait InOneUnit<T, U, V> {
    fn compare<A>(left: &T, right: &T, first: Ordering, test: impl FnOnce(&T, &T) -> A) -> A;
}

impl<T, U, V> InOneUnit<T, U, V> for True {
    #[inline(always)]
    fn compare<A>(left: &T, right: &T, _: Ordering, test: impl FnOnce(&T, &T) -> A) -> A {
        test(left, right)
    }
}

impl<T: CompareAcross, U: Units + MayMeet<V>, V: Units> InOneUnit<T, U, V> for False {
    #[inline(always)]
    fn compare<A>(left: &T, right: &T, first: Ordering, test: impl FnOnce(&T, &T) -> A) -> A {
        left.compare_side_first::<U, V, A>(right, first, test)
    }
}

/// A number that compares across units.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`"
)]
pub trait CompareAcross: Sized {
    /// Calls `test` with two numbers that compare as `self` in `U` and `rhs` in `V` do.
    fn compare_across<U: Units, V: Units, A>(
        &self,
        rhs: &Self,
        test: impl FnOnce(&Self, &Self) -> A,
    ) -> A;

    /// The same, and quicker if `test` depends only on whether the order is `first`.
    #[inline(always)]
    fn compare_side_first<U: Units, V: Units, A>(
        &self,
        rhs: &Self,
        _first: Ordering,
        test: impl FnOnce(&Self, &Self) -> A,
    ) -> A {
        self.compare_across::<U, V, A>(rhs, test)
    }
}

/// A number that rounds, or whose parts all do, so that it can be compared in any unit.
#[diagnostic::on_unimplemented(
    message = "numbers of the type `{Self}` cannot be compared across units",
    note = "bring both sides to one unit with `.to(unit)` first"
)]
pub trait Rounds: Clone {
    /// Converts this number along `P` for a comparison with `fine`. Returns `fine` itself if they
    /// differ only by rounding.
    fn convert_to_compare<P: Path>(self, fine: &Self) -> Self;

    /// Calls `test` with two numbers that compare as `self` and `fine` do.
    #[inline(always)]
    fn compare_along<P: Path, A>(
        &self,
        fine: &Self,
        _first: Ordering,
        test: impl FnOnce(&Self, &Self) -> A,
    ) -> A {
        test(&self.clone().convert_to_compare::<P>(fine), fine)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Rescale + Clone + PartialEq> Rounds for T {
    #[inline(always)]
    fn convert_to_compare<P: Path>(self, fine: &Self) -> Self {
        T::rescale_to_compare(self, fine, P::VALUE, P::Reverse::VALUE)
    }

    #[inline(always)]
    fn compare_along<P: Path, A>(
        &self,
        fine: &Self,
        first: Ordering,
        test: impl FnOnce(&Self, &Self) -> A,
    ) -> A {
        match T::rescale_to_constants(self, fine, P::VALUE, P::Reverse::VALUE, first) {
            Some([coarse, fine]) => test(&coarse, &fine),
            None => test(&self.clone().convert_to_compare::<P>(fine), fine),
        }
    }
}

impl<T: Rounds> CompareAcross for T {
    #[inline(always)]
    fn compare_across<U: Units, V: Units, A>(&self, rhs: &T, test: impl FnOnce(&T, &T) -> A) -> A {
        self.compare_side_first::<U, V, A>(rhs, Ordering::Less, test)
    }

    #[inline(always)]
    fn compare_side_first<U: Units, V: Units, A>(
        &self,
        rhs: &T,
        first: Ordering,
        test: impl FnOnce(&T, &T) -> A,
    ) -> A {
        if const { Readings::<U, V>::CONVERSION.is_identity() } {
            test(self, rhs)
        } else if const { Readings::<U, V>::CONVERSION.compares_in_target() } {
            self.compare_along::<Readings<U, V>, A>(rhs, first, test)
        } else {
            rhs.compare_along::<Readings<V, U>, A>(self, first.reverse(), |coarse, fine| {
                test(fine, coarse)
            })
        }
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? CompareAcross for $number {
            #[inline]
            fn compare_across<U: Units, V: Units, A>(
                &self,
                rhs: &Self,
                test: impl FnOnce(&Self, &Self) -> A,
            ) -> A {
                let ordering = order_across::<Readings<U, V>, Self>(*self, *rhs);
                compare_in_order(ordering, [Self::zero(), Self::one()], test)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

/// Calls `test` with two numbers that are in this `ordering`, given a `low` number and a `high` one.
#[inline(always)]
pub fn compare_in_order<X, A>(
    ordering: Ordering,
    [low, high]: [X; 2],
    test: impl FnOnce(&X, &X) -> A,
) -> A {
    let number = |is_high| if is_high { &high } else { &low };
    test(number(ordering.is_gt()), number(ordering.is_lt()))
}
