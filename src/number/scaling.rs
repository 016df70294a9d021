//! Applying a conversion to numbers that round.

use num_rational::Ratio;

use super::{Real, exp10, log10};
use crate::describe::Terms;
use crate::factor::{Conversion, Format, Line, Scale, SmallFactor, Steps};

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

/// The part of [`Scaling`] that is not API.
pub trait ScalingSteps: Copy {
    fn conversion(self) -> Conversion;
    fn steps_f32(self) -> Steps<f32>;
    fn steps_f64(self) -> Steps<f64>;

    #[inline]
    fn apply_f32(self, x: f32) -> f32 {
        self.steps_f32().run(x, |constant| constant)
    }

    #[inline]
    fn apply_f64(self, x: f64) -> f64 {
        self.steps_f64().run(x, |constant| constant)
    }
}

impl<F: Copy> Steps<F> {
    /// Takes `x` through the steps. `constant` brings each constant into the type of `x`.
    #[inline]
    pub fn run<R: Real>(self, mut x: R, constant: impl Fn(F) -> R) -> R {
        if let Some(per_decade) = self.from_level {
            x = exp10(x / constant(per_decade));
        }
        if let Some(offset) = self.before {
            x += constant(offset);
        }
        x = self.scale.run(x, &constant);
        if let Some(offset) = self.after {
            x += constant(offset);
        }
        match self.to_level {
            Some(per_decade) => constant(per_decade) * log10(x),
            None => x,
        }
    }

    /// Whether the steps are at most an addition, a multiplication or division, and an addition.
    const fn are_plain(&self) -> bool {
        self.from_level.is_none()
            && self.to_level.is_none()
            && !matches!(self.scale, Scale::Split(_))
    }
}

impl<F> Steps<F> {
    /// Whether 0 stays 0, so that a number near it can underflow.
    #[inline(always)]
    pub const fn keep_zero(&self) -> bool {
        self.before.is_none()
            && self.after.is_none()
            && self.from_level.is_none()
            && self.to_level.is_none()
    }
}

impl<F: Copy> Scale<F> {
    #[inline]
    fn run<R: Real>(self, x: R, constant: impl Fn(F) -> R) -> R {
        match self {
            Self::One => x,
            Self::Times(factor) => x * constant(factor),
            Self::Over(divisor) => x / constant(divisor),
            Self::Split(factors) => factors.into_iter().fold(x, |x, factor| x * constant(factor)),
        }
    }

    const fn operand_or(self, otherwise: F) -> F {
        match self {
            Self::Times(operand) | Self::Over(operand) => operand,
            _ => otherwise,
        }
    }
}

impl Scaling for &Conversion {}

impl ScalingSteps for &Conversion {
    #[inline]
    fn conversion(self) -> Conversion {
        *self
    }

    #[inline]
    fn steps_f32(self) -> Steps<f32> {
        Conversion::steps_f32(self)
    }

    #[inline]
    fn steps_f64(self) -> Steps<f64> {
        Conversion::steps_f64(self)
    }
}

/// The conversion from the first units to the second, worked out at run time for one use.
#[derive(Clone, Copy)]
pub struct Between<'a>(pub Terms<'a>, pub Terms<'a>);

impl Scaling for Between<'_> {}

impl ScalingSteps for Between<'_> {
    #[inline]
    fn conversion(self) -> Conversion {
        Conversion::between(self.0, self.1)
    }

    #[inline]
    fn steps_f32(self) -> Steps<f32> {
        Conversion::steps_between_f32(self.0, self.1)
    }

    #[inline]
    fn steps_f64(self) -> Steps<f64> {
        Conversion::steps_between_f64(self.0, self.1)
    }
}

impl Scaling for SmallFactor {}

impl ScalingSteps for SmallFactor {
    #[inline]
    fn conversion(self) -> Conversion {
        self.to_conversion()
    }

    #[inline]
    fn steps_f32(self) -> Steps<f32> {
        SmallFactor::steps_f32(&self)
    }

    #[inline]
    fn steps_f64(self) -> Steps<f64> {
        SmallFactor::steps_f64(&self)
    }
}

/// A zero-sized type that stands for a conversion known at compile time.
pub trait ConstantSteps: Copy {
    const CONVERSION: Conversion;
    const LINE: Option<Line> = Self::CONVERSION.line();
    const F32: Steps<f32> = Conversion::steps_f32(&Self::CONVERSION);
    const F64: Steps<f64> = Conversion::steps_f64(&Self::CONVERSION);
}

impl<C: ConstantSteps> Scaling for C {}

const fn or<F: Copy>(value: Option<F>, otherwise: F) -> F {
    match value {
        Some(value) => value,
        None => otherwise,
    }
}

// This is `Steps::run` with each test in a `const` block, which even a debug build compiles down
// to the arithmetic alone.
macro_rules! constant_steps {
    ($float:ident, $steps:ident, $apply:ident, $constant:ident) => {
        #[inline(always)]
        fn $steps(self) -> Steps<$float> {
            C::$constant
        }

        #[inline(always)]
        fn $apply(self, mut x: $float) -> $float {
            if const { C::$constant.are_plain() } {
                if const { C::$constant.before.is_some() } {
                    x += const { or(C::$constant.before, 0.0) };
                }
                if const { matches!(C::$constant.scale, Scale::Times(_)) } {
                    x *= const { C::$constant.scale.operand_or(1.0) };
                }
                if const { matches!(C::$constant.scale, Scale::Over(_)) } {
                    x /= const { C::$constant.scale.operand_or(1.0) };
                }
                if const { C::$constant.after.is_some() } {
                    x += const { or(C::$constant.after, 0.0) };
                }
            } else {
                x = C::$constant.run(x, |constant| constant);
            }
            x
        }
    };
}

impl<C: ConstantSteps> ScalingSteps for C {
    #[inline]
    fn conversion(self) -> Conversion {
        C::CONVERSION
    }

    constant_steps!(f32, steps_f32, apply_f32, F32);
    constant_steps!(f64, steps_f64, apply_f64, F64);
}
