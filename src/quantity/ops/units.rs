//! `*` and `/` with a unit on the left.

use core::marker::PhantomData;
use core::ops::{Div, Mul};

use super::operand::Alone;
use super::product::ProductWith;
use super::{BareNumber, DivUnits, MulUnits, Operand};
use crate::convert::{Path, Readings};
use crate::number::Reciprocate;
use crate::operation::{Dividing, Multiplying};
use crate::quantity::{Qty, Quantity};
use crate::units::{ContextUnits, Divided, FixedUnits, FreeUnits, Multiplied, Supports, Units};

impl<U: MulUnits<V>, V> ProductWith<Multiplying, Alone<U>> for Alone<V> {
    type Output = Multiplied<U, V>;

    #[inline(always)]
    fn product_with(self, _: Alone<U>) -> Self::Output {
        Units::VALUE
    }
}

impl<U, V> ProductWith<Dividing, Alone<U>> for Alone<V>
where
    U: DivUnits<V>,
{
    type Output = Divided<U, V>;

    #[inline(always)]
    fn product_with(self, _: Alone<U>) -> Self::Output {
        Units::VALUE
    }
}

// This makes a quantity rather than scaling one, so every nature of unit allows it.
impl<U: Units, N> ProductWith<Multiplying, Alone<U>> for BareNumber<N> {
    type Output = Qty<U, N>;

    #[inline(always)]
    fn product_with(self, _: Alone<U>) -> Self::Output {
        Quantity::wrap(self.0)
    }
}

impl<U: Units + Supports<Dividing>, N: Reciprocate> ProductWith<Dividing, Alone<U>>
    for BareNumber<N>
{
    type Output = Qty<U, N::Output>;

    #[inline(always)]
    fn product_with(self, _: Alone<U>) -> Self::Output {
        Quantity::wrap(self.0.reciprocate(Readings::<U, U>::VALUE))
    }
}

impl<U, T, D, V> ProductWith<Multiplying, Alone<U>> for Quantity<T, D, V>
where
    U: MulUnits<V>,
{
    type Output = Qty<Multiplied<U, V>, T>;

    #[inline(always)]
    fn product_with(self, _: Alone<U>) -> Self::Output {
        Quantity::wrap(self.value)
    }
}

impl<U: Units, T: Reciprocate, D, V: Units> ProductWith<Dividing, Alone<U>> for Quantity<T, D, V>
where
    U: DivUnits<V>,
{
    type Output = Qty<Divided<U, V>, T::Output>;

    #[inline(always)]
    fn product_with(self, _: Alone<U>) -> Self::Output {
        Quantity::wrap(self.value.reciprocate(Readings::<U, V>::VALUE))
    }
}

macro_rules! unit_operators {
    ($($kind:ident<$($parameter:ident),*>),*) => {$(
        unit_operators!(@ $kind<$($parameter),*>, Multiplying, Mul, mul);
        unit_operators!(@ $kind<$($parameter),*>, Dividing, Div, div);
    )*};
    (@ $kind:ident<$($parameter:ident),*>, $marker:ident, $operator:ident, $method:ident) => {
        #[doc(hidden)]
        impl<$($parameter,)* Rhs> $operator<Rhs> for $kind<$($parameter),*>
        where
            Rhs: Operand<Form: ProductWith<$marker, Alone<Self>>>,
        {
            type Output = <Rhs::Form as ProductWith<$marker, Alone<Self>>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                rhs.into_form().product_with(Alone(PhantomData))
            }
        }
    };
}

unit_operators!(FreeUnits<List, D, P>, ContextUnits<U, Context>, FixedUnits<U>);
