//! One conversion for many numbers.

use core::fmt::{self, Debug};

use super::error::{Attempt, Operation};
use super::{DynError, DynUnits};
use crate::factor::{Conversion, Scale, Steps};
use crate::number::Real;

/// A conversion between units that are known at run time, worked out once.
///
/// It gives the bits of [`Quantity::to`](crate::Quantity::to), at the speed of a loop over bare
/// numbers. As there, a result too large for the float is infinite, and a negative power has NaN
/// for its level. The [guide](crate::guide::run_time#tables) converts a column of a table.
///
/// ```
/// use unitful::Converter;
/// use unitful::prelude::*;
///
/// let column: DynUnits = "°F".parse()?;
/// let to_celsius = Converter::new(column, u!("°C"))?;
/// assert_eq!(to_celsius.convert(212.0), 100.0);
///
/// let mut readings = [32.0_f32, 50.0];
/// to_celsius.convert_slice(&mut readings);
/// assert_eq!(readings, [0.0, 10.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Converter {
    single: Steps<f32>,
    double: Steps<f64>,
}

impl Converter {
    /// The conversion between two [`DynUnits`] or unit types. [`Converter`] has an example.
    ///
    /// # Errors
    ///
    /// If the dimensions differ.
    pub fn new(from: impl Into<DynUnits>, to: impl Into<DynUnits>) -> Result<Self, DynError> {
        Self::between(&from.into(), &to.into())
    }

    #[inline]
    fn between(left: &DynUnits, right: &DynUnits) -> Result<Self, DynError> {
        Attempt { operation: Operation::Convert, left, right }.check_dimensions()?;
        let conversion = Conversion::between(left.terms(), right.terms());
        Ok(Self { single: conversion.steps_f32(), double: conversion.steps_f64() })
    }

    /// Converts an `f32`, an `f64` or any other [`Real`]. [`Converter`] has an example.
    #[must_use]
    #[inline]
    pub fn convert<R: Real>(&self, value: R) -> R {
        if R::IS_SINGLE {
            self.single.run(value, |constant| R::literal(constant.into()))
        } else {
            self.double.run(value, R::literal)
        }
    }

    /// Converts each number in place. [`Converter`] has an example.
    pub fn convert_slice<R: Real>(&self, values: &mut [R]) {
        if R::IS_SINGLE {
            run_over(self.single, values, |constant| R::literal(constant.into()));
        } else {
            run_over(self.double, values, R::literal);
        }
    }
}

/// Runs `steps` over `values`, in a loop that is compiled for their shape and so tests nothing.
#[inline]
fn run_over<F: Copy, R: Real>(steps: Steps<F>, values: &mut [R], constant: impl Fn(F) -> R + Copy) {
    // Each arm knows which steps there are, and the optimizer drops the others from its loop.
    macro_rules! loops {
        ($($shape:pat),*) => {
            match (steps.from_level, steps.before, steps.scale, steps.after, steps.to_level) {
                $($shape => values.iter_mut().for_each(|x| *x = steps.run(*x, constant)),)*
            }
        };
    }
    loops!(
        (None, None, Scale::One, None, None),
        (None, None, Scale::Times(_), None, None),
        (None, None, Scale::Over(_), None, None),
        (None, Some(_), Scale::One, None, None),
        (None, Some(_), Scale::Times(_), None, None),
        (None, Some(_), Scale::Over(_), None, None),
        (None, None, Scale::One, Some(_), None),
        (None, None, Scale::Times(_), Some(_), None),
        (None, None, Scale::Over(_), Some(_), None),
        (None, Some(_), Scale::Times(_), Some(_), None),
        (None, Some(_), Scale::Over(_), Some(_), None),
        _
    );
}

impl Debug for Converter {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converter").finish_non_exhaustive()
    }
}
