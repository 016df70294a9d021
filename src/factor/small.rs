//! The conversion between scalar built-in units of ordinary sizes, which parsing meets most.

use unitful_syntax::Prefix;

use super::size_ratio::SizeRatio;
use crate::describe::{Nature, Term, Terms};

/// A multiplication by `numer / denom`. Its result is that of the general [`Conversion`](super::Conversion),
/// but it is far cheaper to build, because a float depends on lowest terms only for whether the numerator
/// is 1.
#[derive(Clone, Copy)]
pub struct SmallFactor {
    pub(super) numer: u64,
    pub(super) denom: u64,
}

const POWERS_OF_TEN: [u64; 20] = {
    let mut powers = [1; 20];
    let mut at = 1;
    while at < powers.len() {
        powers[at] = powers[at - 1] * 10;
        at += 1;
    }
    powers
};

impl SmallFactor {
    /// The factor from coherent units to `units`, if they are scalar and it is small.
    #[inline]
    pub const fn to(units: Terms<'_>) -> Option<Self> {
        match (units.nature(), SizeRatio::quickly(Terms::EMPTY, units)) {
            (Nature::Scalar, Some((numer, denom))) => Some(Self { numer, denom }),
            _ => None,
        }
    }

    /// The factor between two prefixes of one unit, if they are decimal and it is small.
    #[inline(always)]
    pub fn between(from: Prefix, to: Prefix) -> Option<Self> {
        let decades = from.decades()? - to.decades()?;
        let power = *POWERS_OF_TEN.get(usize::from(decades.unsigned_abs()))?;
        Some(if decades < 0 {
            Self { numer: 1, denom: power }
        } else {
            Self { numer: power, denom: 1 }
        })
    }

    /// The factor from `terms` to the same units, if it is small. Their exponents are whole.
    #[inline(always)]
    pub fn starting_from(self, terms: &[Term]) -> Option<Self> {
        let (Self { mut numer, mut denom }, mut decades) = (self, 0);
        for term in terms {
            let (power, [mut above, mut below]) = (term.exponent.numer(), term.unit.fraction()?);
            if power < 0 {
                (above, below) = (below, above);
            }
            for _ in 0..power.unsigned_abs() {
                (numer, denom) = (numer.checked_mul(above)?, denom.checked_mul(below)?);
            }
            decades += power * i32::from(term.prefix.decades()?);
        }
        let power = *POWERS_OF_TEN.get(decades.unsigned_abs() as usize)?;
        if decades < 0 {
            denom = denom.checked_mul(power)?;
        } else {
            numer = numer.checked_mul(power)?;
        }
        if numer > 1 && denom >= numer && denom % numer == 0 {
            (numer, denom) = (1, denom / numer);
        }
        Some(Self { numer, denom })
    }
}
