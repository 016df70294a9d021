//! Arithmetic on quantities whose units are known only at run time.

use num_rational::Ratio;
use unitful_syntax::Exponent;

use super::error::{Attempt, Operation};
use super::powers::Limit;
use super::{DynError, DynNumber, DynQuantity, DynUnits, sum};
use crate::describe::Nature;
use crate::factor::Wide;
use crate::number::Working;

/// Arithmetic. The right side may be any quantity, or a bare number.
impl<T: DynNumber> DynQuantity<T> {
    /// The sum: in the same units if both sides have them, and else in SI base units. A level
    /// keeps its unit.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, if both sides are affine readings, if one side is a level and the
    /// other is not a gain, or if `T` is exact and cannot hold the result.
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
    /// If the dimensions differ, if a reading is subtracted from anything but a reading, or a level
    /// from anything but a level, if anything but a level or a gain is subtracted from a level, or
    /// if `T` is exact and cannot hold the result.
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
    /// If a side is an affine reading or a level, if one side is a gain and the other has a
    /// dimension, if the units pass a [limit](crate::guide::run_time#limits), or if `T` is exact
    /// and cannot hold the result.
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
        Self::finish(
            attempt,
            self.value.into_working().quotient_by(rhs.value.into_working()),
            units,
        )
    }

    /// The quantity with the opposite sign.
    ///
    /// # Errors
    ///
    /// If this is an affine reading or a level, or if `T` is exact and cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("3 ft")?.try_neg()?.to_string(), "-3 ft");
    /// assert!(uparse("3 °C")?.try_neg().is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_neg(self) -> Result<Self, DynError> {
        let attempt = self.attempt(Operation::Negate, &self);
        check_scalar(attempt, &self.units)?;
        Self::finish(attempt, self.value.into_working().opposite(), self.units)
    }

    /// The product with a bare number, in the same units.
    ///
    /// # Errors
    ///
    /// If this is an affine reading or a level, or if `T` is exact and cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("3 ft")?.try_scale(0.5)?.to_string(), "1.5 ft");
    /// assert!(uparse("10 dBm")?.try_scale(2.0).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_scale(self, factor: T) -> Result<Self, DynError> {
        let attempt = self.attempt(Operation::Scale, &self);
        check_scalar(attempt, &self.units)?;
        let product = self.value.into_working().product_with(factor.into_working());
        Self::finish(attempt, product, self.units)
    }

    /// The quantity to a whole power, which raises the units too.
    ///
    /// # Errors
    ///
    /// If this is an affine reading or a level, if the units pass a
    /// [limit](crate::guide::run_time#limits), or if `T` is exact and cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("3 ft")?.try_powi(2)?.to_string(), "9 ft^2");
    /// assert_eq!(uparse("4 s")?.try_powi(-1)?.to_string(), "0.25 s^-1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_powi(self, exponent: i32) -> Result<Self, DynError> {
        let attempt = self.attempt(Operation::Raise, &self);
        let units = power_units(attempt, Exponent::new(exponent.into(), 1))?;
        let (base, count) = (self.value.into_working(), exponent.unsigned_abs());
        let one = T::Working::of_wide(Wide::of(Ratio::from_integer(1u8)));
        // These are the steps of `Quantity::powi`, so a float gets the same result.
        let power = count.checked_ilog2().map_or(one, |top| {
            (0..top).rev().fold(base, |power, bit| {
                let square = power.product_with(power);
                if count >> bit & 1 == 1 { square.product_with(base) } else { square }
            })
        });
        Self::finish(attempt, if exponent < 0 { one.quotient_by(power) } else { power }, units)
    }

    /// The square root of a float, which halves the exponents of the units. It needs the `std` or
    /// the `libm` feature.
    ///
    /// # Errors
    ///
    /// If this is an affine reading or a level, if the number is negative, if the units hold a
    /// number, as `L/100km` does, or if they pass a [limit](crate::guide::run_time#limits).
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("9 ft^2")?.try_sqrt()?.to_string(), "3 ft");
    /// assert!(uparse("-9 ft^2")?.try_sqrt().is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    pub fn try_sqrt(self) -> Result<Self, DynError>
    where
        T: crate::number::Real,
    {
        let attempt = self.attempt(Operation::Raise, &self);
        check_scalar(attempt, &self.units)?;
        if crate::describe::has_number(self.units.terms()) {
            return Err(attempt.refused("the units hold a number; convert to units without one"));
        }
        let units = power_units(attempt, Exponent::new(1, 2))?;
        if self.value.nearest_f64() < 0.0 {
            return Err(attempt.refused("a negative number has no square root"));
        }
        Ok(Self { value: self.value.evaluate(crate::number::Function::Sqrt), units })
    }

    fn additive(&self, operation: Operation, rhs: &Self) -> Result<Self, DynError> {
        self.additive_in(sum::result_units(self.attempt(operation, rhs))?, operation, rhs)
    }

    /// The sum or the difference in `units`. The caller has checked that all three units go together.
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

/// Refuses a `side` of `attempt` that is an affine reading or a level.
#[inline]
fn check_scalar(attempt: Attempt<'_>, side: &DynUnits) -> Result<(), DynError> {
    match side.nature() {
        Nature::Scalar => Ok(()),
        Nature::Affine { .. } => Err(attempt.refused(
            "the zero of an affine unit is arbitrary; write a change in `Δ°C` or `Δ°F`, \
             or convert a reading to the absolute scale first",
        )),
        Nature::Level { .. } => Err(attempt
            .refused("a level is a logarithm; add a gain, or convert to a linear unit first")),
    }
}

/// The left units times the right ones raised to `exponent`, unless that is refused.
#[inline]
fn product_units(attempt: Attempt<'_>, exponent: Exponent) -> Result<DynUnits, DynError> {
    let Attempt { left, right, operation } = attempt;
    for (side, other) in [(left, right), (right, left)] {
        check_scalar(attempt, side)?;
        let has_dimension = || other.dimension().powers().chain().pop().is_some();
        if operation == Operation::Multiply && sum::is_gain(side) && has_dimension() {
            return Err(attempt.refused(
                "a gain is a logarithm; convert the other side to a level, and add the gain",
            ));
        }
    }
    left.times(right, exponent).map_err(|limit| attempt.past(limit))
}

/// The left units raised to `exponent`, which is `None` if it is too large, unless that is refused.
#[inline]
fn power_units(attempt: Attempt<'_>, exponent: Option<Exponent>) -> Result<DynUnits, DynError> {
    check_scalar(attempt, attempt.left)?;
    let exponent = exponent.ok_or(Limit::Exponent);
    let power = exponent.and_then(|exponent| DynUnits::default().times(attempt.left, exponent));
    power.map_err(|limit| attempt.past(limit))
}
