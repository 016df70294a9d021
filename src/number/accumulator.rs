//! The value of a text, while the parser reads its terms.

use unitful_syntax::Number as Written;

use super::{Between, Working};
use crate::describe::Terms;
use crate::factor::{Conversion, SmallFactor, TextFraction};

/// The value of a text so far. An overflow shows in the result.
///
/// Every [`Working`] number is one. Integers and ratios use [`TextFraction`] instead, which needs a
/// fraction of the flash and of the stack on a microcontroller.
pub trait Accumulator: Sized {
    fn of_written(number: &Written<'_>) -> Self;
    fn negate_total(&mut self);
    fn add_to_total(&mut self, number: &Written<'_>);
    fn convert_total(&mut self, from: Terms<'_>, to: Terms<'_>);
    fn scale_total(&mut self, factor: SmallFactor);
    /// The infinity or the NaN that a float has become.
    fn total_not_finite(&self) -> Option<f64>;
    /// Whether the first scalar units are larger than the second.
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool;
}

impl<W: Working> Accumulator for W {
    #[inline(always)]
    fn of_written(number: &Written<'_>) -> W {
        W::of_text(number)
    }

    #[inline(always)]
    fn negate_total(&mut self) {
        *self = self.opposite();
    }

    fn add_to_total(&mut self, number: &Written<'_>) {
        *self = self.sum_with(W::of_text(number));
    }

    #[inline(never)]
    fn convert_total(&mut self, from: Terms<'_>, to: Terms<'_>) {
        *self = self.through(Between(from, to));
    }

    #[inline(always)]
    fn scale_total(&mut self, factor: SmallFactor) {
        *self = self.through(factor);
    }

    #[inline(always)]
    fn total_not_finite(&self) -> Option<f64> {
        self.as_not_finite()
    }

    #[inline(never)]
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool {
        let step = Conversion::between(first, second);
        step.compares_in_target() && !step.is_identity()
    }
}

impl Accumulator for TextFraction {
    #[inline]
    fn of_written(number: &Written<'_>) -> Self {
        Self::of(number)
    }

    #[inline]
    fn negate_total(&mut self) {
        self.negate();
    }

    #[inline]
    fn add_to_total(&mut self, number: &Written<'_>) {
        self.add(&Self::of(number));
    }

    #[inline]
    fn convert_total(&mut self, from: Terms<'_>, to: Terms<'_>) {
        self.convert(from, to);
    }

    #[inline]
    fn scale_total(&mut self, factor: SmallFactor) {
        self.times(factor);
    }

    #[inline]
    fn total_not_finite(&self) -> Option<f64> {
        None
    }

    #[inline]
    fn are_larger_units(first: Terms<'_>, second: Terms<'_>) -> bool {
        Self::factor(first, second).size().is_gt()
    }
}
