//! Whole numbers through ordinary conversions, in 64 bits.
//!
//! A [`Line`] is a constant, so this compiles to what one would write by hand. For a narrow integer
//! the optimizer also sees that nothing overflows, and keeps the general route out of the program.

use core::cmp::Ordering;

use super::conversion::Conversion;
use super::integer::{Fraction, Rounding};
use super::meeting::Legs;

/// The map from `x` to `(x × times + plus) / over`.
///
/// Its methods give `None` on overflow, and leave that to [`Conversion`].
#[derive(Clone, Copy)]
pub struct Line {
    times: i64,
    plus: i64,
    over: i64,
}

impl Conversion {
    /// The conversion as a line, if it is one and its terms fit.
    #[inline]
    pub const fn line(&self) -> Option<Line> {
        let (Some((numer, denom)), Some(offset)) =
            (self.fraction(), self.map_fraction(Fraction::ZERO))
        else {
            return None;
        };
        let offset = offset.reduced();
        // Crosswise, these two bring the scale and the offset to their least common denominator.
        let cross =
            Fraction { negative: false, numer: denom as u128, denom: offset.denom }.reduced();
        let times = cross.denom.saturating_mul(numer as u128);
        let over = cross.denom.saturating_mul(denom as u128);
        let plus = cross.numer.saturating_mul(offset.numer);
        if times | plus | over > i64::MAX as u128 {
            return None;
        }
        let plus = if offset.negative { -(plus as i64) } else { plus as i64 };
        Some(Line { times: times as i64, plus, over: over as i64 })
    }
}

impl Line {
    /// [`Conversion::rounded`], before the result is narrowed to its type.
    #[inline(always)]
    pub fn rounded(self, x: i64, rounding: Rounding) -> Option<i64> {
        Some(rounded_quotient(self.numerator(x)?, self.over, rounding))
    }

    /// The same line for numbers that count steps, of which `per_unit` make 1.
    #[inline]
    pub const fn for_steps(self, per_unit: i64) -> Option<Self> {
        match self.plus.checked_mul(per_unit) {
            Some(plus) => Some(Self { plus, ..self }),
            None => None,
        }
    }

    /// [`Conversion::compare`].
    #[inline(always)]
    pub fn compare(self, from: i64, to: i64) -> Option<Ordering> {
        Some(self.numerator(from)?.cmp(&to.checked_mul(self.over)?))
    }

    /// The image of `x`, if the line takes every whole number to one.
    #[inline(always)]
    pub fn whole_image(self, x: i64) -> Option<i64> {
        if self.over == 1 { self.numerator(x) } else { None }
    }

    /// The same line with its numerator times `above` and the denominator `over`, if they fit.
    #[inline]
    const fn expanded(self, above: u128, over: u128) -> Option<Self> {
        let times = above.saturating_mul(self.times as u128);
        let plus = above.saturating_mul(self.plus.unsigned_abs() as u128);
        if times | plus | over > i64::MAX as u128 {
            return None;
        }
        Some(Self {
            times: times as i64,
            plus: plus as i64 * self.plus.signum(),
            over: over as i64,
        })
    }

    #[inline(always)]
    fn numerator(&self, x: i64) -> Option<i64> {
        // A debug build calls a function for each `?`.
        match x.checked_mul(self.times) {
            Some(product) if self.plus != 0 => product.checked_add(self.plus),
            product => product,
        }
    }
}

/// The lines of the two sides of a meeting, over one denominator.
#[derive(Clone, Copy)]
pub struct Lines([Line; 2]);

impl Lines {
    /// The lines that take each side all the way to the unit of the result, if their terms fit.
    #[inline]
    pub const fn of([left, right, after]: &Legs) -> Option<Self> {
        let (Some(left), Some(right), Some((numer, denom))) =
            (left.line(), right.line(), after.fraction())
        else {
            return None;
        };
        let cross =
            Fraction { negative: false, numer: left.over as u128, denom: right.over as u128 }
                .reduced();
        let over = (cross.denom * left.over as u128).saturating_mul(denom as u128);
        let numer = numer as u128;
        match (left.expanded(cross.denom * numer, over), right.expanded(cross.numer * numer, over))
        {
            (Some(left), Some(right)) => Some(Self([left, right])),
            _ => None,
        }
    }

    /// [`Line::for_steps`] of both lines.
    #[inline]
    pub const fn for_steps(self, per_unit: i64) -> Option<Self> {
        match (self.0[0].for_steps(per_unit), self.0[1].for_steps(per_unit)) {
            (Some(left), Some(right)) => Some(Self([left, right])),
            _ => None,
        }
    }

    /// The numerators of both sides, and their denominator.
    #[inline(always)]
    pub fn fractions(&self, x: i64, y: i64) -> Option<(i64, i64, i64)> {
        match (self.0[0].numerator(x), self.0[1].numerator(y)) {
            (Some(left), Some(right)) => Some((left, right, self.0[0].over)),
            _ => None,
        }
    }
}

/// `numer / over` as a whole number, where `over` is positive.
#[inline(always)]
pub fn rounded_quotient(numer: i64, over: i64, rounding: Rounding) -> i64 {
    // Adding to the numerator instead would push an `i32` into a 64-bit division.
    let (truncated, rest) = (numer / over, numer % over);
    let beyond = |half: i64| (rest > half, -rest > half);
    let (up, down) = match rounding {
        Rounding::Nearest => beyond((over - 1) / 2),
        Rounding::NearestEven => beyond((over - (truncated & 1)) / 2),
        Rounding::Floor => (false, rest < 0),
        Rounding::Ceil => (rest > 0, false),
        Rounding::Trunc => (false, false),
    };
    truncated + i64::from(up) - i64::from(down)
}
