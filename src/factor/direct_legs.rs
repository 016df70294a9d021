//! The floats for which the usual unit of a sum or a remainder would give a worse result.

use num_traits::float::FloatCore;

use super::float::Format;

/// Finds the numbers that would overflow or round in the usual unit of a sum. Those take the direct
/// legs instead.
#[derive(Clone, Copy)]
pub struct Fallback {
    /// What each side is multiplied by.
    pub(super) factors: [f64; 2],
    /// Two numbers of this size still add up to a finite one.
    pub(super) largest: f64,
    /// Sides below this fit the unit of the result, if that is finer still. It is 0 if not.
    pub(super) refines_below: f64,
    pub(super) format: Format,
}

impl Fallback {
    /// Whether a side would overflow in the usual unit.
    ///
    /// With `may_stay`, two more cases of a remainder count. A dividend below the divisor is its own
    /// remainder, and should not be rounded by two conversions. And a rounded decimal may be exact in
    /// the unit of the result: 0.1 min is exactly 6 s.
    #[inline]
    pub fn is_needed(self, left: f64, right: f64, may_stay: bool) -> bool {
        let (left, right) = (left.abs() * self.factors[0], right.abs() * self.factors[1]);
        let is_in_range = left <= self.largest && right <= self.largest;
        !is_in_range || (may_stay && (left < 0.999 * right || self.refines(left, right)))
    }

    /// Whether both magnitudes fit the unit of the result, and one is a rounded decimal.
    #[inline]
    fn refines(self, left: f64, right: f64) -> bool {
        let is_decimal = |side| odd_part(self.format.nearest(side)).is_none();
        left.max(right) < self.refines_below && (is_decimal(left) || is_decimal(right))
    }
}

/// Finds the sides of a remainder that are exact only in the coarser unit. For example, an `f32` holds
/// 9 s exactly, but not 9,000,000,000 ns.
#[derive(Clone, Copy)]
pub struct Coarsening {
    pub(super) left_is_coarse: bool,
    /// How many of the finer unit make the coarser one.
    pub(super) factor: u64,
    pub(super) format: Format,
}

impl Coarsening {
    /// Whether `left` and `right` are exact only in the coarser unit.
    #[inline]
    pub fn helps(self, left: f64, right: f64) -> bool {
        let (coarse, fine) = if self.left_is_coarse { (left, right) } else { (right, left) };
        let factor = self.factor >> self.factor.trailing_zeros();
        odd_part(coarse).zip(odd_part(fine)).is_some_and(|(coarse, fine)| {
            !self.format.has_digits_for(u128::from(coarse) * u128::from(factor))
                && fine % factor == 0
        })
    }
}

/// The binary digits of `x` without the zeros at their end. It is `None` if they go far past the point,
/// as those of a rounded decimal do. Such a number may be exact in the finer unit: 0.1 s is 100 ms.
#[inline]
fn odd_part(x: f64) -> Option<u64> {
    const PLACES: i32 = 10;
    let (mantissa, exponent, _) = FloatCore::integer_decode(x);
    let zeros = mantissa.trailing_zeros();
    (x.is_normal() && i32::from(exponent) + zeros as i32 >= -PLACES).then(|| mantissa >> zeros)
}
