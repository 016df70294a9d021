//! Products and quotients with a tagged quantity on either side.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use num_rational::Ratio;

use super::join::WithTag;
use super::{Tagged, Untagged};
use crate::number::for_each_integer;
use crate::quantity::Quantity;
use crate::quantity::ops::{Alone, Bare, Operand};

/// The tag of a product with the tag `K` on the left and this form of operand on the right.
pub trait ProductTag<K> {
    type Tag;
}

impl<K, N> ProductTag<K> for Bare<N> {
    type Tag = K;
}

impl<K, U> ProductTag<K> for Alone<U> {
    type Tag = Untagged;
}

impl<K, T, D, U> ProductTag<K> for Quantity<T, D, U> {
    type Tag = Untagged;
}

type TagOf<K, Rhs> = <<Rhs as Operand>::Form as ProductTag<K>>::Tag;

macro_rules! multiplicative {
    ($($operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        multiplicative!(@ $operator $method [] []);
        multiplicative!(@ $operator $method ['a] [&]);

        impl<K, Q: $assign<Rhs>, Rhs> $assign<Rhs> for Tagged<K, Q> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                self.quantity.$assign_method(rhs);
            }
        }
    )*};
    (@ $operator:ident $method:ident [$($life:lifetime)?] [$($borrow:tt)?]) => {
        impl<$($life,)? K, T, D, U, Rhs, Product> $operator<Rhs>
            for $(&$life)? Tagged<K, Quantity<T, D, U>>
        where
            Rhs: Operand<Form: ProductTag<K, Tag: WithTag<Product>>>,
            $(&$life)? Quantity<T, D, U>: $operator<Rhs, Output = Product>,
        {
            type Output = <TagOf<K, Rhs> as WithTag<Product>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                TagOf::<K, Rhs>::attach($operator::$method($($borrow)? self.quantity, rhs))
            }
        }
    };
}

multiplicative! {
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
}

#[diagnostic::do_not_recommend]
impl<K, T, D, U> Operand for Tagged<K, Quantity<T, D, U>> {
    type Form = Quantity<T, D, U>;

    #[inline(always)]
    fn into_form(self) -> Self::Form {
        self.quantity
    }
}

#[diagnostic::do_not_recommend]
impl<'a, K, T, D, U> Operand for &'a Tagged<K, Quantity<T, D, U>>
where
    &'a Quantity<T, D, U>: Operand,
{
    type Form = <&'a Quantity<T, D, U> as Operand>::Form;

    #[inline(always)]
    fn into_form(self) -> Self::Form {
        (&self.quantity).into_form()
    }
}

/// `number * tagged`, which keeps the tag, and `number / tagged`, which does not.
macro_rules! on_the_left {
    ($number:ty $(where $parameter:ident)?) => {
        on_the_left!(@ [$($parameter)?] $number [] []);
    };
    (@ [$($parameter:tt)?] $number:ty [$($life:lifetime)?] [$($borrow:tt)?]) => {
        #[diagnostic::do_not_recommend]
        impl<$($life,)? $($parameter,)? K, T, D, U> Mul<$(&$life)? Tagged<K, Quantity<T, D, U>>>
            for $number
        where
            Self: Mul<$(&$life)? Quantity<T, D, U>>,
        {
            type Output = Tagged<K, <Self as Mul<$(&$life)? Quantity<T, D, U>>>::Output>;

            #[inline(always)]
            #[track_caller]
            fn mul(self, rhs: $(&$life)? Tagged<K, Quantity<T, D, U>>) -> Self::Output {
                Tagged::wrap(self * $($borrow)? rhs.quantity)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($life,)? $($parameter,)? K, T, D, U> Div<$(&$life)? Tagged<K, Quantity<T, D, U>>>
            for $number
        where
            Self: Div<$(&$life)? Quantity<T, D, U>>,
        {
            type Output = <Self as Div<$(&$life)? Quantity<T, D, U>>>::Output;

            #[inline(always)]
            #[track_caller]
            fn div(self, rhs: $(&$life)? Tagged<K, Quantity<T, D, U>>) -> Self::Output {
                self / $($borrow)? rhs.quantity
            }
        }
    };
}

for_each_integer!(on_the_left);
on_the_left!(Ratio<I> where I);

macro_rules! with_references {
    ($($float:ident)*) => {$(
        on_the_left!($float);
        on_the_left!(@ [] $float ['a] [&]);
        on_the_left!(@ ['n] &'n $float [] []);
        on_the_left!(@ ['n] &'n $float ['a] [&]);
    )*};
}

with_references!(f32 f64);
