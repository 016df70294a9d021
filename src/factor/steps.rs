//! The operations that convert a float.

use super::conversion::Conversion;
use super::float::Format;
use super::integer::Fraction;
use super::size_ratio::SizeRatio;
use super::small::SmallFactor;
use super::soft::Soft;
use super::value::Value;
use crate::describe::{Nature, Terms};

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
    /// By a division, where that is the more accurate.
    Over(F),
    /// By a multiplication with each in turn, where the factor is beyond the normal floats.
    Split([F; 3]),
}

macro_rules! steps_in {
    ($float:ident, $bits:ty, $format:expr, $steps:ident, $steps_between:ident) => {
        impl Conversion {
            #[doc = concat!("The steps for an `", stringify!($float), "`, each constant rounded once.")]
            #[inline]
            pub const fn $steps(&self) -> Steps<$float> {
                Steps::<$float>::from_bits(self.steps($format))
            }

            #[doc = concat!("[`Self::between`], then [`Self::", stringify!($steps), "`], for run time.")]
            #[inline(always)]
            pub fn $steps_between(from: Terms<'_>, to: Terms<'_>) -> Steps<$float> {
                Steps::<$float>::from_bits(steps_between(from, to, $format))
            }
        }

        impl SmallFactor {
            #[inline(always)]
            pub const fn $steps(&self) -> Steps<$float> {
                Steps::<$float>::from_bits(scale_alone(self.numer, self.denom, $format))
            }
        }

        impl Steps<$float> {
            #[inline(always)]
            const fn from_bits(steps: Steps<u64>) -> Self {
                Self {
                    from_level: Self::optional(steps.from_level),
                    before: Self::optional(steps.before),
                    scale: match steps.scale {
                        Scale::One => Scale::One,
                        Scale::Times(factor) => Scale::Times(Self::float(factor)),
                        Scale::Over(divisor) => Scale::Over(Self::float(divisor)),
                        Scale::Split([a, b, c]) => {
                            Scale::Split([Self::float(a), Self::float(b), Self::float(c)])
                        }
                    },
                    after: Self::optional(steps.after),
                    to_level: Self::optional(steps.to_level),
                }
            }

            #[inline]
            const fn float(bits: u64) -> $float {
                $float::from_bits(bits as $bits)
            }

            #[inline]
            const fn optional(bits: Option<u64>) -> Option<$float> {
                match bits {
                    Some(bits) => Some(Self::float(bits)),
                    None => None,
                }
            }
        }
    };
}

steps_in!(f64, u64, Format::F64, steps_f64, steps_between_f64);
steps_in!(f32, u32, Format::F32, steps_f32, steps_between_f32);

/// Ordinary units need no [`Conversion`]. Copying one would cost more than all their arithmetic.
#[inline(always)]
fn steps_between(from: Terms<'_>, to: Terms<'_>, format: Format) -> Steps<u64> {
    if let (Nature::Scalar, Nature::Scalar) = (from.nature(), to.nature()) {
        if let Some((numer, denom)) = SizeRatio::quickly(from, to) {
            return scale_alone(numer, denom, format);
        }
    }
    Conversion::between(from, to).steps(format)
}

#[inline(always)]
const fn scale_alone(numer: u64, denom: u64, format: Format) -> Steps<u64> {
    let scale = small_scale(numer, denom, format);
    Steps { from_level: None, before: None, scale, after: None, to_level: None }
}

impl Conversion {
    /// The steps, with each constant as its bits.
    #[inline]
    const fn steps(&self, format: Format) -> Steps<u64> {
        if let (Some(from), Some(to)) = (self.from.per_decade(), self.to.per_decade()) {
            return self.steps_between_levels(from, to, format);
        }
        let (scale, (before, after)) = if self.from.is_affine() || self.to.is_affine() {
            (scale_of_readings(&self.scale, format), self.offsets(format))
        } else {
            (scale(&self.scale, format), (None, None))
        };
        Steps {
            from_level: level(self.from.per_decade(), format),
            before,
            scale,
            after,
            to_level: level(self.to.per_decade(), format),
        }
    }

