//! Operators, sums and comparison.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{DimensionedQuantity, base_units, unwrap};
use crate::dimension::Dimension;
use crate::dynamic::{DynNumber, DynQuantity};
use crate::quantity::Quantity;
use crate::units::Units;

impl<T, D> DimensionedQuantity<T, D> {
    fn map(self, change: impl FnOnce(T) -> T) -> Self {
        let DynQuantity { value, units } = self.quantity;
        Self::from_scalar(DynQuantity { value: change(value), units })
    }
}

impl<T: DynNumber, D, Rhs: Into<Self>> Add<Rhs> for DimensionedQuantity<T, D> {
    type Output = Self;

    #[track_caller]
    fn add(self, rhs: Rhs) -> Self {
        unwrap(self.try_add(rhs))
    }
}

impl<T: DynNumber, D, Rhs: Into<Self>> Sub<Rhs> for DimensionedQuantity<T, D> {
    type Output = Self;

    #[track_caller]
    fn sub(self, rhs: Rhs) -> Self {
        unwrap(self.try_sub(rhs))
    }
}

impl<T: Mul<Output = T>, D> Mul<T> for DimensionedQuantity<T, D> {
    type Output = Self;

    fn mul(self, factor: T) -> Self {
        self.map(|value| value * factor)
    }
}

impl<T: Div<Output = T>, D> Div<T> for DimensionedQuantity<T, D> {
    type Output = Self;

    fn div(self, divisor: T) -> Self {
        self.map(|value| value / divisor)
    }
}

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
