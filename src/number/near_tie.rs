//! Comparing two floats in different units.
//!
//! One float is below another only if it is so in both units. If a conversion overflows or underflows,
//! only the other one is used. No test is skipped, so that a loop over them can be vectorized.

use core::cmp::Ordering;

use super::{Real, Scaling};

/// How a float in a coarse unit compares with one in a finer unit.
pub struct FloatOrder<R> {
    /// The coarse number in the finer unit.
    image: R,
    is_less: bool,
    is_greater: bool,
    is_ordered: bool,
}

impl<R: Real> FloatOrder<R> {
    /// `there` converts from the coarse unit to the fine one, and `back` is its reverse.
    #[inline(always)]
    pub fn of(coarse: R, fine: R, there: impl Scaling, back: impl Scaling) -> Self {
        let (image, returned) = (coarse.scaled_by(there), fine.scaled_by(back));
        let (limit, limit_returned) = (fine.nearest_f64(), returned.nearest_f64());
        // A factor back to the coarse unit is at most 1, and so cannot overflow.
        let has_failed = if back.keeps_zero() {
            limit_returned.abs() < R::real_smallest_normal()
        } else {
            !limit_returned.is_finite() & (limit_returned != limit)
        };
        // An image that has overflowed is still inside an infinite limit.
        let both = |first: bool, infinity: f64, second: bool| {
            if has_failed { first } else { (first | (limit == infinity)) & second }
        };
        Self {
            image,
            is_less: both(image < fine, f64::INFINITY, coarse < returned),
            is_greater: both(image > fine, f64::NEG_INFINITY, coarse > returned),
            is_ordered: (image <= fine) | (image >= fine),
        }
    }

    /// Two constants in this order. The optimizer reduces a comparison of them to one of the tests
    /// above, if the side on which it depends is tested `first`.
    #[inline(always)]
    pub fn as_constants(&self, first: Ordering) -> [R; 2] {
        let (is_first, is_second, sign) = match first {
            Ordering::Greater => (self.is_greater, self.is_less, 1.0),
            _ => (self.is_less, self.is_greater, -1.0),
        };
        let left = match (is_first, self.is_ordered, is_second) {
            (true, ..) => R::literal(sign),
            (_, false, _) => R::literal(f64::NAN),
            (.., true) => R::literal(-sign),
            _ => R::literal(0.0),
        };
        [left, R::literal(0.0)]
    }

    /// A number that is in this order with `fine`. It is `fine` itself if the two differ only by rounding.
    #[inline(always)]
    pub fn relative_to(&self, coarse: R, fine: R) -> R {
        match self.is_less | self.is_greater {
            // The image has overflowed, but any finite number compares rightly with an infinite one.
            true if self.image.nearest_f64() == fine.nearest_f64()
                && fine.nearest_f64().is_infinite() =>
            {
                coarse
            }
            false if self.is_ordered => fine,
            _ => self.image,
        }
    }
}
