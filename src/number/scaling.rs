//! Applying a conversion to numbers that round.

use num_rational::Ratio;

use super::Real;
use super::steps::ScalingSteps;
use crate::factor::Format;

/// A number that rounds when it changes units, and keeps its type.
///
/// Every [`Real`] is one. Implement it, with [`Number`](crate::Number), for a type that is made
/// of reals or that can be rounded from one.
///
/// ```
/// use unitful::generic::{Rescale, Scaling};
/// use unitful::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Measured { mean: f64, sigma: f64 }
///
/// impl Number for Measured {}
///
/// impl Rescale for Measured {
///     fn rescale(self, scaling: impl Scaling) -> Self {
///         Self { mean: scaling.apply(self.mean), sigma: scaling.apply_to_difference(self.sigma) }
///     }
/// }
///
/// let water = u!("°C") * Measured { mean: 100.0, sigma: 0.5 };
/// assert_eq!(water.value_in(u!("°F")), Measured { mean: 212.0, sigma: 0.9 });
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
pub trait Rescale: Sized {
    /// This number in the new unit.
    fn rescale(self, scaling: impl Scaling) -> Self;

    /// The format of the constants of a [`Real`], or of a vector of them.
    #[doc(hidden)]
    const RESCALE_FORMAT: Option<Format> = None;

    #[doc(hidden)]
    const RESCALE_IS_REAL: bool = false;

    /// The nearest `f64` of a [`Real`], or the size of a vector's largest component.
    #[doc(hidden)]
    #[inline(always)]
    fn rescale_as_float(_: &Self) -> Option<f64> {
        None
    }

    /// What stands in for `coarse` when it is compared with `fine`, in the unit of that.
    #[doc(hidden)]
    #[inline(always)]
    fn rescale_beside(
        coarse: Self,
        _fine: &Self,
        there: impl Scaling,
        _back: impl Scaling,
    ) -> Self {
        coarse.rescale(there)
    }
}

#[diagnostic::do_not_recommend]
impl<R: Real> Rescale for R {
    #[inline(always)]
    fn rescale(self, scaling: impl Scaling) -> Self {
        self.scaled_by(scaling)
    }

    const RESCALE_IS_REAL: bool = true;
    const RESCALE_FORMAT: Option<Format> = match size_of::<R>() {
        // A half-precision float has no range to spare for a finer unit.
        ..4 => None,
        _ => Some(if R::IS_SINGLE { Format::F32 } else { Format::F64 }),
    };

    #[inline(always)]
    fn rescale_as_float(number: &R) -> Option<f64> {
        Some(number.nearest_f64())
    }

    #[inline(always)]
    fn rescale_beside(coarse: R, fine: &R, there: impl Scaling, back: impl Scaling) -> R {
        super::compare::beside(coarse, *fine, there, back)
    }
}

/// [`Rescale::rescale`], unless a finite float does not stay so. The error has what it became.
#[inline(always)]
pub fn rescale_in_range<T: Rescale>(number: T, scaling: impl Scaling) -> Result<T, (T, f64)> {
    let was_finite = T::rescale_as_float(&number).is_some_and(f64::is_finite);
    let image = number.rescale(scaling);
    match T::rescale_as_float(&image) {
        Some(float) if was_finite && !float.is_finite() => Err((image, float)),
        _ => Ok(image),
    }
}

/// A change of units, as [`Rescale`] receives it. It never decreases, so it keeps the order of the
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
            self.steps_f32().scale.run(difference, |constant| R::literal(constant.into()))
        } else {
            self.steps_f64().scale.run(difference, R::literal)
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
