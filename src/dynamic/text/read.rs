//! From the terms of a text to one number in the units that are wanted.

use core::any::type_name;
use core::ops::Range;

use unitful_syntax::{DecimalMark, Number as Written, QuantityReader};

use super::collect::Factors;
use super::error::Cause;
use super::symbols::Symbols;
use super::tally::Tally;
use super::target::{Misreading, Target};
use super::wanted::Wanted;
use super::{ParseError, plain};

use crate::describe::{Nature, Terms};
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::{DynDimension, DynNumber, DynQuantity, DynUnits};
use crate::factor::Unfit;

/// Reads a quantity in the units in which it is written.
pub(super) fn as_written<T: DynNumber>(
    text: &str,
    mark: DecimalMark,
    symbols: &Symbols<'_>,
) -> Result<DynQuantity<T>, ParseError> {
    if T::IS_QUICK && mark == DecimalMark::Point {
        if let Some(quantity) = plain::as_written(text, symbols) {
            return Ok(quantity);
        }
    }
    let mut factors = Factors::None;
    let reading = Reading::<T>::of(text, mark, symbols, &mut factors)?;
    Ok(DynQuantity::new(reading.finish(None)?, DynUnits::of(factors.terms())))
}

/// Reads a quantity of one dimension, in scalar units.
pub(super) fn of_dimension<T: DynNumber>(
    text: &str,
    wanted: &'static Wanted,
) -> Result<DynQuantity<T>, ParseError> {
    let mut factors = Factors::None;
    let mut reading = Reading::<T>::for_type(text, wanted, &mut factors)?;
    let units = DynUnits::of(factors.terms()).scalar();
    reading.value.convert_tally(factors.terms(), units.terms());
    Ok(DynQuantity::new(reading.finish(Some(wanted))?, units))
}

/// Reads a quantity, and converts it to the units that are wanted.
#[inline(never)]
pub(super) fn in_units<T: DynNumber>(text: &str, wanted: &'static Wanted) -> Result<T, ParseError> {
    let mut factors = Factors::None;
    let mut reading = Reading::<T>::for_type(text, wanted, &mut factors)?;

    // Whoever types `50` for a percentage or an angle does not mean 5000 % or 50 radians.
    if reading.units.is_empty() && !wanted.takes_bare_number {
        return Err(reading.refusal(Cause::NoUnit(wanted), wanted));
    }
    let found = Target::of(wanted).meant(factors.terms());
    reading.value.convert_tally(found, wanted.terms());
    reading.finish(Some(wanted))
}

/// The sum of the terms of a text, in the units of the last.
struct Reading<'t, T: DynNumber> {
    text: &'t str,
    value: T::Tally,
    /// Whether the text spells a finite number.
    is_finite: bool,
    /// Where the first number starts.
    start: usize,
    /// The bytes of the last units.
    units: Range<usize>,
}

impl<'t, T: DynNumber> Reading<'t, T> {
    /// Reads `text` with the symbols of a type, and checks the dimension.
    #[inline]
    fn for_type(
        text: &'t str,
        wanted: &'static Wanted,
        factors: &mut Factors,
    ) -> Result<Self, ParseError> {
        let reading = Self::of(text, DecimalMark::Point, &Symbols::of(wanted), factors)?;
        match admit(factors.terms(), wanted) {
            Ok(()) => Ok(reading),
            Err(cause) => Err(reading.refusal(cause, wanted)),
        }
    }

    /// Reads `text`, and leaves the last units in `factors`.
    #[inline]
    fn of(
        text: &'t str,
        mark: DecimalMark,
        symbols: &Symbols<'_>,
        factors: &mut Factors,
    ) -> Result<Self, ParseError> {
        let mut reader = QuantityReader::new(text, mark).map_err(ParseError::syntax)?;
        let mut sum = Self::term(text, &mut reader, symbols, factors)?;
        while !reader.is_finished() {
            sum.add_term(&mut reader, symbols, factors)?;
        }
        if reader.is_negative() {
            sum.value.negate_tally();
        }
        Ok(sum)
    }

