//! Arithmetic on quantities whose units are known only at run time.

use unitful_syntax::Exponent;

use super::error::{Attempt, Operation};
use super::number::Working;
use super::{DynError, DynNumber, DynQuantity, DynUnits, sum};
use crate::describe::Nature;

/// Arithmetic. The right side may be any quantity, or a bare number.
impl<T: DynNumber> DynQuantity<T> {
    /// The sum: in the same units if both sides have them, and else in SI base units. A level
    /// keeps its unit.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, if both sides are affine readings, if a level meets anything but
    /// a gain, or if `T` is exact and cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("101 cm")?.try_add(uparse("1 m")?)?.to_string(), "2.01 m");
    /// assert_eq!(uparse("10 dBm")?.try_add(20.0 * u!("dB"))?.to_string(), "30 dBm");
    /// assert!(uparse("20 °C")?.try_add(uparse("1 °C")?).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_add(self, rhs: impl Into<Self>) -> Result<Self, DynError> {
        self.additive(Operation::Add, &rhs.into())
    }

    /// The difference, in the units that a sum would have. Two affine readings differ by an
    /// interval on the absolute scale, and two levels by a gain.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, if an affine reading or a level is taken from something of another
    /// nature, if anything but a level or a gain is taken from a level, or if `T` is exact and
    /// cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("100 °C")?.try_sub(uparse("1 °C")?)?.to_string(), "99 K");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_sub(self, rhs: impl Into<Self>) -> Result<Self, DynError> {
        self.additive(Operation::Subtract, &rhs.into())
    }

    /// The product, which never converts.
    ///
    /// # Errors
    ///
    /// If a side is an affine reading or a level, if a gain meets a quantity with a dimension, if
    /// the units pass a [limit](crate::guide::run_time#limits), or if `T` is exact and cannot hold
    /// the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("2 kW")?.try_mul(uparse("3 hr")?)?.try_mul(0.5)?.to_string(), "3 kW hr");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_mul(self, rhs: impl Into<Self>) -> Result<Self, DynError> {
        let rhs = rhs.into();
        let attempt = self.attempt(Operation::Multiply, &rhs);
        let units = product_units(attempt, Exponent::ONE)?;
        Self::finish(
            attempt,
            self.value.into_working().product_with(rhs.value.into_working()),
            units,
        )
    }

    /// The quotient, which never converts and never truncates.
    ///
    /// # Errors
    ///
    /// If a side is an affine reading or a level, if the units pass a
    /// [limit](crate::guide::run_time#limits), or if `T` is exact and cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let distance: DynQuantity<i64> = "90 km".parse()?;
    /// assert_eq!(distance.try_div(2 * u!("hr"))?.to_string(), "45 km hr^-1");
    /// assert!(distance.try_div(4 * u!("hr")).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_div(self, rhs: impl Into<Self>) -> Result<Self, DynError> {
        let rhs = rhs.into();
        let attempt = self.attempt(Operation::Divide, &rhs);
        let units = product_units(attempt, Exponent::whole(-1))?;
        Self::finish(attempt, self.value.working_quotient(rhs.value), units)
    }

    fn additive(&self, operation: Operation, rhs: &Self) -> Result<Self, DynError> {
        self.additive_in(sum::result_units(self.attempt(operation, rhs))?, operation, rhs)
    }

    /// The sum or the difference in `units`. The caller sees to it that all three go together.
    pub(crate) fn additive_in(
        &self,
        units: DynUnits,
        operation: Operation,
        rhs: &Self,
    ) -> Result<Self, DynError> {
        let attempt = self.attempt(operation, rhs);
        let (left, right) = (self.value.into_working(), rhs.value.into_working());
        Self::finish(attempt, sum::calculate(attempt, &units, left, right), units)
    }

    /// The sum of quantities in scalar units of one dimension, or `None` if there are none. Only
    /// the total has to fit `T`.
    pub(crate) fn total(mut terms: impl Iterator<Item = Self>) -> Option<Result<Self, DynError>> {
        let first = terms.next()?;
        let (mut total, mut units) = (first.value.into_working(), first.units);
        let mut sides = [units; 2];
        for term in terms {
            sides = [units, term.units];
            let attempt = Attempt { operation: Operation::Add, left: &sides[0], right: &sides[1] };
            units = sum::promoted(attempt.left, attempt.right);
            total = sum::calculate(attempt, &units, total, term.value.into_working());
        }
        let attempt = Attempt { operation: Operation::Add, left: &sides[0], right: &sides[1] };
        Some(Self::finish(attempt, total, units))
    }

    fn attempt<'a>(&'a self, operation: Operation, rhs: &'a Self) -> Attempt<'a> {
        Attempt { operation, left: &self.units, right: &rhs.units }
    }

    fn finish(attempt: Attempt<'_>, result: T::Working, units: DynUnits) -> Result<Self, DynError> {
        Ok(Self {
            value: T::from_working(result).map_err(|unfit| attempt.unfit::<T>(unfit))?,
            units,
        })
    }
}

/// The left units times the right ones raised to `exponent`, unless that is refused.
#[inline]
fn product_units(attempt: Attempt<'_>, exponent: Exponent) -> Result<DynUnits, DynError> {
    let Attempt { left, right, operation } = attempt;
    for (side, other) in [(left, right), (right, left)] {
        let has_dimension = || other.dimension().powers().chain().pop().is_some();
        return Err(attempt.refused(match side.nature() {
            Nature::Affine { .. } => {
                "the zero of an affine unit is arbitrary; convert to the absolute scale first"
            }
            Nature::Level { .. } => {
                "a level is a logarithm; add a gain, or convert to a linear unit first"
            }
            _ if operation == Operation::Multiply && sum::is_gain(side) && has_dimension() => {
                "a gain is a logarithm; convert the other side to a level, and add the gain"
            }
            Nature::Scalar => continue,
        }));
    }
    left.times(right, exponent).map_err(|limit| attempt.past(limit))
}
