//! Exact numbers in the middle of a calculation.

use core::cmp::Ordering;

use num_rational::Ratio;

use super::conversion::Conversion;
use super::float::Format;
use super::integer::{Fraction, Integer, Rounding};
use super::value::Value;

/// A number with room to spare, so that only a result has to fit its type.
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

    /// The whole number that `rounding` picks.
    pub fn rounded<I: Integer>(self, rounding: Rounding) -> Result<I, Unfit> {
        let parts = match self.0 {
            Form::Quick(x) => Some(x.truncated()),
            Form::General(x) => x.truncated(),
            Form::Undefined => return Err(Unfit::Undefined),
        };
        parts.and_then(|parts| parts.round(rounding)).ok_or(Unfit::OutOfRange)
    }

    /// The quotient by a number that has been through no operation.
    #[inline]
    pub fn over(self, divisor: Self) -> Self {
        match divisor.0 {
            Form::Quick(x @ Fraction { numer: 1.., .. }) => {
                self.times(Self(Form::Quick(Fraction { numer: x.denom, denom: x.numer, ..x })))
            }
            _ => Self::UNDEFINED,
        }
    }

    /// The number in lowest terms.
    pub fn to_ratio<I: Integer>(self) -> Result<Ratio<I>, Unfit> {
        let fraction = match self.0 {
            Form::Quick(x) => Some(x.reduced()),
            Form::General(x) => x.to_fraction(),
            Form::Undefined => return Err(Unfit::Undefined),
        };
        fraction.and_then(Fraction::to_ratio).ok_or_else(|| {
            let parts = self.value().and_then(|x| x.truncated());
            match parts.and_then(|parts| I::from_sign_and_magnitude(parts.negative, parts.whole)) {
                Some(_) => Unfit::Inexact,
                None => Unfit::OutOfRange,
            }
        })
    }

    /// Keeps the terms short where it can, so that a long sum stays exact.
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
