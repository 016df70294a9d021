//! A tagged quantity to the right of one that has no tag, in a sum or a comparison.
//!
//! Only a `TemperatureInterval` may stand there. If the others did not implement `QuantityLike`,
//! the error would say only that. So they implement it, with units that fail the next check, whose
//! error names the tag.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

use super::join::JoinsUntagged;
use super::{PlainTag, Tagged, TemperatureInterval};
use crate::dimension::{Dimension, HasDimension};
use crate::dynamic::{DimensionedQuantity, Summand};
use crate::operation::{Adding, Comparing, TakingRatio};
use crate::quantity::ops::{AnyRole, Comparand, QuantityLike};
use crate::quantity::{Divisor, Quantity};
use crate::sealed::Sealed;
use crate::units::Units;

macro_rules! right_side {
    ($([$($life:lifetime)?] [$($borrow:tt)?];)*) => {$(
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$($life,)? T, D, U> QuantityLike for $(&$life)? Tagged<TemperatureInterval, Quantity<T, D, U>>
        where
            $(&$life)? Quantity<T, D, U>: QuantityLike,
        {
            type Number = <$(&$life)? Quantity<T, D, U> as QuantityLike>::Number;
            type Units = U;
            type Role = Shift<TemperatureInterval>;

            #[inline(always)]
            fn into_number(self) -> Self::Number {
                ($($borrow)? self.quantity).into_number()
            }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$($life,)? K: PlainTag, T: Clone, D, U> QuantityLike for $(&$life)? Tagged<K, Quantity<T, D, U>> {
            type Number = T;
            type Units = HasTag<K, U>;
            type Role = ();

            fn into_number(self) -> T {
                self.value_ref().clone()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($life,)? K, T, D, U> Comparand for $(&$life)? Tagged<K, Quantity<T, D, U>> {
            type Number = T;
            type Dim = HasTag<K, U>;
            type Units = HasTag<K, U>;

            fn number(&self) -> &T {
                self.value_ref()
            }
        }
    )*};
}

right_side! {
    [] [];
    ['a] [&];
}

/// The role of a quantity tagged `K` that only moves one without a tag.
pub struct Shift<K>(PhantomData<K>);

// This never holds, and fails with the tag's name.
impl<K: JoinsUntagged<Comparing, ()>> AnyRole for Shift<K> {}

// Nor does this.
impl<K, Q> Divisor<Tagged<K, Q>> for TakingRatio
where
    K: JoinsUntagged<Comparing, Q>,
{
    type Quantity = K::Admitted;

    fn divisor(rhs: Tagged<K, Q>) -> K::Admitted {
        K::admit(rhs.quantity)
    }
}

// The `DimensionedQuantity` on the left has no tag either.
impl<Operation, K, Q, T, D> Summand<Operation, T, D> for Tagged<K, Q>
where
    K: JoinsUntagged<Adding, Q, Admitted: Summand<Operation, T, D>>,
{
    fn summand(self) -> DimensionedQuantity<T, D> {
        K::admit(self.quantity).summand()
    }
}

/// A stand-in for the units `U` or their dimension. It implements `Units` only if the tag `K`
/// compares with an untagged quantity. No tag does, so the error names the tag.
pub struct HasTag<K, U>(PhantomData<fn() -> (K, U)>);

type Admitted<K, U> = <K as JoinsUntagged<Comparing, U>>::Admitted;

impl<K: JoinsUntagged<Comparing, U, Admitted: Units> + 'static, U: 'static> Units for HasTag<K, U> {
    type Dim = <Admitted<K, U> as Units>::Dim;
    type List = <Admitted<K, U> as Units>::List;
    type Nature = <Admitted<K, U> as Units>::Nature;
    type Preference = <Admitted<K, U> as Units>::Preference;
    type Free = <Admitted<K, U> as Units>::Free;
    type Rigidity = <Admitted<K, U> as Units>::Rigidity;
    const VALUE: Self = Self(PhantomData);
}

impl<K: JoinsUntagged<Comparing, U, Admitted: Units> + 'static, U: 'static> Dimension
    for HasTag<K, U>
{
    type List = <<Admitted<K, U> as Units>::Dim as Dimension>::List;
}

#[doc(hidden)]
impl<K: JoinsUntagged<Comparing, U, Admitted: Units>, U> HasDimension for HasTag<K, U> {
    type Dimension = <Admitted<K, U> as Units>::Dim;
}

impl<K, U> Sealed for HasTag<K, U> {}
impl<K, U> Copy for HasTag<K, U> {}

impl<K, U> Clone for HasTag<K, U> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, U> Default for HasTag<K, U> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<K, U> Display for HasTag<K, U> {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

impl<K, U> Debug for HasTag<K, U> {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}
