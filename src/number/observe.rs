//! Scalings that watch the floats which a number type passes through them.
//!
//! The library cannot see inside a user's [`Rescale`](super::Rescale) type. But the type hands each
//! of its floats to the scaling, and so gets the overflow check and the comparison of a bare float.

use core::cell::Cell;

use super::steps::ScalingSteps;
use super::{Real, Scaling};
use crate::factor::{Conversion, Steps};

/// A finite float that a conversion has made infinite or NaN.
#[derive(Clone, Copy)]
pub struct Overflow {
    pub before: f64,
    pub after: f64,
}

/// The scaling `S`, which also notes an [`Overflow`].
#[derive(Clone, Copy)]
pub struct Checked<'a, S>(pub S, pub &'a Cell<Option<Overflow>>);

impl<S: Scaling> Checked<'_, S> {
    #[inline(always)]
    fn checked<R: Real>(self, value: R, image: R) -> R {
        let (before, after) = (value.nearest_f64(), image.nearest_f64());
        // The level of 0 is allowed in some places, and must not hide a real overflow.
        let is_first = self.1.get().is_none_or(|earlier| earlier.before == 0.0);
        if before.is_finite() && !after.is_finite() && is_first {
            self.1.set(Some(Overflow { before, after }));
        }
        image
    }
}

impl<S: Scaling> Scaling for Checked<'_, S> {
    #[inline(always)]
    fn apply<R: Real>(self, value: R) -> R {
        self.checked(value, self.0.apply(value))
    }

    #[inline(always)]
    fn apply_to_difference<R: Real>(self, difference: R) -> R {
        self.checked(difference, self.0.apply_to_difference(difference))
    }
}

/// Takes each float `back` to another unit and then `there` again, so that it picks up the rounding
/// of both conversions. A float that overflows or underflows on the way stays as it is.
#[derive(Clone, Copy)]
pub struct RoundTrip<Back, There> {
    pub back: Back,
    pub there: There,
}

impl<Back: Scaling, There: Scaling> Scaling for RoundTrip<Back, There> {
    #[inline]
    fn apply<R: Real>(self, value: R) -> R {
        let away = self.back.apply(value);
        let is_usable = is_in_range(away, self.back.keeps_zero());
        if is_usable { self.there.apply(away) } else { value }
    }

    #[inline]
    fn apply_to_difference<R: Real>(self, difference: R) -> R {
        let away = self.back.apply_to_difference(difference);
        if is_in_range(away, true) { self.there.apply_to_difference(away) } else { difference }
    }
}

/// Whether a conversion that gave `image` has neither overflowed nor underflowed. Only one that
/// `keeps_zero` can underflow.
#[inline(always)]
fn is_in_range<R: Real>(image: R, keeps_zero: bool) -> bool {
    let size = image.nearest_f64().abs();
    size.is_finite() && (size >= R::real_smallest_normal() || !keeps_zero)
}

macro_rules! observers {
    ($([$($generics:tt)*] $observer:ty: |$this:ident| $plain:expr;)*) => {$(
        impl<$($generics)*> ScalingSteps for $observer {
            const SEES_EACH_FLOAT: bool = true;

            #[inline(always)]
            fn conversion($this) -> Conversion {
                $plain.conversion()
            }

            #[inline(always)]
            fn steps_f32($this) -> Steps<f32> {
                $plain.steps_f32()
            }

            #[inline(always)]
            fn steps_f64($this) -> Steps<f64> {
                $plain.steps_f64()
            }

            #[inline(always)]
            fn apply_f32(self, x: f32) -> f32 {
                self.apply(x)
            }

            #[inline(always)]
            fn apply_f64(self, x: f64) -> f64 {
                self.apply(x)
            }
        }
    )*};
}

observers! {
    [S: Scaling] Checked<'_, S>: |self| self.0;
    [Back: Scaling, There: Scaling] RoundTrip<Back, There>: |self| &Conversion::IDENTITY;
}
