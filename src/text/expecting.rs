//! Reading field data whose dimension the program knows.

use core::fmt::{self, Write};

use unitful_macros::u;
use unitful_syntax::{
    Buffer, Catalog, DISTRUSTED, DecimalMark, Error, ErrorKind, Exponent, QuantityReader, Reach,
    Respelling, respell,
};

use super::error::Cause;
use super::read::may_be_feet_and_inches;
use super::target::{Misreading, Target};
use super::wanted::Sense;
use super::{ParseError, Registry};
use crate::describe::Terms;
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::{DynQuantity, DynUnits};
use crate::factor::Conversion;
use crate::units::Units;

/// The respellings of a unit string that suit a target.
// Each is made once, on a path that is slow anyway.
#[expect(clippy::large_enum_variant)]
pub(super) enum Fits {
    None,
    One(Respelling, DynQuantity),
    /// Two of those that differ in meaning.
    Many([Respelling; 2]),
}

impl Fits {
    /// Tries each respelling of `units`, which `read` parses.
    #[inline]
    pub fn of(
        units: &str,
        target: &Target<'_>,
        reach: Reach,
        read: &dyn Fn(&str) -> Option<DynQuantity>,
    ) -> Self {
        let mut fits = Self::None;
        let searched = respell(units, reach, &mut |text| {
            let Some(found) = read(text).filter(|found| suits(found.units(), target)) else {
                return;
            };
            let (text, _) = Buffer::collect(text.chars());
            match &fits {
                Self::None => fits = Self::One(text, found),
                Self::One(first, known) if !are_alike(known, &found) => {
                    fits = Self::Many([*first, text])
                }
                _ => {}
            }
        });
        // A search that was cut short may have missed a second reading.
        if searched.is_ok() { fits } else { Self::None }
    }
}

/// Whether a guess suits the target. It needs more than the dimension: `U/L` is not `rev/L`.
#[inline]
fn suits(found: DynUnits, target: &Target<'_>) -> bool {
    let found = found.terms();
    has_dimension(found, target.dimension)
        && target.misreading(found).is_none()
        && found.angle() == target.angle()
        && (found.iter().next().is_some() || takes_bare_number(target))
}

