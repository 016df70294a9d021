//! Reading field data whose dimension the program knows.

use unitful_macros::u;
use unitful_syntax::{
    Buffer, Catalog, DISTRUSTED, DecimalMark, Error, ErrorKind, Exponent, QuantityReader, Reach,
    unknown_variant,
};

use super::error::Cause;
use super::respelling::{Matches, read_joined};
use super::symbols::Symbols;
use super::wanted::takes_bare_number;
use super::{ParseError, Registry};
use crate::describe::{Term, Terms};
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::target::Target;
use crate::dynamic::{DynQuantity, DynUnits, Interpretation};
use crate::units::Units;

/// Reads a text with these symbols.
type Parse<'a> = &'a dyn Fn(&str, &Symbols<'_>) -> Result<DynQuantity, ParseError>;

impl Registry {
    /// Reads a quantity as loggers, buses and tables write it, given that it has the dimension of
    /// `units`. The result keeps the units of the text.
    ///
    /// If a speed is expected, `50 kt` is 50 knots, and if a mass is expected, it is 50 kilotonnes.
    /// Text that has the dimension as it stands is read as [`parse`](Self::parse) reads it. For
    /// other text, this tries other meanings and letter cases of each word, and qualifiers such as
    /// `gal[UK]`. The [guide](crate::guide::run_time#with-the-dimension-known) lists what it tries.
    ///
    /// # Errors
    ///
    /// Returns an error unless exactly one meaning of the text has the dimension. It also refuses
    /// what [`str::parse`] refuses for a quantity in `units`, such as `50 Hz` for `rpm` or a bare
    /// number for `%`, and the expected units in capitals, such as `5 MV` for `mV`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let registry = Registry::new();
    /// assert_eq!(registry.parse_expecting("50 kt", u!("m/s"))?.to_string(), "50 kn");
    /// assert_eq!(registry.parse_expecting("50 kt", u!("kg"))?.to_string(), "50 kt");
    /// assert_eq!(registry.parse_expecting("20 C", u!("K"))?.to_string(), "20 °C");
    /// assert_eq!(registry.parse_expecting("3 gal (UK)", u!("L"))?.to_string(), "3 gal_imp");
    /// assert!(registry.parse_expecting("5 mw", u!("W")).is_err());
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn parse_expecting(
        &self,
        text: &str,
        units: impl Into<DynUnits>,
    ) -> Result<DynQuantity, ParseError> {
        let start = start_of_units(text, self.symbols().mark);
        self.choose(text, start, &units.into(), &|text, symbols| self.quantity_with(text, symbols))
    }

    /// Reads a unit string that must have the dimension of `units`, as
    /// [`parse_expecting`](Self::parse_expecting) reads a quantity.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`parse_expecting`](Self::parse_expecting).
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
        let parse = |text: &str, symbols: &Symbols<'_>| {
            self.units_with(text, symbols).map(|units| DynQuantity::new(1.0, units))
        };
        self.choose(text, 0, &units.into(), &parse).map(|one| one.units())
    }

    /// The advice for `units`, if they hold a built-in spelling by which field data means something
    /// else of the same dimension, as it does by `mt`.
    #[inline]
    pub(super) fn second_meaning(&self, units: &str) -> Option<&'static str> {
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

    /// The ordinary reading of `text` if it suits the `expected` units, or else the one respelling
    /// that does. The units start at the byte `start`.
    #[inline]
    fn choose(
        &self,
        text: &str,
        start: usize,
        expected: &DynUnits,
        parse: Parse<'_>,
    ) -> Result<DynQuantity, ParseError> {
        let dimension = expected.dimension();
        let (units, dimension) = (Some(expected.terms()), dimension.powers().chain());
        let target = Target { units, dimension, interpretation: Interpretation::Plain };
        let symbols = Symbols { target: Some(&target), ..self.symbols() };
        let parse = |text: &str| parse(text, &symbols).map(|found| as_meant(found, &target));
        let (number, written) = text.split_at(start);
        let span = start..text.trim_end().len().max(start);
        let refuse = |cause| Err(ParseError::new(cause, text, span.clone()));

        let ordinary = parse(text);
        match &ordinary {
            Ok(found) if written.trim().is_empty() && found.units() == DynUnits::default() => {
                let kind = ErrorKind::Other("has no unit; write one");
                let missing = || ParseError::syntax(Error::new(kind, text, 0..text.len()));
                return takes_bare_number(&target).then_some(*found).ok_or_else(missing);
            }
            Ok(found) if has_dimension(found.units().terms(), dimension) => {
                if let Some(advice) = self.second_meaning(written.trim()) {
                    let kind = ErrorKind::AmbiguousUnit(advice);
                    return Err(ParseError::syntax(Error::new(kind, text, span)));
                }
                let may_be_capitals = !self.has_dialect() && !written.contains(char::is_lowercase);
                let misreading = target.misreading(found.units().terms()).map(Cause::Misreading);
                let capitals = || in_capitals(found.units().terms(), expected.terms());
                let cause = misreading.or_else(|| may_be_capitals.then(capitals).flatten());
                return cause.map_or(ordinary, refuse);
            }
            Err(error) if error.cause == Some(Cause::Apostrophe) => return ordinary,
            _ => {}
        }
        let read = |units: &str| match number {
            "" => parse(units).ok(),
            _ => read_joined(number, [written, units], parse),
        };
        if !self.has_dialect() {
            match Matches::of(written.trim(), &target, Reach::DICTIONARIES, &read) {
                Matches::One(_, found) => return Ok(found),
                Matches::Many(both) => {
                    return refuse(Cause::TwoFit(both.map(|it| Buffer::printed(&it.as_str()))));
                }
                Matches::None => {}
            }
            if let Some((at, variants)) = unknown_variant(written) {
                let span = start + at.start..start + at.end;
                return Err(ParseError::new(Cause::UnknownVariant(variants), text, span));
            }
        }
        match ordinary {
            Err(error) if !error.is_of_unknown_word() => Err(error),
            _ => refuse(Cause::NotExpected(Buffer::printed(&expected.pretty()))),
        }
    }
}

