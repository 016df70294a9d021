//! `*`, `/` and their assigning forms, with a quantity on the left.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use super::operand::Alone;
use super::{BareNumber, DivUnits, MulUnits, Operand, OperandOf};
use crate::convert::{Path, Readings};
use crate::number::{Arithmetic, BorrowedForm, ExactlyDividing, Update};
use crate::operation::{Dividing, Multiplying, refusal};
use crate::quantity::{Qty, Quantity, checked_ratio};
use crate::units::{Divided, Multiplied, Supports, Units};

/// `Operation` with `Left` on the left and this form of operand on the right.
pub trait ProductWith<Operation, Left> {
    type Output;

    #[track_caller]
    fn product_with(self, left: Left) -> Self::Output;
}

impl<Operation, T, D, U: Supports<Operation>, N> ProductWith<Operation, Quantity<T, D, U>>
    for BareNumber<N>
where
    T: Arithmetic<Operation, N>,
{
    type Output = Quantity<T::Output, D, U>;

    #[inline(always)]
    fn product_with(self, left: Quantity<T, D, U>) -> Self::Output {
        Quantity::wrap(left.value.calculate(self.0, Readings::<U, U>::VALUE))
    }
}

impl<T, D, U: Units, T2, D2, V: Units> ProductWith<Multiplying, Quantity<T, D, U>>
    for Quantity<T2, D2, V>
where
    U: MulUnits<V>,
    T: Arithmetic<Multiplying, T2>,
{
    type Output = Qty<Multiplied<U, V>, T::Output>;

    #[inline(always)]
    fn product_with(self, left: Quantity<T, D, U>) -> Self::Output {
        Quantity::wrap(left.value.calculate(self.value, Readings::<U, V>::VALUE))
    }
}

impl<T, D, U: Units, T2, D2, V: Units> ProductWith<Dividing, Quantity<T, D, U>>
    for Quantity<T2, D2, V>
where
    U: DivUnits<V>,
    T: Arithmetic<ExactlyDividing, T2>,
{
    type Output = Qty<Divided<U, V>, T::Output>;

    #[inline(always)]
    fn product_with(self, left: Quantity<T, D, U>) -> Self::Output {
        Quantity::wrap(left.value.calculate(self.value, Readings::<U, V>::VALUE))
    }
}

impl<Operation, T, D, U, V> ProductWith<Operation, Quantity<T, D, U>> for Alone<V>
where
    Self: ProductWith<Operation, Alone<U>, Output: Units>,
{
    type Output = Qty<<Self as ProductWith<Operation, Alone<U>>>::Output, T>;

    #[inline(always)]
    fn product_with(self, left: Quantity<T, D, U>) -> Self::Output {
        Quantity::wrap(left.value)
    }
}

/// `*=` or `/=` on a `T` in the units `U`, with this form of operand.
pub trait ScaleInPlace<Operation, T, U>: Sized {
    /// The default is for the impls that only refuse.
    #[track_caller]
    fn scale_in_place(self, _target: &mut T) {}
}

impl<Operation, T: Update<Operation, N>, U: Supports<Operation>, N> ScaleInPlace<Operation, T, U>
    for BareNumber<N>
{
    #[inline(always)]
    fn scale_in_place(self, target: &mut T) {
        target.update(self.0, Readings::<U, U>::VALUE);
    }
}

refusal!(
    ChangesUnitsInPlace,
    "`*=` and `/=` take a bare number: a quantity or a unit would change the unit on the left",
    "the right side has a unit",
    "write `let result = a * b`; for a dimensionless factor, write `a *= f64::from(b)`",
);

impl<Operation: ChangesUnitsInPlace, T, U, V> ScaleInPlace<Operation, T, U> for Alone<V> {}
impl<Operation: ChangesUnitsInPlace, T, U, T2, D2, V> ScaleInPlace<Operation, T, U>
    for Quantity<T2, D2, V>
{
}

macro_rules! multiplicative {
    ($($marker:ident: $operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[doc(hidden)]
        impl<T, D, U, Rhs: Operand<Form: ProductWith<$marker, Self>>> $operator<Rhs> for Quantity<T, D, U> {
            type Output = <Rhs::Form as ProductWith<$marker, Self>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Self::Output {
                rhs.into_form().product_with(self)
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
                self.into_form().$method(rhs)
            }
        }

        #[doc(hidden)]
        impl<T, D, U, Rhs> $assign<Rhs> for Quantity<T, D, U>
        where
            Rhs: Operand<Form: ScaleInPlace<$marker, T, U>>,
        {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                rhs.into_form().scale_in_place(&mut self.value);
            }
        }
    )*};
}

multiplicative! {
    Multiplying: Mul mul, MulAssign mul_assign;
    Dividing: Div div, DivAssign div_assign;
}

/// # Integer division
impl<T, D, U> Quantity<T, D, U> {
    /// Divides by `rhs`, and truncates as `/` does for bare numbers, so an integer stays an
    /// integer. Nothing converts first: to count how often one quantity fits into another, call
    /// [`div_euclid`](Self::div_euclid).
    ///
    /// # Panics
    ///
    /// If an exact divisor is zero, or a `Ratio` cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let (distance, time) = (100 * u!("m"), 30 * u!("s"));
    /// assert_eq!((distance / time).to_string(), "10/3 m s^-1");
    /// assert_eq!(distance.div_trunc(time).to_string(), "3 m s^-1");
    /// ```
    #[inline]
    #[track_caller]
    pub fn div_trunc<D2, V>(self, rhs: Quantity<T, D2, V>) -> Qty<V::Output, T>
    where
        U: Units,
        V: Units + OperandOf<U, Dividing, Output: Units>,
        T: Div<Output = T>,
    {
        Quantity::wrap(checked_ratio::quotient(self.value, rhs.value, Readings::<U, V>::VALUE))
    }
}
