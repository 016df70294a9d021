//! Collects the factors that the grammar finds into units.

use core::mem;
use core::ops::Range;

use unitful_syntax::{ErrorKind, Exponent, is_bearing, parse_units};

use super::ParseError;
use super::error::Cause;
use super::own_units::Prefixed;
use super::symbols::Symbols;
use crate::describe::{Chain, Nature, Term, Terms};
use crate::dynamic::DynUnits;
use crate::dynamic::powers::{Power, Powers};
use crate::dynamic::target::is_count;

/// Reads a unit string. The empty string means no units, since that is how they print.
#[inline]
pub(super) fn units(text: &str, symbols: &Symbols<'_>) -> Result<DynUnits, ParseError> {
    if text.is_empty() {
        return Ok(DynUnits::default());
    }
    let mut factors = Factors::None;
    parse_units(text, symbols, factors.sink())
        .map_err(|error| ParseError::in_units(error, text, symbols.wanted))?;
    factors.check(text, 0..text.len(), symbols)?;
    Ok(DynUnits::from_terms(factors.terms()))
}

/// The factors of one unit string so far.
// Most texts have one unit, and the small variants save them from filling the large one.
#[expect(clippy::large_enum_variant)]
pub(super) enum Factors {
    None,
    /// One unit or number to the power 1.
    Alone(Term),
    Product {
        powers: Powers<Term>,
        /// Whether the product has had a unit, even one that has cancelled since.
        has_unit: bool,
    },
    /// The first error. It is reported for the unit string as a whole.
    Refused(Cause),
}

impl Factors {
    /// Holds `terms`, which the caller has checked against the limits.
    #[inline]
    pub fn of(terms: Terms<'_>) -> Self {
        Self::Product { powers: Powers::of(terms), has_unit: true }
    }

    /// Multiplies by a unit, or by a number as [`Unit::Number`](crate::describe::Unit::Number).
    #[inline]
    pub fn push(&mut self, (unit, prefix): Prefixed, exponent: Exponent) {
        let term = Term { unit, prefix, exponent };
        match self {
            _ if unit == Term::ONE.unit => {}
            Self::None if exponent == Exponent::ONE => *self = Self::Alone(term),
            _ => self.multiply(term),
        }
    }

    /// Returns [`push`](Self::push) as the callback that the grammar takes.
    #[inline]
    pub fn sink(&mut self) -> impl FnMut(Prefixed, Exponent) -> Result<(), ErrorKind> {
        |unit, exponent| {
            self.push(unit, exponent);
            Ok(())
        }
    }

    #[inline]
    fn multiply(&mut self, term: Term) {
        let first = match *self {
            Self::Alone(first) => Some(first),
            _ => None,
        };
        if matches!(self, Self::None | Self::Alone(_)) {
            *self = Self::Product { powers: Powers::EMPTY, has_unit: false };
        }
        for term in first.iter().chain([&term]) {
            let Self::Product { powers, has_unit } = self else { return };
            if let Err(cause) = include(powers, has_unit, *term) {
                *self = Self::Refused(cause);
            }
        }
    }

    /// Returns any error in the units, which stand in the bytes `span` of `text`.
    #[inline]
    pub fn check(
        &self,
        text: &str,
        span: Range<usize>,
        symbols: &Symbols<'_>,
    ) -> Result<(), ParseError> {
        let cause = match self {
            Self::Product { powers, .. }
                if text.get(span.clone()).is_some_and(is_bearing)
                    && !symbols.may_print(powers.chain()) =>
            {
                Some(Cause::Bearing)
            }
            _ => self.fault(),
        };
        cause.map_or(Ok(()), |cause| Err(ParseError::new(cause, text, span)))
    }

    /// What is wrong with the units, however they were written.
    #[inline]
    pub fn fault(&self) -> Option<Cause> {
        match self {
            Self::None | Self::Alone(_) => None,
            Self::Product { powers, .. } => DynUnits::check(powers).err().map(Cause::Limit),
            Self::Refused(cause) => Some(*cause),
        }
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

/// Multiplies `powers` by `term`. An affine unit or a level stays one while the other factors are
/// numbers, as in `0.1 °C`.
#[inline]
fn include(powers: &mut Powers<Term>, has_unit: &mut bool, term: Term) -> Result<(), Cause> {
    if term.unit.as_number().is_none() {
        if !mem::replace(has_unit, true) && term.exponent == Exponent::ONE {
            return powers.include_first(term).map_err(Cause::Limit);
        }
        let is_reading = !matches!(powers.chain().nature(), Nature::Scalar);
        if let Some(reading) = powers.take_first(|first| is_reading.then_some(*first)) {
            if is_count(term.unit) {
                return Err(Cause::PerCount);
            }
            include_scalar(powers, reading)?;
        }
    }
    include_scalar(powers, term)
}

/// Multiplies `powers` by `term` as a factor of a product. There `°C` means `K`, and a level is an
/// error.
#[inline]
fn include_scalar(powers: &mut Powers<Term>, term: Term) -> Result<(), Cause> {
    match term.unit.nature() {
        Nature::Scalar => term.multiply_into(powers).map_err(Cause::Limit),
        Nature::Affine { absolute, .. } => {
            powers.multiply(absolute, term.exponent).map_err(Cause::Limit)
        }
        Nature::Level { .. } => Err(Cause::LevelInProduct),
    }
}
