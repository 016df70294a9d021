//! Comparing floats in different units by their exact values, which is transitive.

use core::cmp::Ordering;

use num_traits::float::FloatCore;

use super::big::Big;
use super::conversion::Conversion;
use super::size_ratio::SizeRatio;
use super::soft::Soft;
use super::value::Value;

/// Powers of two up to this one leave a [`Big`] room for a factor and two zero points.
const EXACT_EXPONENT: i16 = 192;

impl Conversion {
    /// How `from`, in the source unit, compares with `to`, in the target unit.
    ///
    /// As in `f64::total_cmp`, NaN lies beyond the infinity of its sign, and -0 just below 0.
    #[inline]
    pub fn total_order(&self, from: f64, to: f64) -> Ordering {
        if !self.compares_in_target() {
            return self.reversed().total_order(to, from).reverse();
        }
        let is_level = [self.from.is_level, self.to.is_level];
        // The level -∞ is the linear 0.
        let is_silent = [0, 1].map(|at| is_level[at] && [from, to][at] == f64::NEG_INFINITY);
        let class = |x: f64, is_silent: bool| match x {
            _ if x.is_finite() || is_silent => 0,
            _ => (1 + i8::from(x.is_nan())) * if x.is_sign_negative() { -1 } else { 1 },
        };
        let classes = [class(from, is_silent[0]), class(to, is_silent[1])];
        if classes != [0, 0] {
            return classes[0].cmp(&classes[1]);
        }
        let by_value = match is_silent {
            [true, true] => Ordering::Equal,
            [true, false] if is_level[1] => Ordering::Less,
            [true, false] => self.map_linear(&Value::whole(0)).minus(&exactly(to, 0)).sign(),
            [false, true] => Ordering::Greater,
            [false, false] => self.order_of_finite(from, to, is_level[0]),
        };
        let is_minus_zero = |x: f64| x == 0.0 && x.is_sign_negative();
        by_value.then(is_minus_zero(to).cmp(&is_minus_zero(from)))
    }

    #[inline]
    fn order_of_finite(&self, from: f64, to: f64, is_level: bool) -> Ordering {
        let offset = self.map_value(&Value::whole(0)).unwrap_or(Value::whole(0));
        let shift = match (is_level, self.to.is_level) {
            (true, false) => {
                let image = self.map_value(&exactly(from, 0));
                return image.map_or(Ordering::Less, |x| x.minus(&exactly(to, 0)).sign());
            }
            // Without an offset, a power of two that both share changes nothing.
            _ if offset.sign().is_eq() => -FloatCore::integer_decode(from).1,
            _ => 0,
        };
        let slope = match (self.from.per_decade(), self.to.per_decade()) {
            (Some(from), Some(to)) => SizeRatio::of_fractions(to, from).value(),
            _ => self.scale.value(),
        };
        let (scaled, to) = (exactly(from, shift).times(&slope), exactly(to, shift));
        // The offset must cancel before a far smaller number joins it.
        if matches!(to, Value::Near(_)) {
            scaled.plus(&offset).minus(&to).sign()
        } else {
            offset.minus(&to).plus(&scaled).sign()
        }
    }
}

/// The finite `x`, times `2^shift`.
#[inline]
fn exactly(x: f64, shift: i16) -> Value {
    let (mantissa, exponent, sign) = FloatCore::integer_decode(x);
    let (negative, exponent) = (sign < 0, exponent + shift);
    let digits = Big::new(mantissa.into());
    let scaled = |big: Big| big.times_power(2, exponent.unsigned_abs().into());
    match (scaled(digits), scaled(Big::ONE)) {
        _ if x == 0.0 => Value::whole(0),
        (Some(numer), _) if (0..=EXACT_EXPONENT).contains(&exponent) => {
            Value::Exact { negative, numer, denom: Big::ONE }
        }
        (_, Some(denom)) if (-EXACT_EXPONENT..0).contains(&exponent) => {
            Value::Exact { negative, numer: digits, denom }
        }
        _ => Value::Near(Soft::new(negative, mantissa.into(), exponent.into())),
    }
}
