//! Real numbers that stay exact for as long as they can.

use core::cmp::Ordering;

use super::big::Big;
use super::integer::{Fraction, Leftover, Truncated};
use super::soft::Soft;

/// The number type of the general route.
#[derive(Clone, Copy)]
pub enum Value {
    /// A rational number, not always in lowest terms.
    Exact { negative: bool, numer: Big, denom: Big },
    /// An irrational number, or a rational one with terms too long to keep.
    Near(Soft),
}

impl Value {
    #[inline]
    pub const fn ratio(negative: bool, numer: u128, denom: u128) -> Self {
        Self::Exact { negative, numer: Big::new(numer), denom: Big::new(denom) }
    }

    #[inline]
    pub const fn of(fraction: Fraction) -> Self {
        Self::ratio(fraction.negative, fraction.numer, fraction.denom)
    }

    #[inline]
    pub const fn whole(number: i64) -> Self {
        Self::ratio(number < 0, number.unsigned_abs() as u128, 1)
    }

    #[inline]
    pub const fn to_soft(self) -> Soft {
        match self {
            Self::Exact { negative, numer, denom } => {
                let magnitude = numer.to_soft().over(denom.to_soft());
                if negative { magnitude.negated() } else { magnitude }
            }
            Self::Near(number) => number,
        }
    }

    /// How the number compares with zero.
    #[inline]
    pub const fn sign(&self) -> Ordering {
        match self {
            Self::Exact { numer, .. } if numer.is_zero() => Ordering::Equal,
            Self::Exact { negative: true, .. } => Ordering::Less,
            Self::Exact { negative: false, .. } => Ordering::Greater,
            Self::Near(number) => number.sign(),
        }
    }

    #[inline]
    pub const fn times(&self, other: &Self) -> Self {
        // Zero times anything is exact: 0° is 0 rad.
        if self.sign().is_eq() || other.sign().is_eq() {
            return Self::whole(0);
        }
        if let (
            Self::Exact { negative, numer, denom },
            Self::Exact { negative: other_negative, numer: top, denom: bottom },
        ) = (self, other)
        {
            if let (Some(numer), Some(denom)) = (numer.times(top), denom.times(bottom)) {
                return Self::Exact { negative: *negative != *other_negative, numer, denom };
            }
        }
        Self::Near(self.to_soft().times(other.to_soft()))
    }

    #[inline]
    pub const fn plus(&self, other: &Self) -> Self {
        if other.sign().is_eq() {
            return *self;
        }
        if let (
            Self::Exact { negative, numer, denom },
            Self::Exact { negative: other_negative, numer: top, denom: bottom },
        ) = (self, other)
        {
            if let (Some(left), Some(right), Some(denom)) =
                (numer.times(bottom), top.times(denom), denom.times(bottom))
            {
                let (negative, numer) = if *negative == *other_negative {
                    (*negative, left.plus(&right))
                } else if left.compare(&right).is_ge() {
                    (*negative, Some(left.minus(&right)))
                } else {
                    (*other_negative, Some(right.minus(&left)))
                };
                if let Some(numer) = numer {
                    return Self::Exact { negative, numer, denom };
                }
            }
        }
        Self::Near(self.to_soft().plus(other.to_soft()))
    }

    #[inline]
    pub const fn minus(&self, other: &Self) -> Self {
        self.plus(&match *other {
            Self::Exact { negative, numer, denom } => {
                Self::Exact { negative: !negative, numer, denom }
            }
            Self::Near(number) => Self::Near(number.negated()),
        })
    }

    /// `1 / self`, unless `self` is zero.
    #[inline]
    pub fn reciprocal(&self) -> Option<Self> {
        match *self {
            _ if self.sign().is_eq() => None,
            Self::Exact { negative, numer, denom } => {
                Some(Self::Exact { negative, numer: denom, denom: numer })
            }
            Self::Near(number) => Some(Self::Near(Soft::ONE.over(number))),
        }
    }

    /// The remainder with the sign of `self`, if both are exact and `divisor` is not zero.
    #[inline]
    pub fn remainder(&self, divisor: &Self) -> Option<Self> {
        let (Self::Exact { negative, numer, denom }, Self::Exact { numer: top, denom: bottom, .. }) =
            (self, divisor)
        else {
            return None;
        };
        let numer = numer.times(bottom)?.rest_after(&top.times(denom)?, |_| ())?;
        Some(Self::Exact { negative: *negative, numer, denom: denom.times(bottom)? })
    }

    #[inline]
    pub const fn power_of_ten(decades: i64) -> Self {
        match Big::ONE.times_power(10, decades.unsigned_abs()) {
            Some(denom) if decades < 0 => Self::Exact { negative: false, numer: Big::ONE, denom },
            Some(numer) => Self::Exact { negative: false, numer, denom: Big::ONE },
            None => Self::Near(Soft::whole(decades as i128).exp10()),
        }
    }

    /// The decimal logarithm of a positive number, exact at powers of ten.
    #[inline]
    pub const fn log10(&self) -> Self {
        let near = self.to_soft();
        if let Self::Exact { .. } = self {
            // The binary exponent times log10(2) names the only power of ten that this can be.
            let decades = (near.exponent * 30_103 + 50_000).div_euclid(100_000);
            if self.minus(&Self::power_of_ten(decades)).sign().is_eq() {
                return Self::whole(decades);
            }
        }
        Self::Near(near.log10())
    }

    /// Ten to this power, exact at whole numbers.
    #[inline]
    pub fn exp10(&self) -> Self {
        match self.to_fraction() {
            Some(Fraction { negative, numer, denom: 1 }) if numer <= i32::MAX as u128 => {
                Self::power_of_ten(if negative { -(numer as i64) } else { numer as i64 })
            }
            _ => Self::Near(self.to_soft().exp10()),
        }
    }

    /// The number in lowest terms, if it is exact and they fit.
    #[inline]
    pub fn to_fraction(self) -> Option<Fraction> {
        let Self::Exact { negative, numer: mut dividend, denom: mut divisor } = self else {
            return None;
        };
        // The convergents of a continued fraction are in lowest terms and only grow, so they
        // overflow only if the last one, which is the number itself, does.
        let (mut previous, mut current) = ((0u128, 1u128), (1u128, 0u128));
        while !divisor.is_zero() {
            let (quotient, rest) = dividend.div_rem(&divisor)?;
            let numer = quotient.checked_mul(current.0)?.checked_add(previous.0)?;
            let denom = quotient.checked_mul(current.1)?.checked_add(previous.1)?;
            (previous, current) = (current, (numer, denom));
            (dividend, divisor) = (divisor, rest);
        }
        Some(Fraction { negative, numer: current.0, denom: current.1 })
    }

    /// The whole part and what is left, if the whole part fits.
    #[inline]
    pub fn truncated(&self) -> Option<Truncated> {
        Some(match *self {
            Self::Exact { negative, numer, denom } => {
                let (whole, rest) = numer.div_rem(&denom)?;
                let to_half = rest.compare(&denom.minus(&rest));
                Truncated { negative, whole, remainder: Leftover::new(rest.is_zero(), to_half) }
            }
            Self::Near(Soft { negative, mantissa, exponent }) => {
                let (whole, rest) = match exponent {
                    128.. => return None,
                    0.. => (mantissa >> (127 - exponent), mantissa << exponent << 1),
                    -1 => (0, mantissa),
                    _ => (0, mantissa >> 1),
                };
                let remainder = Leftover::new(rest == 0, rest.cmp(&(1 << 127)));
                Truncated { negative, whole, remainder }
            }
        })
    }
}
