//! The bare quotient of two quantities of one dimension.

use super::Quantity;
use super::ops::OperandOf;
use crate::convert::{ConversionError, Path, Readings};
use crate::dimension::SameDimension;
use crate::number::{ConstantSteps, Mix, Real, Scaling};
use crate::operation::{Dividing, TakingRatio};
use crate::units::{Supports, Units};

/// # Ratios
impl<T, D, U> Quantity<T, D, U> {
    /// Divides this quantity by `other`, and returns a bare number. Both hold floats, and may be in
    /// any scalar units of one dimension, even generic ones.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((1.5 * u!("km")).ratio(500.0 * u!("m")), 3.0);
    ///
    /// fn efficiency<U: ScalarUnits, T: Real>(output: Qty<U, T>, input: Qty<U, T>) -> T {
    ///     output.ratio(input)
    /// }
    /// assert_eq!(efficiency(9.0 * u!("kW"), 12.0 * u!("kW")), 0.75);
    /// ```
    #[inline]
    pub fn ratio<T2, D2, V>(
        self,
        other: impl OperandOf<Self, TakingRatio<Quantity<T2, D2, V>>, Output = T>,
    ) -> T {
        ConversionError::unwrap(other.operate_on(self))
    }
}

#[doc(hidden)]
impl<Rhs, T, D, U, T2, D2, V> OperandOf<Quantity<T, D, U>, TakingRatio<Quantity<T2, D2, V>>> for Rhs
where
    TakingRatio: Divisor<Rhs, Quantity = Quantity<T2, D2, V>>,
    T: Real + Mix<T2, Right = T>,
    D: SameDimension<D2, TakingRatio>,
    U: Supports<Dividing>,
    V: Supports<Dividing>,
{
    type Output = T;

    #[inline(always)]
    fn operate_on(self, left: Quantity<T, D, U>) -> Result<T, ConversionError> {
        Ok(ratio::<T, U, V>(left.value, T::right(TakingRatio::divisor(self).value)))
    }
}

#[inline]
fn ratio<T: Real, U: Units, V: Units>(own: T, other: T) -> T {
    let (mut top, mut bottom) = (own, other);
    if const { Readings::<U, V>::CONVERSION.is_identity() } {
        return top / bottom;
    }
    // In the finer unit, whole numbers of both stay exact.
    if const { Readings::<U, V>::CONVERSION.compares_in_target() } {
        top = Readings::<U, V>::VALUE.apply(top);
    } else {
        bottom = Readings::<V, U>::VALUE.apply(bottom);
    }
    if top.nearest_f64().is_finite() && bottom.nearest_f64().is_finite() {
        top / bottom
    } else {
        // The finer unit may have overflowed where the quotient does not.
        Readings::<U, V>::VALUE.apply(own / other)
    }
}

/// Holds if `Rhs` is a quantity or a reference to one. With `Rhs` as `Self`, the compiler would print
/// the message of `OperandOf` in place of this one.
#[diagnostic::on_unimplemented(
    message = "`ratio` takes a quantity, not `{Rhs}`",
    note = "a unit alone is not a quantity: write `1.0 * unit`, or call `value_in(unit)`"
)]
pub trait Divisor<Rhs> {
    type Quantity;

    fn divisor(rhs: Rhs) -> Self::Quantity;
}

impl<T, D, U> Divisor<Quantity<T, D, U>> for TakingRatio {
    type Quantity = Quantity<T, D, U>;

    #[inline(always)]
    fn divisor(rhs: Self::Quantity) -> Self::Quantity {
        rhs
    }
}

#[diagnostic::do_not_recommend]
impl<Q: Copy> Divisor<&Q> for TakingRatio
where
    Self: Divisor<Q>,
{
    type Quantity = <Self as Divisor<Q>>::Quantity;

    #[inline(always)]
    fn divisor(rhs: &Q) -> Self::Quantity {
        <Self as Divisor<Q>>::divisor(*rhs)
    }
}
