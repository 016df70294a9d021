//! Products and quotients with a tagged quantity on either side.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use num_rational::Ratio;

use super::join::WithTag;
use super::{Tagged, Untagged};
use crate::number::{Width, for_each_integer};
use crate::quantity::Quantity;
use crate::quantity::ops::{Alone, BareNumber, Operand};

/// The tag of a product with the tag `K` on the left and this form of operand on the right.
pub trait ProductTag<K> {
    type Tag;
}

impl<K, N> ProductTag<K> for BareNumber<N> {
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

/// `number * tagged`, which keeps the tag, and `number / tagged`, which does not, wherever the
/// quantity without its tag allows them. After `&`, the tagged quantity may be borrowed too. After
/// `*`, there is no quotient.
macro_rules! left_of_tagged {
    ([$($generics:tt)*] $number:ty) => {
        left_of_tagged!(@mul [$($generics)*] $number, [] untagged);
        left_of_tagged!(@div [$($generics)*] $number, [] untagged);
    };
    (& [$($generics:tt)*] $number:ty) => {
        left_of_tagged!(* [$($generics)*] $number);
        left_of_tagged!(@div [$($generics)*] $number, [] untagged);
        left_of_tagged!(@div [$($generics)*] $number, ['q] untagged_ref);
    };
    (* [$($generics:tt)*] $number:ty) => {
        left_of_tagged!(@mul [$($generics)*] $number, [] untagged);
        left_of_tagged!(@mul [$($generics)*] $number, ['q] untagged_ref);
    };
    (@mul [$($generics:tt)*] $number:ty, [$($life:lifetime)?] $untag:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($life,)? $($generics)* K, T, D, U> Mul<$(&$life)? $crate::Tagged<K, Quantity<T, D, U>>>
            for $number
        where
            Self: Mul<$(&$life)? Quantity<T, D, U>>,
        {
            type Output = $crate::Tagged<K, <Self as Mul<$(&$life)? Quantity<T, D, U>>>::Output>;

            #[inline(always)]
            #[track_caller]
            fn mul(self, rhs: $(&$life)? $crate::Tagged<K, Quantity<T, D, U>>) -> Self::Output {
                $crate::Tagged::wrap(self * rhs.$untag())
            }
        }
    };
    (@div [$($generics:tt)*] $number:ty, [$($life:lifetime)?] $untag:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($life,)? $($generics)* K, T, D, U> Div<$(&$life)? $crate::Tagged<K, Quantity<T, D, U>>>
            for $number
        where
            Self: Div<$(&$life)? Quantity<T, D, U>>,
        {
            type Output = <Self as Div<$(&$life)? Quantity<T, D, U>>>::Output;

            #[inline(always)]
            #[track_caller]
            fn div(self, rhs: $(&$life)? $crate::Tagged<K, Quantity<T, D, U>>) -> Self::Output {
                self / rhs.$untag()
            }
        }
    };
}

macro_rules! integer {
    ($integer:ident) => {
        left_of_tagged!([] $integer);
    };
}

for_each_integer!(integer);
left_of_tagged!([I: Width,] Ratio<I>);
left_of_tagged!(&[] f32);
left_of_tagged!(&[] f64);
left_of_tagged!(&['n,] &'n f32);
left_of_tagged!(&['n,] &'n f64);

pub(crate) use left_of_tagged;