    /// This and [`offsets`](Self::offsets) each have a frame of their own, to spare the stack.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    const fn steps_between_levels(
        &self,
        from: Fraction,
        to: Fraction,
        format: Format,
    ) -> Steps<u64> {
        Steps {
            from_level: None,
            before: None,
            scale: scale(&SizeRatio::of_fractions(to, from), format),
            after: offset(self.scale.value().log10().times(&Value::of(to)), format),
            to_level: None,
        }
    }

    /// The offset to add before the scale, or else the one to add after it.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    const fn offsets(&self, format: Format) -> (Option<u64>, Option<u64>) {
        let reversed = self.reversed();
        if let (Some(after), Some(root)) =
            (self.map_fraction(Fraction::ZERO), reversed.map_fraction(Fraction::ZERO))
        {
            // The smaller denominator is the likelier to be exact: 32 rather than 160/9.
            let unscaled = matches!(self.scale, SizeRatio::Small(1, 1));
            return if after.numer == 0 {
                (None, None)
            } else if unscaled || root.reduced().denom <= after.reduced().denom {
                (Some(format.encode_fraction(root.negated())), None)
            } else {
                (None, Some(format.encode_fraction(after)))
            };
        }
        // The offset is added on the side of the scale on which it stays small.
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
const fn level(per_decade: Option<Fraction>, format: Format) -> Option<u64> {
    match per_decade {
        Some(per_decade) => Some(format.encode_fraction(per_decade)),
        None => None,
    }
}

#[inline]
const fn offset(value: Value, format: Format) -> Option<u64> {
    if value.sign().is_eq() { None } else { Some(format.encode(value.to_soft())) }
}

#[inline(always)]
const fn positive(numer: u64, denom: u64, format: Format) -> u64 {
    format.encode_fraction(Fraction { negative: false, numer: numer as u128, denom: denom as u128 })
}

/// A division by an exact N rounds once. A division by a rounded N is no more accurate than a
/// multiplication by the rounded 1/N, and only the latter takes 1 to the nearest float, so that
/// 10^-36 comes out as `1e-36`.
#[inline(always)]
const fn small_scale(numer: u64, denom: u64, format: Format) -> Scale<u64> {
    match (numer, denom) {
        (1, 1) => Scale::One,
        (1, _) if format.has_digits_for(denom as u128) => Scale::Over(positive(denom, 1, format)),
        _ => Scale::Times(positive(numer, denom, format)),
    }
}

/// In `f32`, 180 × (5/9) is not 100, but 180 / 1.8 is, and people expect 212 °F to be exactly 100 °C.
/// So a reading is divided if rounding the divisor does no harm and rounding the factor does.
#[inline]
const fn scale_of_readings(quotient: &SizeRatio, format: Format) -> Scale<u64> {
    if let SizeRatio::Small(numer @ 2.., denom @ 2..) = *quotient {
        if !format.rounds_harmlessly(Soft::ratio(false, numer as u128, denom as u128))
            && format.rounds_harmlessly(Soft::ratio(false, denom as u128, numer as u128))
        {
            return Scale::Over(positive(denom, numer, format));
        }
    }
    scale(quotient, format)
}

#[inline]
const fn scale(quotient: &SizeRatio, format: Format) -> Scale<u64> {
    if let SizeRatio::Small(numer, denom) = *quotient {
        return small_scale(numer, denom, format);
    }
    if let SizeRatio::Large([1, 0, 0, 0], _) = quotient {
        let divisor = quotient.reciprocal().value().to_soft();
        if format.has_digits_for(divisor.mantissa) && divisor.exponent <= format.max_exponent {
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
#[inline]
const fn normal(exponent: i64, format: Format) -> i64 {
    if exponent < format.min_exponent {
        format.min_exponent
    } else if exponent > format.max_exponent {
        format.max_exponent
    } else {
        exponent
    }
}

#[inline]
const fn power_of_two(exponent: i64, format: Format) -> u64 {
    format.encode(Soft { exponent, ..Soft::ONE })
}