/// The error for units that were `found` in a text without small letters, if one of them is an
/// `expected` one with its prefix in capitals: `MV` for `mV`, or `PF` for `pF`.
#[inline]
fn in_capitals(found: Terms<'_>, expected: Terms<'_>) -> Option<Cause> {
    found.iter().filter(|term| !expected.iter().any(|it| it.has_same_unit(term))).find_map(|term| {
        let differs_in_case = |own: &&Term| {
            own.unit == term.unit && own.prefix.symbol().eq_ignore_ascii_case(term.prefix.symbol())
        };
        let own = expected.iter().find(differs_in_case)?;
        let print = |prefix, unit| Buffer::printed(&format_args!("{prefix}{unit}"));
        let symbol = print(own.prefix.symbol(), own.unit.symbol());
        Some(Cause::ExpectedInCapitals([symbol, print(term.prefix.name(), term.unit.name())]))
    })
}

/// Gives the number the units that its writer means. For the rate of an angle, `1/min` is
/// revolutions per minute, since nobody counts radians by the minute.
#[inline]
fn as_meant(found: DynQuantity, target: &Target<'_>) -> DynQuantity {
    let units = found.units();
    let named = units.terms().iter().filter(|term| term.unit.as_number().is_none());
    let units = if target.angle() == 1 && named.eq(<u!(crate "min^-1")>::TERMS.iter()) {
        units.times(&<u!(crate "rpm min")>::VALUE.into(), Exponent::ONE).unwrap_or(units)
    } else {
        DynUnits::from_terms(target.meant(units.terms()))
    };
    DynQuantity::new(found.value(), units)
}

/// Where the first units of a quantity start, whether or not they are known.
#[inline]
fn start_of_units(text: &str, mark: DecimalMark) -> usize {
    let Ok(mut reader) = QuantityReader::new(text, mark) else { return text.len() };
    reader.term(&Catalog, |_, _| Ok(())).map_or(reader.position(), |term| term.units.start)
}