/// Whoever writes `50` for a percentage or an angle does not mean 5000 % or 50 radians.
#[inline]
fn takes_bare_number(target: &Target<'_>) -> bool {
    target.units.is_none_or(|own| Conversion::between(Terms::EMPTY, own).is_identity())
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
    // A number that the respelling brings is a factor. One of the writer's, as in `1.23 (4) m`, is not.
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

impl Registry {
    /// Reads a quantity that must have the dimension of `units`, as field data writes it. It does
    /// not convert.
    ///
    /// The ordinary reading wins if it has that dimension. Otherwise the other meanings and letter
    /// cases of the words are tried, and one is taken if no other fits. The
    /// [guide](crate::guide::run_time#with-the-dimension-known) lists them.
    ///
    /// # Errors
    ///
    /// If no reading fits, or two do. Also where [`str::parse`] into a quantity in `units` would
    /// refuse the ordinary reading, as it does `50 Hz` for `rpm` and a bare number for `%`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let registry = Registry::new();
    /// assert_eq!(registry.parse_expecting("50 kt", u!("m/s"))?.to_string(), "50 kn");
    /// assert_eq!(registry.parse_expecting("50 kt", u!("kg"))?.to_string(), "50 kt");
    /// assert_eq!(registry.parse_expecting("20 C", u!("K"))?.to_string(), "20 °C");
    /// assert!(registry.parse_expecting("5 mw", u!("W")).is_err());
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn parse_expecting(
        &self,
        text: &str,
        units: impl Into<DynUnits>,
    ) -> Result<DynQuantity, ParseError> {
        self.quantity_expecting(text, &units.into())
    }

    /// Reads a unit string that must have the dimension of `units`, as
    /// [`parse_expecting`](Self::parse_expecting) reads a quantity.
    ///
    /// # Errors
    ///
    /// If no reading fits, or two do.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let registry = Registry::new();
    /// assert_eq!(registry.parse_units_expecting("ft-lb", u!("J"))?, u!("ft lbf"));
    /// assert_eq!(registry.parse_units_expecting("1/min", u!("rpm"))?, u!("rpm"));
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn parse_units_expecting(
        &self,
        text: &str,
        units: impl Into<DynUnits>,
    ) -> Result<DynUnits, ParseError> {
        self.units_expecting(text, &units.into())
    }

    #[inline]
    fn quantity_expecting(
        &self,
        text: &str,
        expected: &DynUnits,
    ) -> Result<DynQuantity, ParseError> {
        let start = start_of_units(text, self.symbols().mark);
        let (number, written) = text.split_at(start);
        if may_be_feet_and_inches(number, written.trim_end()) {
            let cause = Cause::Misreading(Misreading::Apostrophe);
            return Err(ParseError::new(cause, text, 0..text.trim_end().len()));
        }
        let read = |units: &str| read_joined(number, [written, units], |text| self.parse(text));
        self.choose(text, start, self.parse(text), expected, &read)
    }

    #[inline]
    fn units_expecting(&self, text: &str, expected: &DynUnits) -> Result<DynUnits, ParseError> {
        let parse = |text: &str| self.parse_units(text).map(|units| DynQuantity::new(1.0, units));
        self.choose(text, 0, parse(text), expected, &|text| parse(text).ok()).map(|one| one.units())
    }

    /// The advice for `units`, if they hold a built-in spelling that field data uses for something
    /// else of the same dimension.
    #[inline]
    pub(super) fn distrust(&self, units: &str) -> Option<&'static str> {
        let is_held = |spelling: &&str| {
            let is_inner = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | '^');
            units.match_indices(spelling).any(|(at, _)| {
                let goes_on = units[at + spelling.len()..].starts_with(char::is_alphanumeric);
                !units[..at].ends_with(is_inner) && (!goes_on || spelling.ends_with('/'))
            })
        };
        let (spelling, advice) =
            DISTRUSTED.iter().find_map(|row| Some((row.0.split('|').find(is_held)?, row.1)))?;
        let is_own = self.parse_units(spelling).ok() != spelling.parse().ok();
        (!self.has_dialect() && !is_own).then_some(advice)
    }

    /// The `ordinary` reading of `text` if it will do, or else the one respelling of the units at
    /// `start` that does.
    #[inline]
    fn choose(
        &self,
        text: &str,
        start: usize,
        ordinary: Result<DynQuantity, ParseError>,
        expected: &DynUnits,
        read: &dyn Fn(&str) -> Option<DynQuantity>,
    ) -> Result<DynQuantity, ParseError> {
        let dimension = expected.dimension();
        let (units, dimension) = (Some(expected.terms()), dimension.powers().chain());
        let target = Target { units, dimension, sense: Sense::Plain };
        let (span, written) = (start..text.trim_end().len().max(start), text[start..].trim());
        let refuse = |cause| Err(ParseError::new(cause, text, span.clone()));

        let ordinary = ordinary.map(|found| as_meant(found, &target));
        if let Ok(found) = ordinary {
            let has_dimension = has_dimension(found.units().terms(), dimension);
            if written.is_empty() && !(has_dimension && takes_bare_number(&target)) {
                let kind = ErrorKind::Other("has no unit; write one");
                return Err(ParseError::syntax(Error::new(kind, text, 0..text.len())));
            }
            if has_dimension {
                if let Some(advice) = self.distrust(written) {
                    let kind = ErrorKind::AmbiguousUnit(advice);
                    return Err(ParseError::syntax(Error::new(kind, text, span)));
                }
                let misreading = target.misreading(found.units().terms());
                return misreading.map_or(Ok(found), |it| refuse(Cause::Misreading(it)));
            }
        }
        let read = |units: &str| read(units).map(|found| as_meant(found, &target));
        let fits = if self.has_dialect() {
            Fits::None
        } else {
            Fits::of(written, &target, Reach::Usage, &read)
        };
        match (fits, ordinary) {
            (Fits::One(_, found), _) => Ok(found),
            (Fits::Many(both), _) => {
                refuse(Cause::TwoFit(both.map(|it| Buffer::printed(&it.as_str()))))
            }
            (Fits::None, Err(error)) if !error.is_of_unknown_word() => Err(error),
            (Fits::None, _) => refuse(Cause::NotExpected(Buffer::printed(expected))),
        }
    }
}

/// The same number in the units that its writer means. Nobody counts radians by the minute, so for
/// the rate of an angle, `1/min` is revolutions.
#[inline]
fn as_meant(found: DynQuantity, target: &Target<'_>) -> DynQuantity {
    let units = found.units();
    let named = units.terms().iter().filter(|term| term.unit.as_number().is_none());
    let units = if target.angle() == 1 && named.eq(<u!(crate "min^-1")>::TERMS.iter()) {
        units.times(&<u!(crate "rpm min")>::VALUE.into(), Exponent::ONE).unwrap_or(units)
    } else {
        DynUnits::of(target.meant(units.terms()))
    };
    DynQuantity::new(found.value(), units)
}

/// Where the first units of a quantity start, whether or not they are known.
#[inline]
fn start_of_units(text: &str, mark: DecimalMark) -> usize {
    let Ok(mut reader) = QuantityReader::new(text, mark) else { return text.len() };
    reader.term(&Catalog, |_, _| Ok(())).map_or(reader.position(), |term| term.units.start)
}
