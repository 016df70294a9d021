//! Exact numbers in the middle of a calculation.

use core::cmp::Ordering;

use num_rational::Ratio;
use num_traits::float::FloatCore;

use super::conversion::Conversion;
use super::float::Format;
use super::integer::{Fraction, Integer, Rounding};
use super::soft::Soft;
use super::value::Value;

/// An exact number of up to 768 bits. The steps of a calculation use it, so that only the result has to
/// fit its own type.
#[derive(Clone, Copy)]
pub struct Wide(Form);

#[derive(Clone, Copy)]
enum Form {
    Quick(Fraction),
    General(Value),
    Undefined,
}

/// Why a number type cannot hold a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfit {
    /// It lies between two numbers of the type.
    Inexact,
    /// It lies beyond them all.
    OutOfRange,
    /// It is no finite number, such as a quotient by zero or the level of a negative power.
    Undefined,
}

impl Wide {
    pub const UNDEFINED: Self = Self(Form::Undefined);

    #[inline]
    pub fn of<I: Integer>(ratio: Ratio<I>) -> Self {
        Self(Form::Quick(Fraction::of(ratio)))
    }

    #[inline]
    pub const fn of_fraction(fraction: Fraction) -> Self {
        Self(Form::Quick(fraction))
    }

    #[inline]
    pub fn whole<I: Integer>(integer: I) -> Self {
        Self::of(Ratio::from_integer(integer))
    }

    /// The exact value of a float. It is undefined for an infinity and for NaN.
    #[inline]
    pub fn of_float(float: f64) -> Self {
        if float == 0.0 || !float.is_finite() {
            return if float == 0.0 { Self::whole(0) } else { Self::UNDEFINED };
        }
        let (mantissa, exponent, sign) = FloatCore::integer_decode(float);
        let zeros = mantissa.trailing_zeros();
        let (odd, twos) = (u128::from(mantissa >> zeros), i32::from(exponent) + zeros as i32);
        let terms = 1u128.checked_shl(twos.unsigned_abs()).and_then(|power| match twos {
            ..0 => Some((odd, power)),
            _ => Some((odd.checked_mul(power)?, 1)),
        });
        Self(match terms {
            Some((numer, denom)) => Form::Quick(Fraction { negative: sign < 0, numer, denom }),
            None => Form::General(Value::Near(Soft::from_f64(float))),
        })
    }

    /// This number times `radix` to the power `exponent`.
    #[inline]
    pub fn times_power(mut self, radix: u32, exponent: i32) -> Self {
        let (radix, mut left) = (u128::from(radix), exponent.unsigned_abs());
        while left > 0 {
            let step = left.min(u128::MAX.ilog(radix));
            let factor = Self::whole(radix.pow(step));
            self = if exponent < 0 { self.over(factor) } else { self.times(factor) };
            left -= step;
        }
        self
    }

    /// How `self`, in the source unit of `conversion`, compares with `other` in its target unit.
    /// It follows [`Conversion::compare`], and is `None` if either number is undefined.
    #[inline]
    pub fn compare(self, conversion: &Conversion, other: Self) -> Option<Ordering> {
        if let (Form::Quick(from), Form::Quick(to)) = (self.0, other.0) {
            if let Some(gap) = conversion.map_fraction(from).and_then(|x| x.plus(to.negated())) {
                return Some(gap.sign());
            }
        }
        Some(conversion.compare_values(&self.value()?, &other.value()?))
    }

    /// The converted number as a float. It follows [`Conversion::approximate`].
    #[inline]
    pub fn approximate(self, conversion: &Conversion) -> f64 {
        self.converted(conversion).to_f64().unwrap_or_else(|_| {
            self.value().and_then(|x| conversion.map_value(&x).err()).unwrap_or(f64::NAN)
        })
    }

    #[inline]
    pub fn converted(self, conversion: &Conversion) -> Self {
        if let Form::Quick(x) = self.0 {
            if let Some(image) = conversion.map_fraction(x) {
                return Self(Form::Quick(image));
            }
        }
        Self::general(self.value().and_then(|x| conversion.map_value(&x).ok()))
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        if let (Form::Quick(left), Form::Quick(right)) = (self.0, other.0) {
            if let Some(sum) = left.plus(right) {
                return Self(Form::Quick(sum.reduced()));
            }
        }
        Self::general(self.value().zip(other.value()).map(|(left, right)| left.plus(&right)))
    }

