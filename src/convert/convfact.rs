//! The factor between two units, as a value.

use core::fmt::{self, Debug, Display};
use core::ops::Mul;

use num_rational::Ratio;

use super::Intervals;
use crate::dimension::SameDimension;
use crate::number::ConstantSteps;
use crate::operation::{Converting, Factoring};
use crate::units::{Supports, Units};

/// The number by which a value in `from` is multiplied to give the value in `to`.
///
/// Affine units and levels have no such number, and are a compile error.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(convfact(u!("cm"), u!("m")), 100);
/// assert_eq!(convfact(u!("hr"), u!("s")), Ratio::new(1, 3600));
/// assert_eq!(convfact(u!("rad"), u!("°")).to_ratio(), None);
///
/// // `to` would divide by 100, which rounds better. A multiplication is faster.
/// const TO_METERS: f64 = convfact(u!("m"), u!("cm")).to_f64();
/// assert_eq!(250.0 * TO_METERS, 2.5);
/// ```
pub const fn convfact<To, From>(_to: To, _from: From) -> Factor
where
    To: Units + Supports<Factoring>,
    From: Units<Dim: SameDimension<To::Dim, Converting>> + Supports<Factoring>,
{
    const {
        let conversion = Intervals::<From, To>::CONVERSION;
        Factor { fraction: conversion.fraction(), nearest: conversion.factor_f64() }
    }
}

/// A conversion factor, from [`convfact`], which has an example.
///
/// It compares with an `i64`, a `Ratio<i64>` or an `f64` on its right, and multiplies an `f64`.
/// It prints as a fraction where [`to_ratio`](Self::to_ratio) has one, and else as a decimal.
#[derive(Clone, Copy, PartialEq)]
pub struct Factor {
    fraction: Option<(u64, u64)>,
    nearest: f64,
}

impl Factor {
    /// The nearest `f64`.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        self.nearest
    }

    /// The exact value, if it is rational and both terms fit `i64`.
    #[inline]
    pub const fn to_ratio(self) -> Option<Ratio<i64>> {
        match self.fraction {
            Some((numer, denom)) => Some(Ratio::new_raw(numer as i64, denom as i64)),
            None => None,
        }
    }
}

impl From<Factor> for f64 {
    #[inline]
    fn from(factor: Factor) -> f64 {
        factor.nearest
    }
}

impl Mul<Factor> for f64 {
    type Output = f64;

    #[inline]
    fn mul(self, factor: Factor) -> f64 {
        self * factor.nearest
    }
}

impl Mul<f64> for Factor {
    type Output = f64;

    #[inline]
    fn mul(self, value: f64) -> f64 {
        self.nearest * value
    }
}

impl PartialEq<i64> for Factor {
    #[inline]
    fn eq(&self, other: &i64) -> bool {
        *self == Ratio::from_integer(*other)
    }
}

impl PartialEq<Ratio<i64>> for Factor {
    #[inline]
    fn eq(&self, other: &Ratio<i64>) -> bool {
        self.to_ratio() == Some(*other)
    }
}

impl PartialEq<f64> for Factor {
    #[inline]
    fn eq(&self, other: &f64) -> bool {
        self.nearest == *other
    }
}

impl Display for Factor {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_ratio() {
            Some(ratio) if f.precision().is_none() => Display::fmt(&ratio, f),
            _ => Display::fmt(&self.nearest, f),
        }
    }
}

impl Debug for Factor {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
