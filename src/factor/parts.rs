//! A conversion in parts, for number types with an exact arithmetic of their own.

use super::conversion::Conversion;
use super::integer::Fraction;
use super::side::Side;
use super::size_ratio::SizeRatio;
use super::small::SmallFactor;
use super::value::Value;

impl Conversion {
    /// The scale and the image of 0, if both are rational and their terms fit 128 bits.
    #[inline]
    pub fn factor_and_offset(&self) -> Option<[Fraction; 2]> {
        if self.zeros().is_none() && !self.is_identity() {
            return None;
        }
        let offset = self.map_linear(&Value::whole(0));
        Some([self.scale.value().to_fraction()?, offset.to_fraction()?])
    }

    /// The zero points of the two units, unless one is a level.
    #[inline]
    pub const fn zeros(&self) -> Option<[Fraction; 2]> {
        if self.has_level() { None } else { Some([self.from.zero(), self.to.zero()]) }
    }

    /// The scale as a numerator and a denominator, each with its lowest limb first, times a power
    /// of two; and whether that is exact.
    #[inline]
    pub fn scale_in_limbs(&self) -> ([[u64; 4]; 2], i64, bool) {
        match self.scale {
            SizeRatio::Small(numer, denom) => ([[numer, 0, 0, 0], [denom, 0, 0, 0]], 0, true),
            SizeRatio::Large(numer, denom) => ([numer, denom], 0, true),
            SizeRatio::Near(numer, denom) => {
                let limbs =
                    [numer.mantissa, denom.mantissa].map(|it| [it as u64, (it >> 64) as u64, 0, 0]);
                (limbs, numer.exponent - denom.exponent, false)
            }
        }
    }
}

impl SmallFactor {
    #[inline]
    pub const fn to_conversion(self) -> Conversion {
        let scale = SizeRatio::small(self.numer, self.denom);
        Conversion { scale, from: Side::SCALAR, to: Side::SCALAR }
    }
}

/// Visits each prime in the size of `from` over that of `to` with its exponent, and tells whether
/// they are all of it.
#[inline]
pub fn for_each_prime(
    from: crate::describe::Terms<'_>,
    to: crate::describe::Terms<'_>,
    mut visit: impl FnMut(u64, i64),
) -> bool {
    let mut radices = super::radices::Radices::new(from, to);
    while let Some((radix, total)) = radices.pop() {
        match (radix, total.split()) {
            (_, (_, fraction)) if !fraction.is_zero() => return false,
            (_, (0, _)) => {}
            (crate::describe::Radix::Prime(prime), (count, _)) => visit(prime, count),
            _ => return false,
        }
    }
    true
}