    #[inline]
    pub fn times(self, other: Self) -> Self {
        if let (Form::Quick(left), Form::Quick(right)) = (self.0, other.0) {
            if let (Some(numer), Some(denom)) =
                (left.numer.checked_mul(right.numer), left.denom.checked_mul(right.denom))
            {
                let negative = left.negative != right.negative;
                return Self(Form::Quick(Fraction { negative, numer, denom }));
            }
        }
        Self::general(self.value().zip(other.value()).map(|(left, right)| left.times(&right)))
    }

    #[inline]
    pub fn negated(self) -> Self {
        match self.0 {
            Form::Quick(x) => Self(Form::Quick(x.negated())),
            _ => Self::general(self.value().map(|x| Value::whole(0).minus(&x))),
        }
    }

    #[inline]
    pub fn minus(self, other: Self) -> Self {
        self.plus(other.negated())
    }

    /// The remainder with the sign of `self`. It is undefined unless both are rational.
    #[inline]
    pub fn remainder(self, divisor: Self) -> Self {
        Self::general(self.value().zip(divisor.value()).and_then(|(x, y)| x.remainder(&y)))
    }

    /// How the number compares with zero.
    #[inline]
    pub fn sign(self) -> Option<Ordering> {
        self.value().map(|x| x.sign())
    }

    /// The nearest `f64`.
    #[inline]
    pub fn to_f64(self) -> Result<f64, Unfit> {
        match self.0 {
            Form::Quick(Fraction { numer: 0, .. }) => Ok(0.0),
            Form::Quick(x) => Ok(f64::from_bits(Format::F64.encode_fraction(x))),
            Form::General(x) => Ok(x.to_soft().to_f64()),
            Form::Undefined => Err(Unfit::Undefined),
        }
    }

    /// The nearest `f32`.
    #[inline]
    pub fn to_f32(self) -> Result<f32, Unfit> {
        let value = self.value().ok_or(Unfit::Undefined)?;
        Ok(f32::from_bits(Format::F32.encode(value.to_soft()) as u32))
    }

    /// The whole number that `rounding` picks, with the denominator 1.
    #[inline]
    pub fn to_whole(self, rounding: Rounding) -> Result<Fraction, Unfit> {
        let parts = match self.0 {
            Form::Quick(x) => Some(x.truncated()),
            Form::General(x) => x.truncated(),
            Form::Undefined => return Err(Unfit::Undefined),
        };
        parts.and_then(|parts| parts.round(rounding)).ok_or(Unfit::OutOfRange)
    }

    /// The whole number that `rounding` picks, as an `I`.
    pub fn rounded<I: Integer>(self, rounding: Rounding) -> Result<I, Unfit> {
        self.to_whole(rounding)?.signed_numer().ok_or(Unfit::OutOfRange)
    }

    /// The quotient. It is undefined if `divisor` is zero.
    #[inline]
    pub fn over(self, divisor: Self) -> Self {
        self.times(match divisor.0 {
            Form::Quick(x @ Fraction { numer: 1.., .. }) => {
                Self(Form::Quick(Fraction { numer: x.denom, denom: x.numer, ..x }))
            }
            _ => Self::general(divisor.value().and_then(|x| x.reciprocal())),
        })
    }

    /// The number in lowest terms, if it is rational and the terms fit 128 bits.
    #[inline]
    pub fn to_fraction(self) -> Option<Fraction> {
        match self.0 {
            Form::Quick(x) => Some(x.reduced()),
            Form::General(x) => x.to_fraction(),
            Form::Undefined => None,
        }
    }

    /// The number in lowest terms.
    pub fn to_ratio<I: Integer>(self) -> Result<Ratio<I>, Unfit> {
        match self.to_fraction().and_then(Fraction::to_ratio) {
            Some(ratio) => Ok(ratio),
            None => self.rounded::<I>(Rounding::Trunc).and(Err(Unfit::Inexact)),
        }
    }

    /// Reduces the number to 128-bit terms if it can, so that a long sum stays exact.
    #[inline]
    fn general(value: Option<Value>) -> Self {
        Self(
            value
                .map_or(Form::Undefined, |x| x.to_fraction().map_or(Form::General(x), Form::Quick)),
        )
    }

    #[inline]
    fn value(self) -> Option<Value> {
        match self.0 {
            Form::Quick(x) => Some(Value::of(x)),
            Form::General(x) => Some(x),
            Form::Undefined => None,
        }
    }
}
