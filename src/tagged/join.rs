//! Which tags may be combined in a sum or a comparison, and the tag of the result.
//!
//! A rule hands on the quantity of the right side as an associated type. If the tags may not be
//! combined, there is no such type, so the compiler does not go on to report the dimensions too.

use super::{PlainTag, Tag, Tagged, TemperatureInterval};
use crate::number::Number;
use crate::operation::{
    Adding, Comparing, Dividing, FromZero, Remainder, Shifting, Subtracting, TakingSign,
};
use crate::quantity::Quantity;
use crate::quantity::ops::operand::UnitAsQuantity;
use crate::units::{ContextUnits, FixedUnits, FreeUnits};

/// In the place of the tag of a quantity that has none.
pub struct Untagged;

/// `Q` with this tag, or `Q` itself for [`Untagged`].
pub trait WithTag<Q> {
    type Output;

    fn attach(quantity: Q) -> Self::Output;
}

impl<K: Tag, Q> WithTag<Q> for K {
    type Output = Tagged<K, Q>;

    #[inline(always)]
    fn attach(quantity: Q) -> Tagged<K, Q> {
        Tagged::wrap(quantity)
    }
}

impl<Q> WithTag<Q> for Untagged {
    type Output = Q;

    #[inline(always)]
    fn attach(quantity: Q) -> Q {
        quantity
    }
}

/// The right side of an operation, as its tag and the rest.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity with the same tag",
    label = "this is not a quantity",
    note = "a unit alone is not a quantity: write `(1.0 * unit).tagged(tag)`"
)]
pub trait TagAndRest {
    type Tag;
    type Rest;
    /// The rest, without the reference to it that `Self` may be.
    type Borrowed;

    fn into_rest(self) -> Self::Rest;
    fn borrow_rest(&self) -> &Self::Borrowed;
}

macro_rules! tag_and_rest {
    ($(
        [$($generics:tt)*] $side:ty => $tag:ty, $rest:ty, $borrowed:ty:
        |$this:ident| $into:expr, $borrow:expr;
    )*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> TagAndRest for $side {
            type Tag = $tag;
            type Rest = $rest;
            type Borrowed = $borrowed;

            #[inline(always)]
            fn into_rest($this) -> $rest {
                $into
            }

            #[inline(always)]
            fn borrow_rest(&$this) -> &$borrowed {
                $borrow
            }
        }
    )*};
}

tag_and_rest! {
    [K, Q] Tagged<K, Q> => K, Q, Q: |self| self.quantity, &self.quantity;
    ['a, K, Q] &'a Tagged<K, Q> => K, &'a Q, Q: |self| &self.quantity, &self.quantity;
    [T, D, U] Quantity<T, D, U> => Untagged, Self, Self: |self| self, self;
    [T, D, U] &Quantity<T, D, U> => Untagged, Self, Self: |self| self, self;
    [N: Number] N => Untagged, N, N: |self| self, self;
    // These never apply. Without them the compiler would take a unit for a number, and go on.
    [List: UnitAsQuantity, D, P] FreeUnits<List, D, P> => Untagged, Self, Self: |self| self, self;
    [U: UnitAsQuantity, Context] ContextUnits<U, Context> => Untagged, Self, Self: |self| self, self;
    [U: UnitAsQuantity] FixedUnits<U> => Untagged, Self, Self: |self| self, self;
}

/// The tag of `Operation` with the tag `Left` on the left, and a `Q` with this tag on the right.
#[diagnostic::on_unimplemented(
    message = "cannot mix a quantity tagged `{Left}` with one tagged `{Self}`",
    label = "the tags differ",
    note = "if the two are alike after all, change one tag with `.untagged().tagged({Left})`"
)]
pub trait JointTag<Operation, Left, Q> {
    type Tag;
    /// `Q`.
    type Admitted;

    fn admit(quantity: Q) -> Self::Admitted;
    fn admit_borrowed(quantity: &Q) -> &Self::Admitted;
}

/// [`JointTag`], for this tag on one side and none on the other.
#[diagnostic::on_unimplemented(
    message = "cannot mix a quantity tagged `{Self}` with one that has no tag",
    label = "only one side is tagged `{Self}`",
    note = "tag the other side with `.tagged({Self})`, or drop the tag with `.untagged()`",
    note = "a product or a quotient has no tag, and a bare number needs a unit first",
    note = "a tag changes no number: for an angular velocity, first convert a frequency with `.to_via(u!(\"rad/s\"), Cycles)`"
)]
pub trait JoinsUntagged<Operation, Q> {
    type Tag;
    type Admitted;

