//! Between [`Soft`] and the machine's floats.

use super::integer::Fraction;
use super::soft::Soft;

/// A binary floating-point format. A `const fn` cannot be generic over `f32` and `f64`, so code for
/// both takes one of these and works on bit patterns.
#[derive(Clone, Copy)]
pub struct Format {
    width: u32,
    /// The bits of the mantissa, counting the hidden one.
    precision: u32,
    /// The exponent of the smallest normal number.
    pub min_exponent: i64,
    /// The exponent of the largest finite number.
    pub max_exponent: i64,
}

impl Format {
    pub const F32: Self = Self { width: 32, precision: 24, min_exponent: -126, max_exponent: 127 };
    pub const F64: Self =
        Self { width: 64, precision: 53, min_exponent: -1022, max_exponent: 1023 };

    /// Whether rounding changes the positive `factor` so little that a product or a quotient is
    /// exact whenever the format holds the true result.
    #[inline]
    pub const fn rounds_harmlessly(self, factor: Soft) -> bool {
        let error = self.round_digits(factor).minus(factor).abs();
        let allowed = Soft { exponent: factor.exponent - self.precision as i64 - 1, ..factor };
        error.minus(allowed).sign().is_lt()
    }

    /// Whether the format has enough mantissa for `number`, which is not zero.
    #[inline]
    pub const fn has_digits_for(self, number: u128) -> bool {
        number >> number.trailing_zeros() >> self.precision == 0
    }

    /// `number` rounded to the format's precision, whatever its exponent.
    #[inline]
    pub const fn round_digits(self, number: Soft) -> Soft {
        let dropped = 128 - self.precision;
        let digits = round_off(number.mantissa, dropped as i64) as u128;
        Soft::new(number.negative, digits, number.exponent - 127 + dropped as i64)
    }

    /// `number` as a float of this format would hold it.
    #[inline]
    pub const fn nearest(self, number: f64) -> f64 {
        if self.width == 32 { number as f32 as f64 } else { number }
    }

    /// The bits of the float nearest to `number`.
    #[inline]
    pub const fn encode(self, number: Soft) -> u64 {
        let fraction_bits = self.precision - 1;
        let dropped = 128 - self.precision as i64;
        let above_min = number.exponent - self.min_exponent;
        let magnitude = if number.is_zero() {
            0
        } else if number.exponent > self.max_exponent {
            (2 * self.max_exponent as u64 + 1) << fraction_bits
        } else if above_min < 0 {
            round_off(number.mantissa, dropped - above_min)
        } else {
            // The hidden bit, and any carry from rounding, add to the exponent field.
            ((above_min as u64) << fraction_bits) + round_off(number.mantissa, dropped)
        };
        ((number.negative as u64) << (self.width - 1)) | magnitude
    }

    /// The bits of the float nearest to a fraction.
    #[inline(always)]
    pub const fn encode_fraction(self, Fraction { negative, numer, denom }: Fraction) -> u64 {
        if (numer | denom) >> self.precision != 0 {
            return self.encode(Soft::ratio(negative, numer, denom));
        }
        // Both terms are exact as floats, so the machine's division rounds once.
        let numer = if negative { -(numer as i64) } else { numer as i64 };
        match self.width {
            32 if denom == 1 => (numer as f32).to_bits() as u64,
            _ if denom == 1 => (numer as f64).to_bits(),
            32 => (numer as f32 / denom as i64 as f32).to_bits() as u64,
            _ => (numer as f64 / denom as i64 as f64).to_bits(),
        }
    }
}

/// `mantissa / 2^dropped` to the nearest whole number, with ties to the even one.
#[inline]
const fn round_off(mantissa: u128, dropped: i64) -> u64 {
    if dropped > 128 {
        return 0;
    }
    let halves = (mantissa >> (dropped - 1)) as u64;
    let beyond_half = mantissa << (129 - dropped) != 0;
    let up = halves & 1 == 1 && (beyond_half || halves & 2 == 2);
    (halves >> 1) + up as u64
}

impl Soft {
    /// The nearest `f64`.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        f64::from_bits(Format::F64.encode(self))
    }
}
