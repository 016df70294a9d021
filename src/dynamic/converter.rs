//! One conversion for many numbers.

use core::fmt::{self, Debug};

use super::error::{Attempt, Operation};
use super::{DynError, DynUnits};
use crate::factor::{Conversion, Scale, Steps};
use crate::number::{Prepared, Real, Rescale};

/// A conversion between units that are known at run time, worked out once.
///
/// Its results are identical to those of [`Quantity::to`](crate::Quantity::to), at the speed of a
/// loop over bare numbers. As there, a result too large for the float is infinite, and a negative
/// power has NaN for its level. The [guide](crate::guide::run_time#tables) converts a column of a
/// table.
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
    conversion: Conversion,
    single: Shaped<f32>,
    double: Shaped<f64>,
}

impl Converter {
    /// The conversion between two [`DynUnits`] or unit types. [`Converter`] has an example.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or if one side is a difference in `Δ°C` or `Δ°F` and the other a
    /// reading.
    pub fn new(from: impl Into<DynUnits>, to: impl Into<DynUnits>) -> Result<Self, DynError> {
        Self::between(&from.into(), &to.into())
    }

    #[inline]
    fn between(left: &DynUnits, right: &DynUnits) -> Result<Self, DynError> {
        Attempt { operation: Operation::Convert, left, right }.check_conversion()?;
        let conversion = Conversion::between(left.terms(), right.terms());
        Ok(Self {
            conversion,
            single: Shaped::new(conversion.steps_f32()),
            double: Shaped::new(conversion.steps_f64()),
        })
    }

    /// Converts an `f32`, an `f64` or any other [`Real`]. [`Converter`] has an example.
    #[must_use]
    #[inline]
    pub fn convert<R: Real>(&self, value: R) -> R {
        match (R::IS_PRIMITIVE, R::IS_SINGLE) {
            (true, true) => self.single.run_once(value),
            (true, false) => self.double.run_once(value),
            // Another type may take the steps in its own way, as a half-precision float does.
            _ => value.rescale(Prepared(&self.conversion, &self.single.steps, &self.double.steps)),
        }
    }

    /// Converts each number in place. [`Converter`] has an example.
    pub fn convert_slice<R: Real>(&self, values: &mut [R]) {
        match (R::IS_PRIMITIVE, R::IS_SINGLE) {
            (true, true) => self.single.run_over(values),
            (true, false) => self.double.run_over(values),
            _ => values.iter_mut().for_each(|value| *value = self.convert(*value)),
        }
    }
}

/// The steps for one float type, laid out so that the optimizer lifts every test out of a loop.
#[derive(Clone, Copy)]
struct Shaped<F> {
    steps: Steps<F>,
    shape: Shape,
    /// The offset before the scale, its operand, and the offset after it. A step that is not taken
    /// adds -0 or multiplies by 1, which changes no float.
    line: [F; 3],
}

#[derive(Clone, Copy)]
enum Shape {
    Product,
    Quotient,
    Other,
}

impl<F: Real + Into<f64>> Shaped<F> {
    fn new(steps: Steps<F>) -> Self {
        let (shape, operand) = match (steps.from_level, steps.scale, steps.to_level) {
            (None, Scale::One, None) => (Shape::Product, F::literal(1.0)),
            (None, Scale::Times(factor), None) => (Shape::Product, factor),
            (None, Scale::Over(divisor), None) => (Shape::Quotient, divisor),
            _ => (Shape::Other, F::literal(1.0)),
        };
        let offset = |offset: Option<F>| offset.unwrap_or(F::literal(-0.0));
        Self { steps, shape, line: [offset(steps.before), operand, offset(steps.after)] }
    }

    #[inline(always)]
    fn constant<R: Real>(constant: F) -> R {
        R::literal(constant.nearest_f64())
    }

    #[inline(always)]
    fn run_once<R: Real>(&self, x: R) -> R {
        let [before, operand, after] = self.line.map(Self::constant::<R>);
        match self.shape {
            Shape::Product => (x + before) * operand + after,
            Shape::Quotient => (x + before) / operand + after,
            Shape::Other => Self::run_apart(self.steps, x),
        }
    }

    #[inline(never)]
    fn run_apart<R: Real>(steps: Steps<F>, x: R) -> R {
        steps.run(x, Self::constant)
    }

    /// Runs a loop that takes only the steps that there are.
    fn run_over<R: Real>(&self, values: &mut [R]) {
        let Steps { before, scale, after, .. } = self.steps;
        let offsets = (before.map(Self::constant), after.map(Self::constant));
        let operand: R = Self::constant(self.line[1]);
        match (self.shape, scale) {
            (Shape::Product, Scale::One) => run_around::<UNROLLED, R>(offsets, values, |x| x),
            (Shape::Product, _) => run_around::<UNROLLED, R>(offsets, values, |x| x * operand),
            (Shape::Quotient, _) => run_around::<1, R>(offsets, values, |x| x / operand),
            (Shape::Other, _) => replace_each::<1, R>(values, |x| Self::run_apart(self.steps, x)),
        }
    }
}

#[inline(always)]
fn run_around<const BLOCK: usize, R: Real>(
    offsets: (Option<R>, Option<R>),
    values: &mut [R],
    scale: impl Fn(R) -> R,
) {
    match offsets {
        (None, None) => replace_each::<BLOCK, R>(values, scale),
        (Some(before), None) => replace_each::<BLOCK, R>(values, |x| scale(x + before)),
        (None, Some(after)) => replace_each::<BLOCK, R>(values, |x| scale(x) + after),
        (Some(before), Some(after)) => {
            replace_each::<BLOCK, R>(values, |x| scale(x + before) + after)
        }
    }
}

/// A loop of a few instructions is up to 50 % slower if the linker aligns it badly. A loop over
/// blocks of this length is not affected. Nor is a division, so that is not unrolled.
const UNROLLED: usize = 32;

#[inline(always)]
fn replace_each<const BLOCK: usize, R: Copy>(values: &mut [R], convert: impl Fn(R) -> R) {
    let mut blocks = values.chunks_exact_mut(BLOCK);
    for block in &mut blocks {
        block.iter_mut().for_each(|value| *value = convert(*value));
    }
    blocks.into_remainder().iter_mut().for_each(|value| *value = convert(*value));
}

impl Debug for Converter {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converter").finish_non_exhaustive()
    }
}