    fn admit(quantity: Q) -> Self::Admitted;
    fn admit_borrowed(quantity: &Q) -> &Self::Admitted;
}

macro_rules! rules {
    ($([$($generics:tt)*] $rule:path, for $tag:ty => $result:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $rule for $tag {
            type Tag = $result;
            type Admitted = Q;

            #[inline(always)]
            fn admit(quantity: Q) -> Q {
                quantity
            }

            #[inline(always)]
            fn admit_borrowed(quantity: &Q) -> &Q {
                quantity
            }
        }
    )*};
}

// Two equal tags combine. An interval can also be added to any temperature, which keeps its own tag.
// `Shifting` stands for `+=` and `-=`, whose result must have the tag on the left.
rules! {
    [Operation, K, Q] JointTag<Operation, K, Q>, for K => K;
    [K: PlainTag, Q] JointTag<Adding, K, Q>, for TemperatureInterval => K;
    [K: PlainTag, Q] JointTag<Subtracting, K, Q>, for TemperatureInterval => K;
    [K: PlainTag, Q] JointTag<Shifting, K, Q>, for TemperatureInterval => K;
    [K: PlainTag, Q] JointTag<Adding, TemperatureInterval, Q>, for K => K;
    [Q] JoinsUntagged<Adding, Q>, for TemperatureInterval => Untagged;
}

impl<Operation, K: Tag + JoinsUntagged<Operation, Q>, Q> JointTag<Operation, K, Q> for Untagged {
    type Tag = K::Tag;
    type Admitted = K::Admitted;

    #[inline(always)]
    fn admit(quantity: Q) -> K::Admitted {
        K::admit(quantity)
    }

    #[inline(always)]
    fn admit_borrowed(quantity: &Q) -> &K::Admitted {
        K::admit_borrowed(quantity)
    }
}

/// What an [operation](crate::generic::op) takes as its second quantity, when the first has the tag
/// `K`. The library alone implements it.
///
/// That is a quantity with the same tag, or a reference to one. A `TemperatureInterval` also adds to
/// and subtracts from any temperature, and `copysign` takes any tag or none.
///
/// ```
/// use unitful::generic::{Argument, TaggedOperand, op};
/// use unitful::prelude::*;
/// use unitful::{Tagged, tags::Torque};
///
/// type NewtonMeters = u!("N m");
///
/// fn limited<L>(demand: Tagged<Torque, Qty<NewtonMeters>>, limit: L) -> f64
/// where
///     L: TaggedOperand<op::Comparing, Torque, Quantity: Argument<f64, NewtonMeters, op::Comparing>>,
/// {
///     demand.min(limit).value()
/// }
///
/// let limit = (0.2 * u!("kN m")).tagged(Torque);
/// assert_eq!(limited((300.0 * u!("N m")).tagged(Torque), limit), 200.0);
/// ```
pub trait TaggedOperand<Operation, K> {
    /// The tag of the result.
    #[doc(hidden)]
    type Tag;

    /// `Self` without its tag.
    type Quantity;

    #[doc(hidden)]
    fn into_quantity(self) -> Self::Quantity;
}

#[doc(hidden)]
impl<Rhs: TagAndRest, K> TaggedOperand<TakingSign, K> for Rhs {
    type Tag = K;
    type Quantity = Rhs::Rest;

    #[inline(always)]
    fn into_quantity(self) -> Rhs::Rest {
        self.into_rest()
    }
}

/// An operation whose two sides need tags that go together.
pub trait JoinsTags {}

macro_rules! joins_tags {
    ($($operation:ident)*) => {$(
        impl JoinsTags for $operation {}
    )*};
}

joins_tags!(Adding Subtracting Shifting Remainder Comparing Dividing FromZero);

#[doc(hidden)]
impl<Rhs: TagAndRest, Operation: JoinsTags, K> TaggedOperand<Operation, K> for Rhs
where
    Rhs::Tag: JointTag<Operation, K, Rhs::Rest>,
{
    type Tag = <Rhs::Tag as JointTag<Operation, K, Rhs::Rest>>::Tag;
    type Quantity = <Rhs::Tag as JointTag<Operation, K, Rhs::Rest>>::Admitted;

    #[inline(always)]
    fn into_quantity(self) -> Self::Quantity {
        Rhs::Tag::admit(self.into_rest())
    }
}
