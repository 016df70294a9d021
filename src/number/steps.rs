//! Where the steps of a conversion come from: a constant, or units at run time.

use crate::describe::Terms;
use crate::factor::{Conversion, Line, Scale, SmallFactor, Steps};

/// The part of `Scaling` that is not API.
pub trait ScalingSteps: Copy {
    /// Whether each float has to go through `Scaling::apply`, because that does more than the steps.
    const SEES_EACH_FLOAT: bool = false;

    fn conversion(self) -> Conversion;
    fn steps_f32(self) -> Steps<f32>;
    fn steps_f64(self) -> Steps<f64>;

    /// Whether 0 stays 0, so that a number near it can underflow.
    #[inline(always)]
    fn keeps_zero(self) -> bool {
        self.steps_f64().keep_zero()
    }

    #[inline]
    fn apply_f32(self, x: f32) -> f32 {
        self.steps_f32().run(x, |constant| constant)
    }

    #[inline]
    fn apply_f64(self, x: f64) -> f64 {
        self.steps_f64().run(x, |constant| constant)
    }
}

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

    #[inline(always)]
    fn keeps_zero(self) -> bool {
        const { C::F64.keep_zero() }
    }

    constant_steps!(f32, steps_f32, apply_f32, F32);
    constant_steps!(f64, steps_f64, apply_f64, F64);
}
