//! The bare quotient of two quantities of one dimension.

use super::Quantity;
use crate::convert::{Path, Readings};
use crate::dimension::SameDimension;
use crate::number::{ConstantSteps, Mix, Real, Scaling};
use crate::operation::{Dividing, TakingRatio};
use crate::units::{Supports, Units};

impl<T, D, U> Quantity<T, D, U> {
    /// How many times `other` this quantity is, as a bare number. The two may be in any scalar
    /// units of one dimension, and those may be generic.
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
    pub fn ratio<T2, D2, V>(self, other: impl Divisor<Quantity = Quantity<T2, D2, V>>) -> T
    where
        T: Real + Mix<T2, Right = T>,
        D: SameDimension<D2, TakingRatio>,
        U: Units + Supports<Dividing>,
        V: Units + Supports<Dividing>,
    {
        let other = T::right(other.divisor().value);
        let (mut top, mut bottom) = (self.value, other);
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
            Readings::<U, V>::VALUE.apply(self.value / other)
        }
    }
}

/// A quantity or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`ratio` takes a quantity, not `{Self}`",
    note = "a unit alone is not a quantity: write `1.0 * unit`, or call `value_in(unit)`"
)]
pub trait Divisor {
    type Quantity;

    fn divisor(self) -> Self::Quantity;
}

impl<T, D, U> Divisor for Quantity<T, D, U> {
    type Quantity = Self;

    #[inline(always)]
    fn divisor(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<Q: Divisor + Copy> Divisor for &Q {
    type Quantity = Q::Quantity;

    #[inline(always)]
    fn divisor(self) -> Q::Quantity {
        (*self).divisor()
    }
}
