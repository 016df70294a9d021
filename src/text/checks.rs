//! The checks that text and stored values both pass on their way into a type.

use core::any::type_name;
use core::ops::Range;

use super::error::{Cause, ParseError};
use super::wanted::Wanted;
use crate::describe::{Nature, Terms};
use crate::dynamic::dimension::has_dimension;
use crate::factor::Unfit;

/// Whether a value in the units `found`, from text or from a stored pair, may be read into a type.
#[inline]
pub(super) fn admit(found: Terms<'_>, wanted: &'static Wanted) -> Result<(), Cause> {
    if !has_dimension(found, wanted.dimension) {
        return Err(Cause::Mismatch(wanted));
    }
    wanted.misreading(found).map_or(Ok(()), |it| Err(Cause::Misreading(it)))
}

/// Refuses the infinity or the NaN that a float has become, if it `was_finite`.
#[inline]
pub(super) fn stays_finite(
    not_finite: Option<f64>,
    was_finite: bool,
    target: Option<&'static Wanted>,
) -> Result<(), Unfit> {
    let is_level = |target: &Wanted| matches!(target.terms().nature(), Nature::Level { .. });
    match not_finite.filter(|_| was_finite) {
        None => Ok(()),
        // Zero has the level -∞.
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