    #[inline]
    fn term(
        text: &'t str,
        reader: &mut QuantityReader<'t>,
        symbols: &Symbols<'_>,
        factors: &mut Factors,
    ) -> Result<Self, ParseError> {
        let term = reader.term(symbols, |unit, exponent| factors.push(unit, exponent));
        let term = term.map_err(|error| {
            ParseError::in_units(error, text.get(reader.position()..).unwrap_or(""), symbols.wanted)
        })?;
        factors.check(text, term.units.clone(), symbols)?;
        // In `5'110"` the apostrophe may be feet, or stand between thousands.
        if let Some(marks @ ("\"" | "”")) = text.get(term.units.clone()) {
            if text[term.start..term.units.start].contains(['\'', '’']) {
                let span = term.start..term.units.start + marks.len();
                return Err(ParseError::new(Cause::Misreading(Misreading::Apostrophe), text, span));
            }
        }
        let value = T::Tally::of_written(&term.number);
        let is_finite = !matches!(term.number, Written::Infinity | Written::NotANumber);
        Ok(Self { text, value, is_finite, start: term.start, units: term.units })
    }

    #[inline(never)]
    fn add_term(
        &mut self,
        reader: &mut QuantityReader<'t>,
        symbols: &Symbols<'_>,
        factors: &mut Factors,
    ) -> Result<(), ParseError> {
        let before = core::mem::replace(factors, Factors::None);
        let next = Self::term(self.text, reader, symbols, factors)?;
        check_step::<T>(before.terms(), factors.terms(), symbols)
            .map_err(|cause| ParseError::new(cause, self.text, next.start..next.units.end))?;
        self.value.convert_tally(before.terms(), factors.terms());
        self.value.add_to_tally(&next.value);
        self.units = next.units;
        Ok(())
    }

    /// The value as a `T`, once it is in the units that any `target` asks for.
    #[inline]
    fn finish(&self, target: Option<&'static Wanted>) -> Result<T, ParseError> {
        stays_finite(self.value.tally_not_finite(), self.is_finite, target)
            .and_then(|()| T::from_tally(&self.value))
            .map_err(|why| unfit::<T>(why, target, self.text, self.start..self.units.end))
    }

    /// The error for units that the type does not admit.
    #[cold]
    fn refusal(&self, cause: Cause, wanted: &'static Wanted) -> ParseError {
        if self.units.is_empty() {
            ParseError::new(Cause::NoUnit(wanted), self.text, self.start..self.units.end)
        } else {
            ParseError::new(cause, self.text, self.units.clone())
        }
    }
}

/// Whether a value in the units `found`, from text or from a stored pair, may be read into a type.
#[inline]
pub(super) fn admit(found: Terms<'_>, wanted: &'static Wanted) -> Result<(), Cause> {
    if !has_dimension(found, wanted.dimension) {
        return Err(Cause::Mismatch(wanted));
    }
    Target::of(wanted).misreading(found).map_or(Ok(()), |it| Err(Cause::Misreading(it)))
}

/// A number that is written alone, times the numbers of `scale`, as a `T`.
#[cfg(any(feature = "ucum", feature = "udunits"))]
pub(super) fn number<T: DynNumber>(
    number: &Written<'_>,
    is_negative: bool,
    scale: Terms<'_>,
) -> Result<T, Unfit> {
    let mut value = T::Tally::of_written(number);
    value.convert_tally(scale, Terms::EMPTY);
    if is_negative {
        value.negate_tally();
    }
    let is_finite = !matches!(number, Written::Infinity | Written::NotANumber);
    stays_finite(value.tally_not_finite(), is_finite, None).and_then(|()| T::from_tally(&value))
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

/// Whether a term in the units `next` may be added to those before it.
///
/// The units must shrink, as in `6 ft 9 in`. Anything else is more likely a list or a slip.
fn check_step<T: DynNumber>(
    before: Terms<'_>,
    next: Terms<'_>,
    symbols: &Symbols<'_>,
) -> Result<(), Cause> {
    if !matches!((before.nature(), next.nature()), (Nature::Scalar, Nature::Scalar)) {
        return Err(Cause::ReadingInSum);
    }
    if !DynDimension::of(before).is_ok_and(|it| has_dimension(next, it.powers().chain())) {
        let has_own = !symbols.registered.is_empty();
        return Err(Cause::UnlikeTerm { wanted: symbols.wanted, has_own });
    }
    T::Tally::are_larger_units(before, next).then_some(()).ok_or(Cause::NotSmaller)
}

#[cold]
pub(super) fn unfit<T>(
    why: Unfit,
    target: Option<&'static Wanted>,
    text: &str,
    span: Range<usize>,
) -> ParseError {
    ParseError::new(Cause::Unfit { why, number: type_name::<T>(), target }, text, span)
}
