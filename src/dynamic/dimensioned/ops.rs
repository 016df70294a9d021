//! Operators, sums and comparison.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{DimensionedQuantity, base_units, unwrap};
use crate::dimension::Dimension;
use crate::dynamic::{DynNumber, DynQuantity};
use crate::operation::{Adding, Subtracting};
use crate::quantity::Quantity;
use crate::quantity::ops::SumWith;
use crate::units::{Scalar, Units};

impl<T, D> DimensionedQuantity<T, D> {
    fn map(self, change: impl FnOnce(T) -> T) -> Self {
        let DynQuantity { value, units } = self.quantity;
        Self::from_scalar(DynQuantity { value: change(value), units })
    }
}

macro_rules! additive {
    ($($marker:ident: $operator:ident $method:ident, $assign:ident $assign_method:ident, $checked:ident;)*) => {$(
        impl<T: DynNumber, D, Rhs: Into<Self>> $operator<Rhs> for DimensionedQuantity<T, D> {
            type Output = Self;

            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self {
                unwrap(self.$checked(rhs))
            }
        }

        impl<T: DynNumber, D, Rhs> $operator<Rhs> for &DimensionedQuantity<T, D>
        where
            Rhs: Into<DimensionedQuantity<T, D>>,
        {
            type Output = DimensionedQuantity<T, D>;

            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                (*self).$method(rhs)
            }
        }

        /// Keeps the units on the left.
        impl<T: DynNumber, D, Rhs: Into<Self>> $assign<Rhs> for DimensionedQuantity<T, D> {
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                let rhs = unwrap(rhs.into().quantity.try_to(self.units()));
                *self = (*self).$method(Self::from_scalar(rhs));
            }
        }

        // With a `Quantity` on the left.
        impl<T: DynNumber, D, U> SumWith<$marker, T, D, U> for DimensionedQuantity<T, D>
        where
            U: Units<Nature = Scalar>,
        {
            type Output = Self;

            fn sum_with(self, left: T) -> Self {
                Self::from_scalar(DynQuantity::new(left, U::VALUE)).$method(self)
            }
        }
    )*};
}

additive! {
    Adding: Add add, AddAssign add_assign, try_add;
    Subtracting: Sub sub, SubAssign sub_assign, try_sub;
}

macro_rules! scaling {
    ($($operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        impl<T: $operator<Output = T>, D> $operator<T> for DimensionedQuantity<T, D> {
            type Output = Self;

            fn $method(self, number: T) -> Self {
                self.map(|value| value.$method(number))
            }
        }

        impl<T: $assign, D> $assign<T> for DimensionedQuantity<T, D> {
            fn $assign_method(&mut self, number: T) {
                self.quantity.value.$assign_method(number);
            }
        }
    )*};
}

scaling! {
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
}

macro_rules! on_the_left {
    ($($number:ident)*) => {$(
        impl<D> Mul<DimensionedQuantity<$number, D>> for $number {
            type Output = DimensionedQuantity<$number, D>;

            fn mul(self, quantity: Self::Output) -> Self::Output {
                quantity * self
            }
        }
    )*};
}

on_the_left!(f32 f64 i64);

impl<T: Neg<Output = T>, D> Neg for DimensionedQuantity<T, D> {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(T::neg)
    }
}

/// Quantities in one unit keep it. The sum of none is zero in SI base units.
impl<T: DynNumber, D: Dimension> Sum for DimensionedQuantity<T, D> {
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        let zero = || DynQuantity::new(T::nought(), base_units::<D>());
        quantities.reduce(Add::add).unwrap_or_else(|| Self::from_scalar(zero()))
    }
}

impl<'a, T: DynNumber, D: Dimension> Sum<&'a Self> for DimensionedQuantity<T, D> {
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.copied().sum()
    }
}

impl<T: DynNumber, D> PartialEq for DimensionedQuantity<T, D> {
    fn eq(&self, other: &Self) -> bool {
        self.quantity == other.quantity
    }
}

impl<T: DynNumber, D> PartialOrd for DimensionedQuantity<T, D> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.quantity.partial_cmp(&other.quantity)
    }
}

impl<T: DynNumber, D, U: Units> PartialEq<Quantity<T, D, U>> for DimensionedQuantity<T, D> {
    fn eq(&self, other: &Quantity<T, D, U>) -> bool {
        self.quantity == *other
    }
}

impl<T: DynNumber, D, U: Units> PartialOrd<Quantity<T, D, U>> for DimensionedQuantity<T, D> {
    fn partial_cmp(&self, other: &Quantity<T, D, U>) -> Option<Ordering> {
        self.quantity.partial_cmp(other)
    }
}

impl<T: DynNumber, D, U: Units> PartialEq<DimensionedQuantity<T, D>> for Quantity<T, D, U> {
    fn eq(&self, other: &DimensionedQuantity<T, D>) -> bool {
        other == self
    }
}

impl<T: DynNumber, D, U: Units> PartialOrd<DimensionedQuantity<T, D>> for Quantity<T, D, U> {
    fn partial_cmp(&self, other: &DimensionedQuantity<T, D>) -> Option<Ordering> {
        other.partial_cmp(self).map(Ordering::reverse)
    }
}
