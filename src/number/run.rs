//! Taking a float through the steps of a conversion.

use super::{Real, exp10, log10};
use crate::factor::{Scale, Steps};

impl<F: Copy + Into<f64>> Steps<F> {
    /// Takes `x` through the steps. `constant` brings each constant into the type of `x`.
    #[inline(always)]
    pub fn run<R: Real>(self, mut x: R, constant: impl Fn(F) -> R) -> R {
        if let Some(per_decade) = self.from_level {
            x = exp10(x / constant(per_decade));
        }
        if let Some(offset) = self.before {
            x += constant(offset);
        }
        x = self.scale.run(x);
        if let Some(offset) = self.after {
            x += constant(offset);
        }
        match self.to_level {
            Some(per_decade) => constant(per_decade) * log10(x),
            None => x,
        }
    }

    /// Whether the steps are at most an addition, a multiplication or division, and an addition.
    pub(super) const fn are_plain(&self) -> bool {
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

impl<F: Copy + Into<f64>> Scale<F> {
    #[inline(always)]
    pub fn run<R: Real>(self, x: R) -> R {
        match self {
            Self::One => x,
            Self::Times(factor) => x.mul_literal(factor.into()),
            Self::Over(divisor) => x.div_literal(divisor.into()),
            Self::Split(factors) => {
                factors.into_iter().fold(x, |x, factor| x.mul_literal(factor.into()))
            }
        }
    }

    pub(super) const fn operand_or(self, otherwise: F) -> F {
        match self {
            Self::Times(operand) | Self::Over(operand) => operand,
            _ => otherwise,
        }
    }
}
