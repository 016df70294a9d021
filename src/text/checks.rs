//! The checks that text and stored values both pass on their way into a type.

use core::any::type_name;
use core::ops::Range;

use super::error::{Cause, ParseError};
use super::wanted::Wanted;
use crate::describe::{Nature, Terms};
use crate::dynamic::dimension::has_dimension;
use crate::factor::Unfit;

/// Checks that a value in the units `found` may be read into a type: that it has the type's
/// dimension, and that converting it would not misread it.
#[inline]
pub(super) fn admit(found: Terms<'_>, wanted: &'static Wanted) -> Result<(), Cause> {
    if !has_dimension(found, wanted.dimension) {
        return Err(Cause::Mismatch(wanted));
    }
    wanted.misreading(found).map_or(Ok(()), |it| Err(Cause::Misreading(it)))
}

/// Returns an error if a float that `was_finite` has become infinite or NaN.
#[inline]
pub(super) fn stays_finite(
    not_finite: Option<f64>,
    was_finite: bool,
    target: Option<&'static Wanted>,
) -> Result<(), Unfit> {
    let is_level = |target: &Wanted| matches!(target.terms().nature(), Nature::Level { .. });
    match not_finite.filter(|_| was_finite) {
        None => Ok(()),
        // A quantity of zero is -∞ as a level, which is no overflow.
        Some(f64::NEG_INFINITY) if target.is_some_and(is_level) => Ok(()),
        Some(value) if value.is_nan() => Err(Unfit::Undefined),
        Some(_) => Err(Unfit::OutOfRange),
    }
}

/// The error for a value in the bytes `span` of `text` that a `T` cannot hold.
#[cold]
pub(super) fn unfit<T>(
    why: Unfit,
    target: Option<&'static Wanted>,
    text: &str,
    span: Range<usize>,
) -> ParseError {
    ParseError::new(Cause::Unfit { why, number: type_name::<T>(), target }, text, span)
}
