//! The elementary functions, with their derivatives.

use core::f64::consts::{LN_2, LN_10};

use num_traits::Float;

/// A function of one variable, for [`Real::evaluate`](crate::Real::evaluate). It needs the `std` or the `libm` feature.
///
/// Each variant is the `f64` method of that name.
///
/// ```
/// use unitful::generic::Function;
/// use unitful::prelude::*;
///
/// fn decay<T: Real>(time_constants: T) -> T {
///     (-time_constants).evaluate(Function::Exp)
/// }
///
/// assert_eq!(decay(1.0), (-1.0f64).exp());
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Function {
    /// The square root.
    Sqrt,
    /// The cube root.
    Cbrt,
    /// The power with this exponent.
    Powf(f64),
    /// e to the power.
    Exp,
    /// e to the power, minus 1.
    ExpM1,
    /// 2 to the power.
    Exp2,
    /// 10 to the power.
    Exp10,
    /// The natural logarithm.
    Ln,
    /// The natural logarithm of 1 plus the argument.
    Ln1p,
    /// The logarithm to base 2.
    Log2,
    /// The logarithm to base 10.
    Log10,
    /// The sine, of radians.
    Sin,
    /// The cosine, of radians.
    Cos,
    /// The tangent, of radians.
    Tan,
    /// The inverse sine.
    Asin,
    /// The inverse cosine.
    Acos,
    /// The inverse tangent.
    Atan,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
    /// The hyperbolic tangent.
    Tanh,
    /// The inverse hyperbolic sine.
    Asinh,
    /// The inverse hyperbolic cosine.
    Acosh,
    /// The inverse hyperbolic tangent.
    Atanh,
}

impl Function {
    #[inline(always)]
    pub(super) fn value(self, x: f64) -> f64 {
        self.value_with(x, |constant| constant)
    }

    /// The function at `x`. `literal` brings a constant into the type of `x`.
    #[inline(always)]
    pub(crate) fn value_with<F: Float>(self, x: F, literal: impl Fn(f64) -> F) -> F {
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.cbrt(),
            Self::Powf(exponent) => x.powf(literal(exponent)),
            Self::Exp => x.exp(),
            Self::ExpM1 => x.exp_m1(),
            Self::Exp2 => x.exp2(),
            Self::Exp10 => literal(10.0).powf(x),
            Self::Ln => x.ln(),
            Self::Ln1p => x.ln_1p(),
            Self::Log2 => x.log2(),
            Self::Log10 => x.log10(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Asinh => x.asinh(),
            Self::Acosh => x.acosh(),
            Self::Atanh => x.atanh(),
        }
    }

    /// The derivative at `x`, where the function is `value`.
    #[inline]
    pub(crate) fn slope(self, x: f64, value: f64) -> f64 {
        match self {
            Self::Sqrt => 0.5 / value,
            Self::Cbrt => 1.0 / (3.0 * value * value),
            Self::Powf(exponent) => exponent * Self::Powf(exponent - 1.0).value(x),
            Self::Exp => value,
            Self::ExpM1 => Self::Exp.value(x),
            Self::Exp2 => value * LN_2,
            Self::Exp10 => value * LN_10,
            Self::Ln => 1.0 / x,
            Self::Ln1p => 1.0 / (1.0 + x),
            Self::Log2 => 1.0 / (x * LN_2),
            Self::Log10 => 1.0 / (x * LN_10),
            Self::Sin => Self::Cos.value(x),
            Self::Cos => -Self::Sin.value(x),
            Self::Tan => 1.0 + value * value,
            Self::Asin => 1.0 / Self::Sqrt.value(1.0 - x * x),
            Self::Acos => -1.0 / Self::Sqrt.value(1.0 - x * x),
            Self::Atan => 1.0 / (1.0 + x * x),
            Self::Sinh => Self::Cosh.value(x),
            Self::Cosh => Self::Sinh.value(x),
            Self::Tanh => 1.0 - value * value,
            Self::Asinh => 1.0 / Self::Sqrt.value(x * x + 1.0),
            Self::Acosh => 1.0 / Self::Sqrt.value(x * x - 1.0),
            Self::Atanh => 1.0 / (1.0 - x * x),
        }
    }
}
