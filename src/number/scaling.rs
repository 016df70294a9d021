//! A change of units, as a number type receives it.

use num_rational::Ratio;

use super::{Between, ConstantSteps, Prepared, Real, ScalingSteps};
use crate::factor::{Conversion, SmallFactor};

/// A change of units, as [`Rescale`](crate::generic::Rescale) receives it. It never decreases, so it keeps the order of the
/// two ends of an interval. This trait is sealed; `Rescale` has an example.
pub trait Scaling: Copy + ScalingSteps {
    /// Converts a value, with the offset of an affine unit or the logarithm of a level.
    #[inline(always)]
    fn apply<R: Real>(self, value: R) -> R {
        value.scaled_by(self)
    }

    /// Converts a difference of two values, by the ratio of the units' sizes alone.
    #[inline]
    fn apply_to_difference<R: Real>(self, difference: R) -> R {
        if R::IS_SINGLE {
            self.steps_f32().scale.run(difference)
        } else {
            self.steps_f64().scale.run(difference)
        }
    }

    /// The exact factor and offset that take `x` to `x × factor + offset`, for a number type with
    /// an exact arithmetic of its own. The offset is 0 but for an affine unit.
    ///
    /// It is `None` for a level, for an irrational factor, and where a term passes `i128`.
    ///
    /// ```
    /// use unitful::generic::{Rescale, Scaling};
    /// use unitful::prelude::*;
    ///
    /// #[derive(Clone, Debug, PartialEq)]
    /// struct Hundredths(i128);
    ///
    /// impl Number for Hundredths {}
    ///
    /// impl Rescale for Hundredths {
    ///     fn rescale(self, scaling: impl Scaling) -> Self {
    ///         Self(match scaling.exact_factor_and_offset() {
    ///             Some((factor, offset)) => (factor * self.0 + offset * 100).round().to_integer(),
    ///             None => (scaling.apply(self.0 as f64 / 100.0) * 100.0).round() as i128,
    ///         })
    ///     }
    /// }
    ///
    /// assert_eq!((u!("°F") * Hundredths(9860)).value_in(u!("°C")), Hundredths(3700));
    /// ```
    #[inline]
    fn exact_factor_and_offset(self) -> Option<(Ratio<i128>, Ratio<i128>)> {
        let [factor, offset] = self.conversion().factor_and_offset()?;
        Some((factor.to_ratio()?, offset.to_ratio()?))
    }
}

impl Scaling for &Conversion {}
impl Scaling for Between<'_> {}
impl Scaling for Prepared<'_> {}
impl Scaling for SmallFactor {}
#[doc(hidden)]
impl<C: ConstantSteps> Scaling for C {}
