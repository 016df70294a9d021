//! The search for another way to write a unit string, which has the dimension that is wanted.

use core::fmt::{self, Write};

use unitful_syntax::{Buffer, Reach, Respelling, respell};

use super::ParseError;
use super::wanted::takes_bare_number;
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::target::Target;
use crate::dynamic::{DynQuantity, DynUnits};
use crate::factor::Conversion;

/// The respellings of a unit string that suit a target.
// A search makes one of these, and is slow anyway.
#[expect(clippy::large_enum_variant)]
pub(super) enum Matches {
    None,
    One(Respelling, DynQuantity),
    /// Two respellings that both suit the target, and differ in meaning.
    Many([Respelling; 2]),
}

impl Matches {
    /// Tries each respelling of `units`, which `read` parses.
    #[inline]
    pub fn of(
        units: &str,
        target: &Target<'_>,
        reach: Reach,
        read: &dyn Fn(&str) -> Option<DynQuantity>,
    ) -> Self {
        let mut matches = Self::None;
        let searched = respell(units, reach, &mut |text| {
            let Some(found) = read(text).filter(|found| suits(found.units(), target)) else {
                return;
            };
            let (text, _) = Buffer::collect(text.chars());
            match &matches {
                Self::None => matches = Self::One(text, found),
                Self::One(first, known) if !are_alike(known, &found) => {
                    matches = Self::Many([*first, text])
                }
                _ => {}
            }
        });
        // A search that was cut short may have missed a second reading.
        if searched.is_ok() { matches } else { Self::None }
    }
}

/// Whether a respelling suits the target. The dimension is not enough: `U/L` must not become
/// `rev/L`.
#[inline]
fn suits(found: DynUnits, target: &Target<'_>) -> bool {
    let found = found.terms();
    has_dimension(found, target.dimension)
        && target.misreading(found).is_none()
        && found.angle() == target.angle()
        && (found.iter().next().is_some() || takes_bare_number(target))
}

#[inline]
fn are_alike(left: &DynQuantity, right: &DynQuantity) -> bool {
    let is_same_number = left.value().to_bits() == right.value().to_bits();
    is_same_number && Conversion::between(left.units().terms(), right.units().terms()).is_identity()
}

/// Reads `number` with `units` after it, which are a respelling of those that were `written`.
#[inline]
pub(super) fn read_joined(
    number: &str,
    [written, units]: [&str; 2],
    parse: impl Fn(&str) -> Result<DynQuantity, ParseError>,
) -> Option<DynQuantity> {
    // A number that comes from the respelling is a factor. One that was written, as in
    // `1.23 (4) m`, is not.
    let is_set_off = |units: &str| units.starts_with(|c: char| c.is_ascii_digit() || c == '(');
    let mut text = Buffer::<192>::EMPTY;
    let joined: fmt::Result = if !is_set_off(units) || is_set_off(written.trim_start()) {
        write!(text, "{number}{units}")
    } else if units.starts_with('(') {
        write!(text, "{number}*{units}")
    } else {
        write!(text, "{number}*({units})")
    };
    joined.ok().and_then(|()| parse(text.as_str()).ok())
}
