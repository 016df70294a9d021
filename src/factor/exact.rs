//! Converting and comparing integers and their ratios.

use core::cmp::Ordering;

use num_rational::Ratio;

use super::conversion::Conversion;
use super::float::Format;
use super::integer::{Fraction, Integer, Rounding};
use super::value::Value;

impl Conversion {
    /// The converted number in lowest terms, or `None` if it is irrational or does not fit.
    #[inline]
    pub fn exact<I: Integer>(&self, x: Ratio<I>) -> Option<Ratio<I>> {
        let x = Fraction::of(x);
        match self.map_fraction(x) {
            Some(image) => image.reduced().to_ratio(),
            None => self.map(x).ok()?.to_fraction()?.to_ratio(),
        }
    }

    /// The converted number, rounded, or `None` if that does not fit or there is no such level.
    ///
    /// An irrational result is rounded from about 100 significant bits.
    #[inline]
    pub fn rounded<I: Integer>(&self, x: Ratio<I>, rounding: Rounding) -> Option<I> {
        let x = Fraction::of(x);
        let parts = match self.map_fraction(x) {
            Some(image) => image.truncated(),
            None => self.map(x).ok()?.truncated()?,
        };
        parts.round(rounding)?.signed_numer()
    }

    /// How `from`, in the source unit, compares with `to`, in the target unit.
    ///
    /// The answer is exact for a rational factor, and goes by about 100 significant bits for an
    /// irrational one. The reverse conversion always gives the reverse answer.
    #[inline]
    pub fn compare<I: Integer>(&self, from: Ratio<I>, to: Ratio<I>) -> Ordering {
        let (from, to) = (Fraction::of(from), Fraction::of(to));
        match self.map_fraction(from).and_then(|image| image.plus(to.negated())) {
            Some(difference) => difference.sign(),
            None => self.compare_values(&Value::of(from), &Value::of(to)),
        }
    }

    /// The converted number as a float, within 1 ulp. As a level, zero is -∞ and less is NaN.
    #[inline]
    pub fn approximate<I: Integer>(&self, x: Ratio<I>) -> f64 {
        let x = Fraction::of(x);
        match self.map_fraction(x) {
            Some(image) => f64::from_bits(Format::F64.encode_fraction(image)),
            None => self.map(x).map_or_else(|not_finite| not_finite, |y| y.to_soft().to_f64()),
        }
    }

    #[inline]
    pub(super) fn compare_values(&self, from: &Value, to: &Value) -> Ordering {
        if !self.compares_in_target() {
            return self.reversed().compare_values(to, from).reverse();
        }
        // A number that has no level is below every level.
        self.map_value(from).map_or(Ordering::Less, |image| image.minus(to).sign())
    }

    /// The general route. The error is what a float has in place of a level that does not exist.
    #[inline]
    fn map(&self, x: Fraction) -> Result<Value, f64> {
        self.map_value(&Value::of(x))
    }

    #[inline]
    pub(super) fn map_value(&self, x: &Value) -> Result<Value, f64> {
        let decades_of = |per: Fraction| x.times(&Value::ratio(false, per.denom, per.numer));
        let (decades, per_decade) = match (self.from.per_decade(), self.to.per_decade()) {
            (None, None) => return Ok(self.map_linear(x)),
            (Some(from), None) => return Ok(self.map_linear(&decades_of(from).exp10())),
            (Some(from), Some(to)) => (decades_of(from).plus(&self.scale.value().log10()), to),
            (None, Some(to)) => {
                let multiple = self.map_linear(x);
                match multiple.sign() {
                    Ordering::Less => return Err(f64::NAN),
                    Ordering::Equal => return Err(f64::NEG_INFINITY),
                    Ordering::Greater => (multiple.log10(), to),
                }
            }
        };
        Ok(decades.times(&Value::of(per_decade)))
    }
}

/// The `f64` nearest to `x`.
#[inline]
pub fn ratio_to_f64<I: Integer>(x: Ratio<I>) -> f64 {
    match x.numer().to_f64() {
        Some(nearest) if x.is_integer() => nearest,
        _ => f64::from_bits(Format::F64.encode_fraction(Fraction::of(x))),
    }
}

/// The `f32` nearest to `x`.
#[inline]
pub fn ratio_to_f32<I: Integer>(x: Ratio<I>) -> f32 {
    match x.numer().to_f32() {
        Some(nearest) if x.is_integer() => nearest,
        _ => f32::from_bits(Format::F32.encode_fraction(Fraction::of(x)) as u32),
    }
}
