//! Evenly spaced quantities.

use core::iter::FusedIterator;

use super::Quantity;
use super::math::Argument;
use crate::number::Real;
use crate::operation::Comparing;

/// `count` evenly spaced quantities, of which the first is exactly `start` and the last exactly
/// `end`. A count of 1 gives `start` alone.
///
/// The quantities have the type of `start`, which holds a [`Real`] and may be a reading or have a
/// tag. `end` may be in any unit of the dimension.
///
/// ```
/// use unitful::linspace;
/// use unitful::prelude::*;
///
/// let marks: Vec<_> = linspace(0.0 * u!("m"), 1.0 * u!("km"), 5).map(Quantity::value).collect();
/// assert_eq!(marks, [0.0, 250.0, 500.0, 750.0, 1000.0]);
/// ```
#[inline]
pub fn linspace<Q: Spaced<End>, End>(
    start: Q,
    end: End,
    count: usize,
) -> impl DoubleEndedIterator<Item = Q> + ExactSizeIterator + FusedIterator + Clone {
    let (start, end) = start.ends(end);
    (0..count).map(move |index| Q::at(point(start, end, index, count - 1)))
}

/// The number that is `index` of `steps` equal steps from `start` to `end`.
#[inline]
fn point<R: Real>(start: R, end: R, index: usize, steps: usize) -> R {
    if index == 0 {
        return start;
    }
    let (taken, all) = (R::literal(index as f64), R::literal(steps as f64));
    let point = if index == steps {
        end
    } else if ((end - start) * all).nearest_f64().is_finite() {
        // With the division last, steps of a whole number or of a tenth come out as one writes them.
        start + (end - start) * taken / all
    } else {
        let share = index as f64 / steps as f64;
        start * R::literal(1.0 - share) + end * R::literal(share)
    };
    let has_passed = if start <= end { point > end } else { point < end };
    if has_passed { end } else { point }
}

/// A quantity from which [`linspace`] can step to an `End`.
#[diagnostic::on_unimplemented(
    message = "`linspace` takes quantities, not `{Self}`",
    note = "give a bare number its unit, as in `2.0 * u!(\"m\")`"
)]
pub trait Spaced<End> {
    type Number: Real;

    /// The numbers of both ends, in the units of `Self`.
    fn ends(self, end: End) -> (Self::Number, Self::Number);
    fn at(number: Self::Number) -> Self;
}

impl<T: Real, D, U, End: Argument<T, U, Comparing>> Spaced<End> for Quantity<T, D, U> {
    type Number = T;

    #[inline]
    fn ends(self, end: End) -> (T, T) {
        (self.value, end.adapt())
    }

    #[inline]
    fn at(number: T) -> Self {
        Self::wrap(number)
    }
}
