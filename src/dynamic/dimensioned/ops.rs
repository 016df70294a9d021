//! Operators, sums and comparison.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{DimensionedQuantity, base_units, unwrap};
use crate::convert::ConversionError;
use crate::dimension::{Dimension, SameDimension};
use crate::dynamic::error::Operation;
use crate::dynamic::{DynNumber, DynQuantity};
use crate::factor::Wide;
use crate::number::Between;
use crate::operation::{Adding, Comparing, Subtracting, Summing};
use crate::quantity::ops::{OperandOf, SumWith};
use crate::quantity::{Quantity, checked_ratio};
use crate::units::{Supports, Units};

/// What `Operation` takes to the right of a `DimensionedQuantity<T, D>`. The impls admit any
/// dimension and then check it, so that a mistake gets the message that names both.
#[diagnostic::on_unimplemented(
    message = "this needs a `Quantity` or a `DimensionedQuantity` that holds `{T}`",
    note = "change the number type of a `Quantity` with `.cast()`"
)]
pub trait Summand<Operation, T, D> {
    #[track_caller]
    fn summand(self) -> DimensionedQuantity<T, D>;
}

impl<Operation, T, D: SameDimension<Other, Operation>, Other> Summand<Operation, T, D>
    for DimensionedQuantity<T, Other>
{
    fn summand(self) -> DimensionedQuantity<T, D> {
        DimensionedQuantity::from_scalar(self.quantity)
    }
}

impl<Operation, T, D: SameDimension<Other, Operation>, Other, U> Summand<Operation, T, D>
    for Quantity<T, Other, U>
where
    DimensionedQuantity<T, Other>: From<Self>,
{
    fn summand(self) -> DimensionedQuantity<T, D> {
        DimensionedQuantity::from_scalar(DimensionedQuantity::from(self).quantity)
    }
}

impl<Operation, T, D, Q: Summand<Operation, T, D> + Copy> Summand<Operation, T, D> for &Q {
    fn summand(self) -> DimensionedQuantity<T, D> {
        (*self).summand()
    }
}

macro_rules! additive {
    ($($marker:ident: $operator:ident $method:ident, $assign:ident $assign_method:ident, $checked:ident $operation:ident;)*) => {$(
        #[doc(hidden)]
        impl<T: DynNumber, D, Rhs: Summand<$marker, T, D>> $operator<Rhs> for DimensionedQuantity<T, D> {
            type Output = Self;

            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self {
                unwrap(self.$checked(rhs.summand()))
            }
        }

        #[doc(hidden)]
        impl<T: DynNumber, D, Rhs> $operator<Rhs> for &DimensionedQuantity<T, D>
        where
            Rhs: Summand<$marker, T, D>,
        {
            type Output = DimensionedQuantity<T, D>;

            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                (*self).$method(rhs)
            }
        }

        /// Keeps the units on the left.
        #[doc(hidden)]
        impl<T: DynNumber, D, Rhs: Summand<$marker, T, D>> $assign<Rhs> for DimensionedQuantity<T, D> {
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                let (units, rhs) = (self.units(), rhs.summand().quantity);
                self.quantity = unwrap(self.quantity.additive_in(units, Operation::$operation, &rhs));
            }
        }

        // With a `Quantity` on the left.
        impl<T: DynNumber, D, U: Supports<Summing>, Other> SumWith<$marker, T, D, U>
            for DimensionedQuantity<T, Other>
        where
            Self: Summand<$marker, T, D>,
        {
            type Output = DimensionedQuantity<T, D>;

            fn sum_with(self, left: T) -> Self::Output {
                DimensionedQuantity::from_scalar(DynQuantity::new(left, U::VALUE)).$method(self)
            }
        }

        #[doc(hidden)]
        impl<T: DynNumber, D, U: Supports<Summing>, Other> OperandOf<Quantity<T, D, U>, $marker>
            for DimensionedQuantity<T, Other>
        where
            Self: Summand<$marker, T, D>,
        {
            type Output = DimensionedQuantity<T, D>;

            // In one dimension only the number can fail, and this error cannot hold run-time units.
            fn operate_on(self, left: Quantity<T, D, U>) -> Result<Self::Output, ConversionError> {
                let left = DimensionedQuantity::from_scalar(left.into());
                left.$checked(self.summand()).map_err(|_| ConversionError::cast::<T>())
            }
        }
    )*};
}

additive! {
    Adding: Add add, AddAssign add_assign, try_add Add;
    Subtracting: Sub sub, SubAssign sub_assign, try_sub Subtract;
}

macro_rules! scaling {
    ($($operator:ident $method:ident $checked:ident, $assign:ident $assign_method:ident $in_place:ident;)*) => {$(
        impl<T: $operator<Output = T>, D> $operator<T> for DimensionedQuantity<T, D> {
            type Output = Self;

            #[track_caller]
            fn $method(self, number: T) -> Self {
                let DynQuantity { value, units } = self.quantity;
                let value = checked_ratio::$checked(value, number, Between(units.terms(), units.terms()));
                Self::from_scalar(DynQuantity { value, units })
            }
        }

        impl<T: $assign, D> $assign<T> for DimensionedQuantity<T, D> {
            #[track_caller]
            fn $assign_method(&mut self, number: T) {
                let DynQuantity { value, units } = &mut self.quantity;
                checked_ratio::$in_place(value, number, Between(units.terms(), units.terms()));
            }
        }
    )*};
}

scaling! {
    Mul mul product, MulAssign mul_assign multiply;
    Div div quotient, DivAssign div_assign divide;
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
        let DynQuantity { value, units } = self.quantity;
        Self::from_scalar(DynQuantity { value: -value, units })
    }
}

/// Quantities in one unit keep it. The sum of none is zero in SI base units.
impl<T: DynNumber, D: Dimension> Sum for DimensionedQuantity<T, D> {
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        let total = DynQuantity::total(quantities.map(DynQuantity::from));
        Self::from_scalar(match total {
            Some(total) => unwrap(total),
            None => {
                let zero = T::nearest_to_wide(Wide::whole(0)).expect("every number type holds 0");
                DynQuantity::new(zero, base_units::<D>())
            }
        })
    }
}

impl<'a, T: DynNumber, D: Dimension> Sum<&'a Self> for DimensionedQuantity<T, D> {
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.copied().sum()
    }
}

macro_rules! comparison {
    ($([$($units:ident)?] $left:ty, $right:ty;)*) => {$(
        impl<T: DynNumber, D, Other, $($units: Units)?> PartialEq<$right> for $left
        where
            D: SameDimension<Other, Comparing>,
        {
            fn eq(&self, other: &$right) -> bool {
                DynQuantity::<T>::from(*self) == DynQuantity::from(*other)
            }
        }

        impl<T: DynNumber, D, Other, $($units: Units)?> PartialOrd<$right> for $left
        where
            D: SameDimension<Other, Comparing>,
        {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                DynQuantity::<T>::from(*self).partial_cmp(&DynQuantity::from(*other))
            }
        }
    )*};
}

comparison! {
    [] DimensionedQuantity<T, D>, DimensionedQuantity<T, Other>;
    [U] DimensionedQuantity<T, D>, Quantity<T, Other, U>;
    [U] Quantity<T, D, U>, DimensionedQuantity<T, Other>;
}
