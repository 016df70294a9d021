//! The standard traits that a quantity takes over from its number.

use core::hash::{Hash, Hasher};
use core::iter::Sum;
use core::ops::{Add, Neg};

use num_traits::Zero;

use super::{Quantity, checked_ratio};
use crate::convert::{Path, Readings};
use crate::operation::Summing;
use crate::units::{Scalar, Supports, Units};

impl<T: Clone, D, U> Clone for Quantity<T, D, U> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::wrap(self.value.clone())
    }
}

impl<T: Copy, D, U> Copy for Quantity<T, D, U> {}

impl<T: Hash, D, U> Hash for Quantity<T, D, U> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl<T: Default, D, U: Units<Dim = D>> Default for Quantity<T, D, U> {
    #[inline]
    fn default() -> Self {
        Self::wrap(T::default())
    }
}

impl<T: Zero, D, U: Units<Dim = D, Nature = Scalar>> Zero for Quantity<T, D, U>
where
    Self: Add<Output = Self>,
{
    #[inline]
    fn zero() -> Self {
        Self::wrap(T::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<T: Sum, D, U: Supports<Summing>> Sum for Quantity<T, D, U> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        let numbers = InlineMap(
            quantities,
            #[inline(always)]
            |quantity: Self| quantity.value,
        );
        Self::wrap(checked_ratio::total(numbers, Readings::<U, U>::VALUE))
    }
}

impl<'a, T: Sum + Clone, D, U: Supports<Summing>> Sum<&'a Self> for Quantity<T, D, U> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        let numbers = InlineMap(
            quantities,
            #[inline(always)]
            |quantity: &Self| quantity.value.clone(),
        );
        Self::wrap(checked_ratio::total(numbers, Readings::<U, U>::VALUE))
    }
}

/// `Iterator::map`, without the calls that it adds for each item in a debug build.
struct InlineMap<I, F>(I, F);

impl<I: Iterator, F: Fn(I::Item) -> T, T> Iterator for InlineMap<I, F> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.0.next().map(&self.1)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    #[inline]
    fn fold<Total, G: FnMut(Total, T) -> Total>(self, start: Total, mut add: G) -> Total {
        let Self(items, map) = self;
        items.fold(
            start,
            #[inline(always)]
            move |total, item| add(total, map(item)),
        )
    }
}

impl<T: Neg, D, U: Units<Nature = Scalar>> Neg for Quantity<T, D, U> {
    type Output = Quantity<T::Output, D, U>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Quantity::wrap(-self.value)
    }
}

impl<T: Neg + Clone, D, U: Units<Nature = Scalar>> Neg for &Quantity<T, D, U> {
    type Output = Quantity<T::Output, D, U>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Quantity::wrap(-self.value.clone())
    }
}
