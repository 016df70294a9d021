//! [`Ordered`] for floats and their stand-ins.

use core::cmp::Ordering;
use core::f64::consts::LN_10;

use num_traits::float::FloatCore;

use super::{Ordered, Truncated};
use crate::factor::{Rounding, Steps, Unfit};
use crate::number::{
    Coarse, ConstantLegs, ConstantMeeting, ConstantSteps, Direct, Leg, Plan, Real, Rescale,
};
use crate::operation::Remainder;

#[diagnostic::do_not_recommend]
impl<R: Real> Ordered for R {
    type Real = R;

    #[inline(always)]
    fn to_real(self) -> R {
        self
    }

    #[inline(always)]
    fn convert_to_real<C: ConstantSteps>(self, conversion: C) -> R {
        self.rescale(conversion)
    }

    #[inline]
    fn nearest_f32(self) -> f32 {
        self.nearest_f64() as f32
    }

    #[inline]
    fn truncated(self) -> Truncated {
        Truncated::Float(self.nearest_f64())
    }

    #[inline]
    fn convert_rounding<C: ConstantSteps>(self, conversion: C, rounding: Rounding) -> Option<R> {
        let mut value = self.rescale(conversion).nearest_f64();
        if !matches!(rounding, Rounding::Nearest) && const { !C::CONVERSION.is_identity() } {
            value = without_conversion_error::<R>(self.nearest_f64(), value, &C::F64);
        }
        Some(R::literal(match rounding {
            Rounding::Nearest => FloatCore::round(value),
            Rounding::NearestEven if (value % 1.0).abs() == 0.5 => {
                2.0 * FloatCore::round(value / 2.0)
            }
            Rounding::NearestEven => FloatCore::round(value),
            Rounding::Floor => FloatCore::floor(value),
            Rounding::Ceil => FloatCore::ceil(value),
            Rounding::Trunc => FloatCore::trunc(value),
        }))
    }

    #[inline]
    fn has_minus_sign(self) -> bool {
        self.nearest_f64().is_sign_negative()
    }

    #[inline]
    fn negated(self) -> Result<R, Unfit> {
        Ok(-self)
    }

    #[inline]
    fn sign(self) -> R {
        R::literal(self.nearest_f64().signum())
    }

    #[inline]
    fn total_order<C: ConstantSteps>(self, other: R, conversion: C) -> Ordering {
        self.nearest_f64().total_cmp(&other.rescale(conversion).nearest_f64())
    }

    #[inline]
    fn halfway_to<C: ConstantSteps>(self, other: R, conversion: C) -> Result<R, Unfit> {
        let other = other.rescale(conversion);
        let (sum, half) = (self + other, R::literal(0.5));
        Ok(if sum.nearest_f64().is_finite() { sum * half } else { self * half + other * half })
    }

    // Starting from the nearer end makes both ends exact.
    #[inline]
    fn interpolate<C: ConstantSteps>(self, end: R, conversion: C, t: R) -> Result<R, Unfit> {
        let (end, one) = (end.rescale(conversion), R::literal(1.0));
        let span = end - self;
        Ok(if span.nearest_f64().is_infinite() && end.nearest_f64().is_finite() {
            self * (one - t) + end * t
        } else if t < R::literal(0.5) {
            self + span * t
        } else {
            end + span * (t - one)
        })
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    fn multiply_add<C: ConstantSteps>(
        self,
        factor: R,
        addend: R,
        conversion: C,
    ) -> Result<R, Unfit> {
        Ok(self.real_mul_add(factor, addend.rescale(conversion)))
    }

    #[inline]
    fn euclidean_remainder<M: ConstantMeeting>(self, divisor: R) -> Result<R, Unfit> {
        let (x, y, to_result) = sides_of_division::<M, R>(self, divisor);
        let (rest, zero) = (R::remainder_of(x, y), R::literal(0.0));
        let rest = match (rest < zero, y < zero) {
            (false, _) => rest,
            (true, false) => rest + y,
            (true, true) => rest - y,
        };
        Ok(to_result(rest))
    }

    #[inline]
    fn euclidean_quotient<M: ConstantMeeting>(self, divisor: R) -> Result<R, Unfit> {
        let (x, y, _) = sides_of_division::<M, R>(self, divisor);
        let whole = FloatCore::trunc((x / y).nearest_f64());
        let step =
            if R::remainder_of(x, y).nearest_f64() < 0.0 { y.nearest_f64().signum() } else { 0.0 };
        Ok(R::literal(whole - step))
    }

    // Readings cluster far from zero, so summing their distances from the first loses less. Those
    // distances can overflow where the plain total does not.
    fn mean(mut numbers: impl Iterator<Item = R>) -> Option<Result<R, Unfit>> {
        let first = numbers.next()?;
        let (mut count, mut distances, mut total) = (1u64, R::literal(0.0), first);
        for x in numbers {
            (count, distances, total) = (count + 1, distances + (x - first), total + x);
        }
        let count = R::literal(count as f64);
        Some(Ok(if distances.nearest_f64().is_finite() {
            first + distances / count
        } else {
            total / count
        }))
    }
}

/// The whole number within four units in the last place of `image`, or else `image`, which `steps`
/// made of `source`.
///
/// The last place is that of the largest number on the way. 20 °C is held as 293.15 K, so it comes
/// back with the rounding error of 293.15. A logarithm scales the error in the same way.
#[inline]
fn without_conversion_error<R: Real>(source: f64, image: f64, steps: &Steps<f64>) -> f64 {
    let whole = FloatCore::round(image);
    let mut size = whole.abs();
    if let Some(before) = steps.before {
        size = size.max(steps.scale.run(before).abs());
    }
    if let Some(after) = steps.after.or(steps.to_level) {
        size = size.max(after.abs());
    }
    if let (Some(per_decade), None) = (steps.from_level, steps.to_level) {
        size *= (source / per_decade * LN_10).abs().max(1.0);
    }
    // An eighth of four units is half a unit, which is the most that rounding to `R` takes away.
    let size = R::literal(size).nearest_f64();
    let nudged = R::literal(size + (image - whole).abs() / 8.0).nearest_f64();
    // Adding 0 turns the -0 of a tiny negative error into 0.
    if image != whole && size != 0.0 && size.is_finite() && nudged == size {
        whole + 0.0
    } else {
        image
    }
}

/// Both sides in the unit in which `%` takes them, and the way from there to the unit of the result.
#[inline(always)]
fn sides_of_division<M: ConstantMeeting, R: Real>(dividend: R, divisor: R) -> (R, R, fn(R) -> R) {
    type Common<M, R> = Plan<M, Remainder, R>;

    #[inline(always)]
    fn on<L: ConstantLegs, R: Real>(dividend: R, divisor: R) -> (R, R, fn(R) -> R) {
        (Leg::<L, 0>::take(dividend), Leg::<L, 1>::take(divisor), Leg::<L, 2>::take)
    }

    // A small negative dividend is not its own Euclidean remainder.
    let may_stay = dividend >= R::literal(0.0);
    if Common::<M, R>::needs_fallback(&dividend, &divisor, may_stay) {
        on::<Direct<M>, R>(dividend, divisor)
    } else if Common::<M, R>::coarsens(&dividend, &divisor) {
        on::<Coarse<M>, R>(dividend, divisor)
    } else {
        on::<Common<M, R>, R>(dividend, divisor)
    }
}
