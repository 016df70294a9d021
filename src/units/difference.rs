//! The rule that a difference in `Δ°C` or `Δ°F` is never a reading.
//!
//! Both the typed and the run-time conversions ask these functions. No bound can state the rule,
//! because a generic function that converts any temperature has to compile. So each public function
//! that converts or compares names a constant that fails. In the constant of the conversion itself,
//! the error would be followed by a note for each constant that depends on it.

use core::marker::PhantomData;

use super::Units;
use crate::describe::{Nature, Term, Terms, Unit};

/// Why a conversion or a comparison between a difference and a reading is refused, and the repair.
pub const DIFFERENCE_IS_NO_READING: &str = "a difference of temperatures is not a reading; \
    convert a difference to `Δ°C`, `Δ°F` or `K`, or add it to a reading, \
    and subtract two readings to get a difference";

/// The row of the catalogue's unit of a difference, such as `Δ°C`, that these units have above the
/// line.
#[inline]
const fn difference_row(mut units: Terms<'_>) -> Option<u16> {
    while let Some(term) = units.pop() {
        // The bytes are those of `Δ`.
        if let (Unit::Builtin(row), [0xCE, 0x94, ..], 1..) =
            (term.unit, term.unit.symbol().as_bytes(), term.exponent.numer())
        {
            return Some(row);
        }
    }
    None
}

/// Whether these units say that their quantity is a difference, as `Δ°C` and `Δ°F s/min` do.
#[inline]
pub const fn is_difference(units: Terms<'_>) -> bool {
    difference_row(units).is_some()
}

/// Whether one of two units is affine and the other is that of a difference.
///
/// The absolute scale of an affine unit always converts to it. That of `°Ré` is `Δ°Ré`.
#[inline]
pub const fn mixes_difference_and_reading(left: Terms<'_>, right: Terms<'_>) -> bool {
    let (absolute, scalar) = match (left.nature(), right.nature()) {
        (Nature::Affine { absolute, .. }, Nature::Scalar) => (absolute, right),
        (Nature::Scalar, Nature::Affine { absolute, .. }) => (absolute, left),
        _ => return false,
    };
    match (difference_row(scalar), absolute.only()) {
        (Some(row), Some(Term { unit: Unit::Builtin(own), .. })) => row != *own,
        (row, _) => row.is_some(),
    }
}

/// Stops the build at a conversion between a difference and a reading. Call it in a constant.
#[inline]
#[track_caller]
const fn refuse_difference_as_reading(from: Terms<'_>, to: Terms<'_>) {
    assert!(!mixes_difference_and_reading(from, to), "{}", DIFFERENCE_IS_NO_READING);
}

/// Stops the build at a sum of a reading and a difference whose `result` is in the units of a
/// difference. Call it in a constant.
#[inline]
#[track_caller]
pub const fn refuse_sum_as_difference(left: Terms<'_>, right: Terms<'_>, result: Terms<'_>) {
    match (left.nature(), right.nature()) {
        (Nature::Affine { .. }, Nature::Scalar) => refuse_difference_as_reading(left, result),
        (Nature::Scalar, Nature::Affine { .. }) => refuse_difference_as_reading(right, result),
        _ => {}
    }
}

/// Holds the check of a conversion or a comparison between the units `U` and `V`.
pub struct Mixing<U, V>(PhantomData<(U, V)>);

impl<U: Units, V: Units> Mixing<U, V> {
    /// Stops the build of any function that names it, if the two may not be mixed. However many do,
    /// the compiler reports it once.
    pub const IS_ALLOWED: () = refuse_difference_as_reading(U::TERMS, V::TERMS);
}
