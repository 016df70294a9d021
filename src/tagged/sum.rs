//! Sums and comparisons with a tagged quantity on the left.

use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Rem, RemAssign, Sub, SubAssign};

use super::join::{JointTag, TagAndRest, WithTag};
use super::{Tagged, TaggedOperand};
use crate::convert::ConversionError;
use crate::operation::{Adding, Comparing, Remainder, Shifting, Subtracting};
use crate::quantity::Quantity;
use crate::quantity::ops::OperandOf;

macro_rules! additive {
    ($(
        $marker:ident: $operator:ident $method:ident,
        $in_place:ident: $assign:ident $assign_method:ident;
    )*) => {$(
        additive!(@ $marker $operator $method [] []);
        additive!(@ $marker $operator $method ['a] [&]);

        #[doc(hidden)]
        impl<K, Q, Rhs: TaggedOperand<$in_place, K>> $assign<Rhs> for Tagged<K, Q>
        where
            Q: $assign<Rhs::Quantity>,
        {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                self.quantity.$assign_method(rhs.into_quantity());
            }
        }
    )*};
    // With a bare `Q` behind the reference, the compiler would try `Tagged` inside `Tagged` forever.
    (@ $marker:ident $operator:ident $method:ident [$($life:lifetime)?] [$($borrow:tt)?]) => {
        #[doc(hidden)]
        impl<$($life,)? K, T, D, U, Rhs, Sum> $operator<Rhs>
            for $(&$life)? Tagged<K, Quantity<T, D, U>>
        where
            Rhs: TaggedOperand<$marker, K, Tag: WithTag<Sum>>,
            $(&$life)? Quantity<T, D, U>: $operator<Rhs::Quantity, Output = Sum>,
        {
            type Output = <Rhs::Tag as WithTag<Sum>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                Rhs::Tag::attach($operator::$method($($borrow)? self.quantity, rhs.into_quantity()))
            }
        }
    };
}

additive! {
    Adding: Add add, Shifting: AddAssign add_assign;
    Subtracting: Sub sub, Shifting: SubAssign sub_assign;
    Remainder: Rem rem, Remainder: RemAssign rem_assign;
}

type Compared<K, Rhs> =
    <<Rhs as TagAndRest>::Tag as JointTag<Comparing, K, <Rhs as TagAndRest>::Borrowed>>::Admitted;

#[doc(hidden)]
impl<K, Q, Rhs: TagAndRest> PartialEq<Rhs> for Tagged<K, Q>
where
    Rhs::Tag: JointTag<Comparing, K, Rhs::Borrowed>,
    Q: PartialEq<Compared<K, Rhs>>,
{
    #[inline(always)]
    fn eq(&self, rhs: &Rhs) -> bool {
        self.quantity.eq(Rhs::Tag::admit_borrowed(rhs.borrow_rest()))
    }
}

macro_rules! order {
    ($($method:ident -> $answer:ty),*) => {$(
        #[inline(always)]
        fn $method(&self, rhs: &Rhs) -> $answer {
            self.quantity.$method(Rhs::Tag::admit_borrowed(rhs.borrow_rest()))
        }
    )*};
}

#[doc(hidden)]
impl<K, Q, Rhs: TagAndRest> PartialOrd<Rhs> for Tagged<K, Q>
where
    Rhs::Tag: JointTag<Comparing, K, Rhs::Borrowed>,
    Q: PartialOrd<Compared<K, Rhs>>,
{
    order!(partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
}

impl<K, Q: Eq> Eq for Tagged<K, Q> {}

impl<K, Q: Ord> Ord for Tagged<K, Q> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.quantity.cmp(&other.quantity)
    }
}

macro_rules! fallible {
    ($($marker:ident $method:ident),*) => {
        /// # Sums that can fail
        impl<K, T, D, U> Tagged<K, Quantity<T, D, U>> {$(
            #[doc = like!($method)]
            ///
            /// # Errors
            ///
            /// If an exact result does not fit its number type.
            #[inline]
            pub fn $method<Rhs, Sum>(self, rhs: Rhs) -> Result<Sum, ConversionError>
            where
                Rhs: OperandOf<Self, $marker, Output = Sum>,
            {
                rhs.operate_on(self)
            }
        )*}

        $(
            #[doc(hidden)]
            impl<K, T, D, U, Rhs, Sum> OperandOf<Tagged<K, Quantity<T, D, U>>, $marker> for Rhs
            where
                Rhs: TaggedOperand<$marker, K, Tag: WithTag<Sum>>,
                Rhs::Quantity: OperandOf<Quantity<T, D, U>, $marker, Output = Sum>,
            {
                type Output = <Rhs::Tag as WithTag<Sum>>::Output;

                #[inline]
                fn operate_on(self, left: Tagged<K, Quantity<T, D, U>>) -> Result<Self::Output, ConversionError> {
                    self.into_quantity().operate_on(left.quantity).map(Rhs::Tag::attach)
                }
            }
        )*
    };
}

fallible!(Adding try_add, Subtracting try_sub);
