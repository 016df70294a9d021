//! What vectors, matrices and arrays share.
//!
//! A container is no `Number`, which mixes only with its own type. It passes unchanged to its own
//! crate's operators, whether owned, a view or a reference, so units add no copy.

/// Makes `$this` a number of quantities. Its elements are `A`. `$other` is any container of the
/// same crate with the same elements, and `$more` are its further parameters. A scalar to its left
/// becomes a `$scalar` through `$wrap`.
macro_rules! container {
    ([$($generics:tt)*] $this:ty, with [$($more:tt)*] $other:ty, after $scalar:ty = $wrap:expr) => {
        container!(@form [$($generics)*] $this, [$($more)*] $other, $scalar = $wrap);
        container!(@form ['this, $($generics)*] &'this $this, [$($more)*] $other, $scalar = $wrap);
        container!(@update [$($generics)*] $this, [$($more)*] $other);

        // The result takes the place of a side that is owned.
        container!(@meet [$($generics)* $($more)*] $this, $other: $this, $other, |left, right| left, right);
        container!(@meet [$($generics)* $($more)*] $this, &$other: $this, $other, |left, right| left, right);
        container!(@meet ['this, $($generics)* $($more)*] &'this $this, &$other: &'this $this, $other, |left, right| left, right);
        container!(@meet [$($generics)* $($more)*] &$this, $other: $other, $this, |left, right| right, left);

        impl<$($generics)* P> Convert<P> for $this
        where
            Self: MapElements<Element = A>,
            A: Convert<P, Output: KeepsType<A>>,
        {
            type Output = <Self as MapElements>::Owned;

            #[inline]
            fn converted<const STRICT: bool>(self) -> Result<Self::Output, ConversionError> {
                <False as ConvertUnless<Self, P>>::convert_unless::<STRICT>(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* P: Path> Convert<P> for &$this
        where
            ListOf<P::From>: SameList<ListOf<P::To>, Output: ConvertUnless<Self, P>>,
        {
            type Output = <Stays<P> as ConvertUnless<Self, P>>::Output;

            #[inline]
            fn converted<const STRICT: bool>(self) -> Result<Self::Output, ConversionError> {
                Stays::<P>::convert_unless::<STRICT>(self)
            }
        }

        impl<$($generics)*> Rounds for $this
        where
            A: Rounds,
            Self: Clone + Pairs<Self, A>,
        {
            // No number of another shape compares with `fine`, in whatever unit.
            #[inline]
            fn convert_to_compare<P: Path>(mut self, fine: &Self) -> Self {
                if self.has_shape_of(fine) {
                    self.map_pairs(fine, |coarse, fine| coarse.convert_to_compare::<P>(&fine));
                }
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> DynConversion for $this
        where
            A: DynConversion,
            Self: MapElements<Element = A, Owned = Self>,
        {
            fn converted_by(self, conversion: &Conversion, infinities: Infinities) -> Result<Self, Unfit> {
                self.try_map_elements(|element| element.converted_by(conversion, infinities))
            }
        }

        crate::__stored!(pair [$($generics)*] $this);

        #[diagnostic::do_not_recommend]
        impl<'lent, $($generics)*> BorrowedForm<'lent> for $this
        where
            Self: 'lent,
        {
            type Output = &'lent Self;

            #[inline(always)]
            fn borrowed_form(&'lent self) -> &'lent Self {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> BorrowedForm<'_> for &$this {
            type Output = Self;

            #[inline(always)]
            fn borrowed_form(&self) -> Self {
                self
            }
        }
    };

    // All that holds alike for the container and for a reference to it.
    (@form [$($generics:tt)*] $this:ty, [$($more:tt)*] $other:ty, $scalar:ty = $wrap:expr) => {
        crate::__operators!(operand [$($generics)*] $this => $this, |self| self);
        divide_exactly!([$($generics)*] $this);

        mix!([$($generics)* $($more)*] $this, $other where [] => Self = identity, $other = identity;
            validate A where [Self: ValidatePairs<$other>,] ValidatePairs::<$other>::validate_pairs);
        mix!(['other, $($generics)* $($more)*] $this, &'other $other where []
            => Self = identity, &'other $other = identity;
            validate A where [Self: ValidatePairs<$other>,] ValidatePairs::<$other>::validate_pairs);
        mix!([$($generics)* N,] $this, N where [N: Number + Widen<A>] => Self = identity, A = N::widen;
            validate A where [Self: Elements<A>,] validate_with_scalar::<A>);
        mix!([$($generics)* N,] N, $this where [N: Number + Widen<A>]
            => $scalar = |scalar: N| $wrap(scalar.widen()), $this = identity;
            validate A where [$this: Elements<A>,] validate_after_scalar::<A>);

        right_of!(f32, f64, i64: [$($generics)*] $this);

        // The bare container, to the left of a quantity or a unit.
        crate::__left_operators!(any_quantity [$($generics)*] $this);
        crate::__left_operators!(borrowed_quantity [$($generics)*] $this);
        crate::__left_operators!(units [$($generics)*] $this => $this);
        crate::__operators!(tagged [$($generics)*] $this);
    };

    // A sum across units goes element by element, wherever the crate has the operator. `$host` is
    // the side that becomes the result, and `$guest` the other one without its reference.
    (
        @meet [$($generics:tt)*] $left:ty, $right:ty: $host:ty, $guest:ty,
        |$first:ident, $second:ident| $in_host:ident, $in_guest:ident
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* Operation, Route> Meet<Operation, $right, Route> for $left
        where
            A: Meet<Operation, A, Route, Output: KeepsType<A>>,
            $host: SumShape<$guest, Output: Pairs<$guest, A>>,
            Operation: for<'any> Assign<<$host as SumShape<$guest>>::Output, &'any $guest>,
        {
            type Output = <$host as SumShape<$guest>>::Output;

            #[inline]
            fn try_meet(self, rhs: $right) -> Result<Self::Output, ConversionError> {
                let ($first, $second) = (self, rhs);
                let guest: &$guest = &$in_guest;
                let mut result = $in_host.in_sum_shape(guest);
                let meet = |$in_host: A, $in_guest: A| $first.try_meet($second).map(KeepsType::kept);
                result.try_map_pairs(guest, meet).map(|()| result)
            }
        }
    };

    // `+=` and its like. ndarray takes the right side only by reference.
    (@update [$($generics:tt)*] $this:ty, [$($more:tt)*] $other:ty) => {
        container!(@assign [$($generics)* N: Number + Widen<A>,] $this, N, A, |rhs| N::widen(rhs);
            Elements<A>, validate_with_scalar::<A>);
        container!(@assign [$($generics)* $($more)*] $this, $other, &'any $other, |rhs| &rhs;
            ValidatePairs<$other>, ValidatePairs::<$other>::validate_pairs);
        container!(@assign [$($generics)* $($more)*] $this, &$other, &'any $other, |rhs| rhs;
            ValidatePairs<$other>, ValidatePairs::<$other>::validate_pairs);

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> UpdateMethod for $this {
            type Method = Self;
        }

        container!(@meet_in_place [$($generics)* $($more)*] $this, $other, $other);
        container!(@meet_in_place [$($generics)* $($more)*] $this, &$other, $other);
    };
    (
        @assign [$($generics:tt)*] $this:ty, $rhs:ty, $given:ty, |$name:ident| $give:expr;
        $validator:path, $validate:expr
    ) => {
        impl<$($generics)* Operation> Update<Operation, $rhs> for $this
        where
            Operation: for<'any> Assign<Self, $given>,
            Self: $validator,
        {
            #[inline(always)]
            fn update(&mut self, $name: $rhs, units: impl Operands) {
                if const { A::NUMBER_TRIAL.is_some() } {
                    $validate(&*self, Operation::STEP, &$name, units);
                }
                Operation::assign(self, $give);
            }
        }
    };
    (@meet_in_place [$($generics:tt)*] $this:ty, $rhs:ty, $other:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* Operation, Route> MeetInPlace<Operation, Self, $rhs, Route> for $this
        where
            A: Meet<Operation, A, Route, Output: KeepsType<A>>,
            Self: Pairs<$other, A>,
            Operation: for<'any> Assign<Self, &'any $other>,
        {
            #[inline]
            fn meet_in_place(target: &mut Self, rhs: $rhs) {
                let rhs: &$other = &rhs;
                let meet = |left: A, right: A| left.try_meet(right).map(KeepsType::kept);
                ConversionError::unwrap(target.try_map_pairs(rhs, meet));
            }
        }
    };
}

/// The names that the macros expand to.
pub(super) mod scope {
    pub use core::convert::identity;

    pub use typenum::False;

    pub use super::super::compound::scope::*;
    pub use super::super::elements::{
        ConvertUnless, ListOf, MapElements, Pairs, Stays, SumShape, Widen,
    };
    pub use super::super::validate::{
        Elements, ValidatePairs, validate_after_scalar, validate_with_scalar,
    };
    pub use crate::convert::{Path, Rounds};
    pub use crate::dynamic::number::{DynConversion, Infinities};
    pub use crate::factor::{Conversion, Unfit};
    pub use crate::list::SameList;
    pub use crate::number::{Assign, BorrowedForm, Update};
    pub use crate::operation::Multiplying;
    pub use crate::promote::{MeetInPlace, UpdateMethod};
    pub use crate::quantity::ops::QuantityLike;
}
