//! Taking a float through the steps of a conversion, for each source of steps.

use super::{Real, Scaling, exp10, log10};
use crate::describe::Terms;
use crate::factor::{Conversion, Line, Scale, SmallFactor, Steps};

/// The part of [`Scaling`] that is not API.
pub trait ScalingSteps: Copy {
    /// Whether each float has to go through [`Scaling::apply`], because that does more than the steps.
    const SEES_EACH_FLOAT: bool = false;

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
    pub fn run<R: Real>(self, x: R, constant: impl Fn(F) -> R) -> R {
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

/// A conversion whose steps have been worked out, for many uses.
#[derive(Clone, Copy)]
pub struct Prepared<'a>(pub &'a Conversion, pub &'a Steps<f32>, pub &'a Steps<f64>);

impl Scaling for Prepared<'_> {}

impl ScalingSteps for Prepared<'_> {
    #[inline]
    fn conversion(self) -> Conversion {
        *self.0
    }

    #[inline]
    fn steps_f32(self) -> Steps<f32> {
        *self.1
    }

    #[inline]
    fn steps_f64(self) -> Steps<f64> {
        *self.2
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
