//! `+`, `-`, `%` and their assigning forms.

use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Rem, RemAssign, Sub, SubAssign};

use super::{AnyRole, QuantityLike};
use crate::convert::{Path, Readings};
use crate::number::{Arithmetic, BorrowedForm, Mix};
use crate::operation::{Adding, Remainder, Subtracting};
use crate::promote::{Keep, Meet, Mixed, SumInPlace, SumRoute};
use crate::quantity::{Qty, Quantity};
use crate::units::{Units, refuse_sum_as_difference};

/// The quantity that `Operation` gives on this route, for the numbers `A` and `B`. The left side
/// has the dimension `D`.
pub trait RoutedSum<Operation, A, B, D> {
    type Output;

    #[track_caller]
    fn routed_sum(left: A, right: B) -> Self::Output;
}

// Keeping `D` where the units stay lets generic code name the result.
impl<W: Units, Operation, A: Arithmetic<Operation, B>, B, D> RoutedSum<Operation, A, B, D>
    for Keep<W>
{
    type Output = Quantity<A::Output, D, W>;

    #[inline(always)]
    fn routed_sum(left: A, right: B) -> Self::Output {
        Quantity { value: left.calculate(right, Readings::<W, W>::VALUE), marker: PhantomData }
    }
}

impl<W: Units, P: Path, Q: Path, After, Operation, A, B, D> RoutedSum<Operation, A, B, D>
    for Mixed<W, P, Q, After>
where
    A: Mix<B, Left: Meet<Operation, A::Right, Self>>,
{
    type Output = Qty<W, <A::Left as Meet<Operation, A::Right, Self>>::Output>;

    #[inline(always)]
    fn routed_sum(left: A, right: B) -> Self::Output {
        const { refuse_sum_as_difference(P::From::TERMS, Q::From::TERMS, W::TERMS) };
        Quantity { value: left.left().meet(A::right(right)), marker: PhantomData }
    }
}

pub(super) type Nature<Rhs> = <<Rhs as QuantityLike>::Units as Units>::Nature;
type Route<Operation, U, Rhs> = <Nature<Rhs> as SumRoute<
    Operation,
    <U as Units>::Nature,
    U,
    <Rhs as QuantityLike>::Units,
>>::Route;

/// `Operation` with a `Quantity<T, D, U>` on the left and `Self` on the right.
///
/// The compiler checks an operator's bounds before it knows the right side, and again after.
/// Behind this one trait they are worked through once.
// For a right side that is no `QuantityLike`, the compiler shows this message in place of that trait's.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "a `Duration` adds only to a time that holds a float; elsewhere it becomes a quantity with `TryFrom`",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`"
)]
pub trait SumWith<Operation, T, D, U> {
    type Output;

    #[track_caller]
    fn sum_with(self, left: T) -> Self::Output;
}

macro_rules! additive {
    ($(
        $marker:ident $([$role:ident])?: $operator:ident $method:ident,
        $assign:ident $assign_method:ident;
    )*) => {$(
        impl<Rhs, T, D, U: Units> SumWith<$marker, T, D, U> for Rhs
        where
            Rhs: QuantityLike<Units: Units $(, Role: $role)?>,
            Nature<Rhs>: SumRoute<$marker, U::Nature, U, Rhs::Units>,
            Route<$marker, U, Rhs>: RoutedSum<$marker, T, Rhs::Number, D>,
        {
            type Output = <Route<$marker, U, Rhs> as RoutedSum<$marker, T, Rhs::Number, D>>::Output;

            #[inline(always)]
            fn sum_with(self, left: T) -> Self::Output {
                Route::<$marker, U, Rhs>::routed_sum(left, self.into_number())
            }
        }

        #[doc(hidden)]
        impl<T, D, U, Rhs: SumWith<$marker, T, D, U>> $operator<Rhs> for Quantity<T, D, U> {
            type Output = Rhs::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                rhs.sum_with(self.value)
            }
        }

        #[doc(hidden)]
        impl<'a, T: BorrowedForm<'a>, D, U, Rhs> $operator<Rhs> for &'a Quantity<T, D, U>
        where
            Quantity<T::Output, D, U>: $operator<Rhs>,
        {
            type Output = <Quantity<T::Output, D, U> as $operator<Rhs>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                Quantity::wrap(self.value.borrowed_form()).$method(rhs)
            }
        }

        #[doc(hidden)]
        impl<T, D, U: Units, Rhs> $assign<Rhs> for Quantity<T, D, U>
        where
            Rhs: QuantityLike<Units: Units $(, Role: $role)?>,
            Nature<Rhs>: SumRoute<$marker, U::Nature, U, Rhs::Units>,
            Route<$marker, U, Rhs>: SumInPlace<$marker, T, U, Rhs::Number, Rhs::Units>,
        {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                const { refuse_sum_as_difference(U::TERMS, Rhs::Units::TERMS, U::TERMS) };
                Route::<$marker, U, Rhs>::sum_in_place(&mut self.value, rhs.into_number());
            }
        }
    )*};
}

additive! {
    Adding: Add add, AddAssign add_assign;
    Subtracting: Sub sub, SubAssign sub_assign;
    Remainder [AnyRole]: Rem rem, RemAssign rem_assign;
}
