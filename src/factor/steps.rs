//! The operations that convert a float.

use super::conversion::Conversion;
use super::float::Format;
use super::integer::Fraction;
use super::quotient::Quotient;
use super::soft::Soft;
use super::value::Value;

/// What a float goes through, in this order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steps<F> {
    /// `x` becomes `10^(x / this)`.
    pub from_level: Option<F>,
    /// `x` becomes `x + this`.
    pub before: Option<F>,
    /// `x` is scaled.
    pub scale: Scale<F>,
    /// `x` becomes `x + this`.
    pub after: Option<F>,
    /// `x` becomes `this × log10(x)`.
    pub to_level: Option<F>,
}

/// How a float is scaled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale<F> {
    /// Not at all.
    One,
    /// By a multiplication.
    Times(F),
    /// By a division, where the divisor is a whole number that the float type holds exactly.
    Over(F),
    /// By a multiplication with each in turn, where the factor is beyond the normal floats.
    Split([F; 3]),
}

macro_rules! steps_in {
    ($name:ident, $float:ident, $bits:ty, $format:expr) => {
        #[doc = concat!("The steps for an `", stringify!($float), "`, each constant rounded once.")]
        #[inline]
        pub const fn $name(&self) -> Steps<$float> {
            #[inline]
            const fn float(bits: u64) -> $float {
                $float::from_bits(bits as $bits)
            }
            #[inline]
            const fn optional(bits: Option<u64>) -> Option<$float> {
                match bits {
                    Some(bits) => Some(float(bits)),
                    None => None,
                }
            }
            let steps = self.steps($format);
            Steps {
                from_level: optional(steps.from_level),
                before: optional(steps.before),
                scale: match steps.scale {
                    Scale::One => Scale::One,
                    Scale::Times(factor) => Scale::Times(float(factor)),
                    Scale::Over(divisor) => Scale::Over(float(divisor)),
                    Scale::Split([a, b, c]) => Scale::Split([float(a), float(b), float(c)]),
                },
                after: optional(steps.after),
                to_level: optional(steps.to_level),
            }
        }
    };
}

impl Conversion {
    steps_in!(steps_f64, f64, u64, Format::F64);
    steps_in!(steps_f32, f32, u32, Format::F32);

    /// The steps, with each constant as its bits.
    #[inline]
    const fn steps(&self, format: Format) -> Steps<u64> {
        if let (Some(from), Some(to)) = (self.from.per_decade, self.to.per_decade) {
            return self.steps_between_levels(from, to, format);
        }
        let affine = self.from.is_affine() || self.to.is_affine();
        let (before, after) = if affine { self.offsets(format) } else { (None, None) };
        Steps {
            from_level: level(self.from.per_decade, format),
            before,
            scale: scale(&self.scale, format),
            after,
            to_level: level(self.to.per_decade, format),
        }
    }

    const fn steps_between_levels(&self, from: u8, to: u8, format: Format) -> Steps<u64> {
        Steps {
            from_level: None,
            before: None,
            scale: scale(&Quotient::small(to as u64, from as u64), format),
            after: offset(self.scale.value().log10().times(&Value::whole(to as i64)), format),
            to_level: None,
        }
    }

    /// The offset to add before the scale, or else the one to add after it.
    const fn offsets(&self, format: Format) -> (Option<u64>, Option<u64>) {
        const ZERO: Fraction = Fraction { negative: false, numer: 0, denom: 1 };
        let reversed = self.reversed();
        if let (Some(after), Some(root)) = (self.map_fraction(ZERO), reversed.map_fraction(ZERO)) {
            // The smaller denominator is the likelier to be exact: 32 rather than 160/9.
            let unscaled = matches!(self.scale, Quotient::Small(1, 1));
            return if after.numer == 0 {
                (None, None)
            } else if unscaled || root.reduced().denom <= after.reduced().denom {
                (Some(format.encode_fraction(root.negated())), None)
            } else {
                (None, Some(format.encode_fraction(after)))
            };
        }
        // The offset goes where the scale cannot blow it up.
        let zero = Value::whole(0);
        if !self.to.is_affine() || (self.from.is_affine() && self.scale.compare_with_one().is_gt())
        {
            (offset(zero.minus(&reversed.map_linear(&zero)), format), None)
        } else {
            (None, offset(self.map_linear(&zero), format))
        }
    }
}

#[inline]
const fn level(per_decade: Option<u8>, format: Format) -> Option<u64> {
    match per_decade {
        Some(per_decade) => Some(positive(per_decade as u64, 1, format)),
        None => None,
    }
}

const fn offset(value: Value, format: Format) -> Option<u64> {
    if value.sign().is_eq() { None } else { Some(format.encode(value.to_soft())) }
}

#[inline]
const fn positive(numer: u64, denom: u64, format: Format) -> u64 {
    format.encode_fraction(Fraction { negative: false, numer: numer as u128, denom: denom as u128 })
}

/// A division by an exact N rounds once. A division by a rounded N is no more accurate than a
/// multiplication by the rounded 1/N, and only the latter takes 1 to the nearest float, so that
/// 10^-36 comes out as `1e-36`.
#[inline]
const fn scale(quotient: &Quotient, format: Format) -> Scale<u64> {
    match *quotient {
        Quotient::Small(1, 1) => Scale::One,
        Quotient::Small(1, denom) if format.has_digits_for(Soft::whole(denom as i128)) => {
            Scale::Over(positive(denom, 1, format))
        }
        Quotient::Small(numer, denom) => Scale::Times(positive(numer, denom, format)),
        _ => scale_in_general(quotient, format),
    }
}

const fn scale_in_general(quotient: &Quotient, format: Format) -> Scale<u64> {
    if let Quotient::Large([1, 0, 0, 0], _) = quotient {
        let divisor = quotient.reciprocal().value().to_soft();
        if format.has_digits_for(divisor) && divisor.exponent <= format.max_exponent {
            return Scale::Over(format.encode(divisor));
        }
    }
    let factor = format.round_digits(quotient.value().to_soft());
    let exponent = normal(factor.exponent, format);
    let last = format.encode(Soft { exponent, ..factor });
    if exponent == factor.exponent {
        return Scale::Times(last);
    }
    // All three move the number the same way, so none overflows unless the result does. The powers
    // of two come first and leave a normal number, so only the last product rounds.
    let excess = factor.exponent - exponent;
    let first = normal(excess, format);
    let second = normal(excess - first, format);
    Scale::Split([power_of_two(first, format), power_of_two(second, format), last])
}

/// The nearest exponent that a normal float has.
const fn normal(exponent: i64, format: Format) -> i64 {
    if exponent < format.min_exponent {
        format.min_exponent
    } else if exponent > format.max_exponent {
        format.max_exponent
    } else {
        exponent
    }
}

const fn power_of_two(exponent: i64, format: Format) -> u64 {
    format.encode(Soft { exponent, ..Soft::ONE })
}
