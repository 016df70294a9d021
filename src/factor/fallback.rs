//! The two functions that levels need, for `const` items and for builds without a mathematics
//! library.

use super::soft::Soft;

/// The decimal logarithm.
#[inline]
pub const fn log10(x: f64) -> f64 {
    if x == 0.0 {
        f64::NEG_INFINITY
    } else if x < 0.0 {
        f64::NAN
    } else if x.is_finite() {
        Soft::from_f64(x).log10().to_f64()
    } else {
        x
    }
}

/// Ten to the power `x`.
#[inline]
pub const fn exp10(x: f64) -> f64 {
    if x.is_finite() {
        Soft::from_f64(x).exp10().to_f64()
    } else if x < 0.0 {
        0.0
    } else {
        x
    }
}

impl Soft {
    /// The value of a finite float.
    #[inline]
    pub const fn from_f64(number: f64) -> Self {
        let bits = number.abs().to_bits();
        let (field, fraction) = ((bits >> 52) as i64, bits as u128 & ((1 << 52) - 1));
        match field {
            0 => Self::new(number < 0.0, fraction, -1074),
            _ => Self::new(number < 0.0, fraction | (1 << 52), field - 1075),
        }
    }
}
