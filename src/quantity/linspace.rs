//! Evenly spaced quantities.

use core::iter::FusedIterator;
use core::ops::Range;

use super::Quantity;
use super::math::Argument;
use crate::number::Real;
use crate::operation::Comparing;

/// `count` evenly spaced quantities, of which the first is exactly `start` and the last exactly
/// `end`. A count of 1 gives `start` alone.
///
/// The quantities have the type of `start`, which holds a [`Real`] and may be a reading or have a
/// tag. `end` may be in any unit of the dimension. The iterator knows its length, runs from either
/// end and is `Clone`.
///
/// ```
/// use unitful::linspace;
/// use unitful::prelude::*;
///
/// let marks: Vec<_> = linspace(0.0 * u!("m"), 1.0 * u!("km"), 5).map(Quantity::value).collect();
/// assert_eq!(marks, [0.0, 250.0, 500.0, 750.0, 1000.0]);
/// ```
#[inline]
pub fn linspace<Q: SpacedTo<End>, End>(start: Q, end: End, count: usize) -> Linspace<Q> {
    Linspace { start, end: Q::end(end), indices: 0..count, count }
}

/// The iterator that [`linspace`] returns. That function has an example.
// As an `impl Iterator`, it would have each error reported twice.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Linspace<Q> {
    start: Q,
    end: Q,
    indices: Range<usize>,
    count: usize,
}

impl<Q: Spaced> Linspace<Q> {
    #[inline]
    fn at(&self, index: Option<usize>) -> Option<Q> {
        Some(self.start.point(self.end, index?, self.count - 1))
    }
}

#[doc(hidden)]
impl<Q: Spaced> Iterator for Linspace<Q> {
    type Item = Q;

    #[inline]
    fn next(&mut self) -> Option<Q> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Q> {
        let index = self.indices.nth(skipped);
        self.at(index)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

#[doc(hidden)]
impl<Q: Spaced> DoubleEndedIterator for Linspace<Q> {
    #[inline]
    fn next_back(&mut self) -> Option<Q> {
        let index = self.indices.next_back();
        self.at(index)
    }
}

#[doc(hidden)]
impl<Q: Spaced> ExactSizeIterator for Linspace<Q> {}
#[doc(hidden)]
impl<Q: Spaced> FusedIterator for Linspace<Q> {}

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

/// A quantity that holds a [`Real`].
pub trait Spaced: Copy {
    /// The quantity that is `index` of `steps` equal steps on the way to `end`.
    fn point(self, end: Self, index: usize, steps: usize) -> Self;
}

impl<T: Real, D, U> Spaced for Quantity<T, D, U> {
    #[inline]
    fn point(self, end: Self, index: usize, steps: usize) -> Self {
        Self::wrap(point(self.value, end.value, index, steps))
    }
}

/// A quantity of a [`Real`], tagged or not, from which [`linspace`] can step to an `End` of its
/// dimension. The library alone implements it, and that function has an example.
#[diagnostic::on_unimplemented(
    message = "`linspace` takes quantities, not `{Self}`",
    note = "give a bare number its unit, as in `2.0 * u!(\"m\")`"
)]
pub trait SpacedTo<End>: Spaced {
    /// `end` in the units of `Self`.
    #[doc(hidden)]
    fn end(end: End) -> Self;
}

impl<T: Real, D, U, End: Argument<T, U, Comparing>> SpacedTo<End> for Quantity<T, D, U> {
    #[inline]
    fn end(end: End) -> Self {
        Self::wrap(end.adapt())
    }
}
