//! `+`, `-`, `%` and their assigning forms.

use core::ops::{Add, AddAssign, Rem, RemAssign, Sub, SubAssign};

use super::Addend;
use crate::number::Lend;
use crate::operation::{Adding, Remainder, Subtracting};
use crate::promote::{Additive, Difference, Follow, Increment, Keep, Rescaled};
use crate::quantity::{Qty, Quantity};
use crate::units::Units;

/// The quantity in which this route ends, if it holds a `T` and the left side had the dimension
/// `D`.
pub trait Destination<T, D> {
    type Quantity;

    fn arrive(value: T) -> Self::Quantity;
}

macro_rules! destinations {
    ($([$($generics:tt)*] $route:ty => $quantity:ty;)*) => {$(
        impl<T, D, $($generics)*> Destination<T, D> for $route {
            type Quantity = $quantity;

            #[inline(always)]
            fn arrive(value: T) -> $quantity {
                Quantity::wrap(value)
            }
        }
    )*};
}

// Keeping `D` where the units stay lets generic code name the result.
destinations! {
    [W] Keep<W> => Quantity<T, D, W>;
    [W: Units, P, Q] Rescaled<W, P, Q> => Qty<W, T>;
    [W: Units, P, Q] Difference<W, P, Q> => Qty<W, T>;
}

macro_rules! additive {
    ($($marker:ident: $operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        impl<T, D, U, Rhs: Addend> $operator<Rhs> for Quantity<T, D, U>
        where
            U: Additive<$marker, Rhs::Units>,
            U::Route: Follow<$marker, T, Rhs::Number>
                + Destination<<U::Route as Follow<$marker, T, Rhs::Number>>::Output, D>,
        {
            type Output = <U::Route as Destination<
                <U::Route as Follow<$marker, T, Rhs::Number>>::Output,
                D,
            >>::Quantity;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                U::Route::arrive(U::Route::follow(self.value, rhs.into_number()))
            }
        }

        impl<'a, T: Lend<'a>, D, U, Rhs> $operator<Rhs> for &'a Quantity<T, D, U>
        where
            Quantity<T::Output, D, U>: $operator<Rhs>,
        {
            type Output = <Quantity<T::Output, D, U> as $operator<Rhs>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                Quantity::wrap(self.value.lend()).$method(rhs)
            }
        }

        impl<T, D, U, Rhs: Addend> $assign<Rhs> for Quantity<T, D, U>
        where
            U: Additive<$marker, Rhs::Units, Route: Increment<$marker, T, U, Rhs::Number, Rhs::Units>>,
        {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                U::Route::increment(&mut self.value, rhs.into_number());
            }
        }
    )*};
}

additive! {
    Adding: Add add, AddAssign add_assign;
    Subtracting: Sub sub, SubAssign sub_assign;
    Remainder: Rem rem, RemAssign rem_assign;
}
