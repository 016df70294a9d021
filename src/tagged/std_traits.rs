//! The traits that a tagged quantity takes over from its quantity.

use core::hash::{Hash, Hasher};
use core::iter::Sum;
use core::ops::{Add, Neg};

use num_traits::{ConstZero, Zero};

use super::{Tagged, TaggedOperand, TakesTag};
use crate::dimension::HasDimension;
use crate::operation::Comparing;
use crate::quantity::math::{Mean, MeanItem};
use crate::quantity::{HasUnits, Quantity, Spaced, SpacedTo};

impl<K, Q: Clone> Clone for Tagged<K, Q> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::wrap(self.quantity.clone())
    }
}

impl<K, Q: Copy> Copy for Tagged<K, Q> {}

impl<K, Q: Hash> Hash for Tagged<K, Q> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.quantity.hash(state);
    }
}

impl<K, T, D, U: TakesTag<K, D>> From<Quantity<T, D, U>> for Tagged<K, Quantity<T, D, U>> {
    #[inline(always)]
    fn from(quantity: Quantity<T, D, U>) -> Self {
        Self::wrap(quantity)
    }
}

impl<K, T, D, U> From<Tagged<K, Self>> for Quantity<T, D, U> {
    #[inline(always)]
    fn from(tagged: Tagged<K, Self>) -> Self {
        tagged.quantity
    }
}

impl<K, Q: Default> Default for Tagged<K, Q>
where
    Self: From<Q>,
{
    #[inline]
    fn default() -> Self {
        Self::wrap(Q::default())
    }
}

impl<K, Q: Zero> Zero for Tagged<K, Q>
where
    Self: From<Q> + Add<Output = Self>,
{
    #[inline]
    fn zero() -> Self {
        Self::wrap(Q::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.quantity.is_zero()
    }
}

impl<K, Q: ConstZero> ConstZero for Tagged<K, Q>
where
    Self: Zero,
{
    const ZERO: Self = Self::wrap(Q::ZERO);
}

impl<K, Q: Sum> Sum for Tagged<K, Q> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        Self::wrap(terms.map(Self::untagged).sum())
    }
}

impl<'a, K, Q: Sum<&'a Q>> Sum<&'a Self> for Tagged<K, Q> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        Self::wrap(terms.map(Self::untagged_ref).sum())
    }
}

impl<K, Q: Neg> Neg for Tagged<K, Q> {
    type Output = Tagged<K, Q::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Tagged::wrap(-self.quantity)
    }
}

impl<K, Q: Neg + Clone> Neg for &Tagged<K, Q> {
    type Output = Tagged<K, Q::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<K, Q: HasDimension> HasDimension for Tagged<K, Q> {
    type Dimension = Q::Dimension;
}

impl<K, Q: HasUnits> HasUnits for Tagged<K, Q> {
    type Units = Q::Units;
}

impl<K, Q: HasUnits> HasUnits for &Tagged<K, Q> {
    type Units = Q::Units;
}

impl<K, Q: Spaced> Spaced for Tagged<K, Q> {
    #[inline]
    fn point(self, end: Self, index: usize, steps: usize) -> Self {
        Self::wrap(self.quantity.point(end.quantity, index, steps))
    }
}

impl<K, Q: SpacedTo<End::Quantity>, End: TaggedOperand<Comparing, K>> SpacedTo<End>
    for Tagged<K, Q>
{
    #[inline]
    fn end(end: End) -> Self {
        Self::wrap(Q::end(end.into_quantity()))
    }
}

// The tag travels with the units. A slice is not `Sized`, as the units of every untagged quantity
// are, so this impl cannot overlap with theirs, which has no other bound on the units.
#[doc(hidden)]
impl<K, T: Mean<D, U>, D, U> Mean<D, [Tagged<K, U>]> for T {
    type Quantity = Tagged<K, T::Quantity>;

    #[inline(always)]
    fn mean_of(terms: impl Iterator<Item = Self>) -> Option<Self::Quantity> {
        <T as Mean<D, U>>::mean_of(terms).map(Tagged::wrap)
    }
}

macro_rules! mean_items {
    ($($item:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K, T: Copy, D, U> MeanItem<T, D, [Tagged<K, U>]> for $item {
            #[inline(always)]
            fn into_term(self) -> T {
                *self.value_ref()
            }
        }
    )*};
}

mean_items!(Tagged<K, Quantity<T, D, U>>, &Tagged<K, Quantity<T, D, U>>);
