//! Comparing two floats in different units.
//!
//! One float is below another only if it is so in both units. If a conversion overflows or underflows,
//! only the other one is used. The tests have no branch, so that a loop over them can be vectorized.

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
            !limit_returned.is_finite() & (limit_returned != limit) & !image.nearest_f64().is_nan()
        };
        // Infinite bounds forgive the failure too, and a loop against one limit works them out once.
        let widens = R::IS_PRIMITIVE && back.keeps_zero();
        let bound = |infinity| if widens & has_failed { R::literal(infinity) } else { returned };
        let is_forgiven = has_failed & !widens;
        Self {
            image,
            is_less: ((image < fine) | (limit == f64::INFINITY))
                & ((coarse < bound(f64::INFINITY)) | is_forgiven),
            is_greater: ((image > fine) | (limit == f64::NEG_INFINITY))
                & ((coarse > bound(f64::NEG_INFINITY)) | is_forgiven),
            is_ordered: (image <= fine) | (image >= fine),
        }
    }

    /// Two constants in this order. The optimizer reduces a comparison of them to the tests above.
    #[inline(always)]
    pub fn as_constants(&self) -> [R; 2] {
        let left = match (self.is_less, self.is_ordered, self.is_greater) {
            (true, ..) => R::literal(-1.0),
            (_, false, _) => R::literal(f64::NAN),
            (.., true) => R::literal(1.0),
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
