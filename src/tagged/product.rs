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
        #[doc(hidden)]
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

macro_rules! integer {
    ($integer:ident) => {
        crate::__operators!(tagged [] $integer);
    };
}

for_each_integer!(integer);
crate::__operators!(tagged [I: Width,] Ratio<I>);
crate::__operators!(tagged [] f32);
crate::__operators!(tagged [] f64);
crate::__operators!(tagged ['n,] &'n f32);
crate::__operators!(tagged ['n,] &'n f64);
