//! From the factors that the grammar finds to units.

use core::ops::Range;

use unitful_syntax::{Error, ErrorKind, Exponent, is_bearing, parse_units};

use super::ParseError;
use super::error::Cause;
use super::symbols::{Prefixed, Symbols};
use super::target::Misreading;
use crate::describe::{Chain, Nature, Term, Terms};
use crate::dynamic::DynUnits;
use crate::dynamic::powers::{Power, Powers};

/// Reads a unit string. The empty one, which is how no units print, means none.
#[inline]
pub(super) fn units(text: &str, symbols: &Symbols<'_>) -> Result<DynUnits, ParseError> {
    if text.is_empty() {
        return Ok(DynUnits::default());
    }
    let mut factors = Factors::None;
    parse_units(text, symbols, |unit, exponent| factors.push(unit, exponent))
        .map_err(|error| ParseError::in_units(error, text, symbols.wanted))?;
    factors.check(text, 0..text.len(), symbols)?;
    Ok(DynUnits::of(factors.terms()))
}

/// The factors of one unit string so far.
// The small variants spare the usual text the cost of filling the large one.
#[expect(clippy::large_enum_variant)]
pub(super) enum Factors {
    None,
    /// One unit to the power 1, which alone keeps its nature.
    Alone(Term),
    Product {
        powers: Powers<Term>,
        /// Whether its only unit is an affine one to the power 1. `None` is for no unit yet.
        is_reading: Option<bool>,
    },
    /// The first fault, which is reported for the unit string as a whole.
    Refused(Cause),
}

/// `0.1 °C` is the step of a reading to some, and of an interval to others.
const SCALED_READING: &str = "scales an affine unit, which has a zero of its own; \
                              keep the number in the value, or write `Δ°C` for an interval";

impl Factors {
    /// Scalar units that are within the limits.
    #[inline]
    pub fn of(terms: Terms<'_>) -> Self {
        Self::Product { powers: Powers::of(terms), is_reading: Some(false) }
    }

    /// Multiplies by a unit, or by a number as [`Unit::Number`](crate::describe::Unit::Number).
    #[inline]
    pub fn push(&mut self, (unit, prefix): Prefixed, exponent: Exponent) -> Result<(), ErrorKind> {
        let term = Term { unit, prefix, exponent };
        match self {
            _ if unit == Term::ONE.unit => {}
            Self::None if exponent == Exponent::ONE => *self = Self::Alone(term),
            _ => self.multiply(term),
        }
        Ok(())
    }

    #[inline]
    fn multiply(&mut self, term: Term) {
        let first = match *self {
            Self::Alone(first) => Some(first),
            _ => None,
        };
        if matches!(self, Self::None | Self::Alone(_)) {
            *self = Self::Product { powers: Powers::EMPTY, is_reading: None };
        }
        for term in first.iter().chain([&term]) {
            let Self::Product { powers, is_reading } = self else { return };
            if term.unit.as_number().is_none() {
                let is_affine = matches!(term.unit.nature(), Nature::Affine { .. });
                *is_reading =
                    Some(is_reading.is_none() && is_affine && term.exponent == Exponent::ONE);
            }
            if let Err(cause) = include(powers, *term) {
                *self = Self::Refused(cause);
            }
        }
    }

    /// Reports any fault in the units, which stand in the bytes `span` of `text`.
    #[inline]
    pub fn check(
        &self,
        text: &str,
        span: Range<usize>,
        symbols: &Symbols<'_>,
    ) -> Result<(), ParseError> {
        let cause = match self {
            Self::None | Self::Alone(_) => None,
            Self::Product { is_reading: Some(true), .. } => {
                let kind = ErrorKind::Other(SCALED_READING);
                return Err(ParseError::syntax(Error::new(kind, text, span)));
            }
            Self::Product { powers, .. }
                if text.get(span.clone()).is_some_and(is_bearing)
                    && !symbols.may_print(powers.chain()) =>
            {
                Some(Cause::Misreading(Misreading::Bearing))
            }
            Self::Product { powers, .. } => DynUnits::check(powers).err().map(Cause::Limit),
            Self::Refused(cause) => Some(*cause),
        };
        cause.map_or(Ok(()), |cause| Err(ParseError::new(cause, text, span)))
    }

    /// The units, once [`check`](Self::check) has passed them.
    #[inline]
    pub fn terms(&self) -> Terms<'_> {
        match self {
            Self::None | Self::Refused(_) => Chain::EMPTY,
            Self::Alone(term) => Chain::new(core::slice::from_ref(term)),
            Self::Product { powers, .. } => powers.chain(),
        }
    }
}

/// Within a product an affine unit means its interval, and a level has no meaning.
#[inline]
pub(super) fn include(powers: &mut Powers<Term>, term: Term) -> Result<(), Cause> {
    match term.unit.nature() {
        Nature::Scalar => term.multiply_into(powers).map_err(Cause::Limit),
        Nature::Affine { absolute, .. } => {
            powers.multiply(absolute, term.exponent).map_err(Cause::Limit)
        }
        Nature::Level { .. } => Err(Cause::LevelInProduct),
    }
}
