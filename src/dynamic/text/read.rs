//! From the terms of a text to one number in the units that are wanted.

use core::any::type_name;
use core::ops::Range;

use unitful_syntax::{DecimalMark, Number as Written, QuantityReader};

use super::collect::Factors;
use super::error::Cause;
use super::symbols::Symbols;
use super::target::{Misreading, Target};
use super::wanted::Wanted;
use super::{ParseError, plain};

use crate::describe::{Nature, Terms};
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::number::Working;
use crate::dynamic::{DynNumber, DynQuantity, DynUnits};
use crate::factor::{Conversion, Unfit};
use crate::number::short_name;

/// Reads a quantity in the units in which it is written.
pub(super) fn as_written<T: DynNumber>(
    text: &str,
    mark: DecimalMark,
    symbols: &Symbols<'_>,
) -> Result<DynQuantity<T>, ParseError> {
    if mark == DecimalMark::Point {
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
    reading.value = reading.value.through_units(factors.terms(), units.terms());
    Ok(DynQuantity::new(reading.finish(Some(wanted))?, units))
}

/// Reads a quantity, and converts it to the units that are wanted.
#[inline(never)]
pub(super) fn in_units<T: DynNumber>(text: &str, wanted: &'static Wanted) -> Result<T, ParseError> {
    let mut factors = Factors::None;
    let mut reading = Reading::<T>::for_type(text, wanted, &mut factors)?;

    // Whoever types `50` for a percentage or an angle does not mean 5000 % or 50 radians.
    if reading.units.is_empty() && !Conversion::between(Terms::EMPTY, wanted.terms()).is_identity()
    {
        return Err(reading.refusal(Cause::NoUnit(wanted), wanted));
    }
    let found = Target::of(wanted).meant(factors.terms());
    reading.value = reading.value.through_units(found, wanted.terms());
    reading.finish(Some(wanted))
}

/// The sum of the terms of a text, in the units of the last.
struct Reading<'t, T: DynNumber> {
    text: &'t str,
    value: T::Working,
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
            sum.value = sum.value.opposite();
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
        let value = T::from_written(&term.number)
            .map_err(|why| unfit::<T>(why, None, text, term.start..term.units.end))?;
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
        let step = step_down(before.terms(), factors.terms())
            .map_err(|cause| ParseError::new(cause, self.text, next.start..next.units.end))?;
        self.value = self.value.through(&step).sum_with(next.value);
        self.units = next.units;
        Ok(())
    }

    /// The value as a `T`, once it is in the units that any `target` asks for.
    #[inline]
    fn finish(&self, target: Option<&'static Wanted>) -> Result<T, ParseError> {
        result::<T>(self.value, self.is_finite, target)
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
        return Err(Cause::mismatch(found, Some(wanted)));
    }
    Target::of(wanted).misreading(found).map_or(Ok(()), |it| Err(Cause::Misreading(it)))
}

/// A converted value as a `T`. It stays finite if it `was_finite`.
#[inline]
pub(super) fn result<T: DynNumber>(
    value: T::Working,
    was_finite: bool,
    target: Option<&'static Wanted>,
) -> Result<T, Unfit> {
    let is_level = |target: &Wanted| matches!(target.terms().nature(), Nature::Level { .. });
    match value.as_not_finite() {
        // Zero has the level -∞.
        Some(f64::NEG_INFINITY) if target.is_some_and(is_level) => T::from_working(value),
        Some(value) if was_finite && value.is_nan() => Err(Unfit::Undefined),
        Some(_) if was_finite => Err(Unfit::OutOfRange),
        _ => T::from_working(value),
    }
}

/// The conversion from the units of one term to those of the next, if the two may be added.
///
/// The units must shrink, as in `6 ft 9 in`. Anything else is more likely a list or a slip.
#[inline]
fn step_down(before: Terms<'_>, next: Terms<'_>) -> Result<Conversion, Cause> {
    if !matches!((before.nature(), next.nature()), (Nature::Scalar, Nature::Scalar)) {
        return Err(Cause::ReadingInSum);
    }
    if !has_dimension(next, DynUnits::of(before).dimension().powers().chain()) {
        return Err(Cause::mismatch(next, None));
    }
    let step = Conversion::between(before, next);
    if step.compares_in_target() && !step.is_identity() { Ok(step) } else { Err(Cause::NotSmaller) }
}

#[cold]
pub(super) fn unfit<T>(
    why: Unfit,
    target: Option<&'static Wanted>,
    text: &str,
    span: Range<usize>,
) -> ParseError {
    ParseError::new(Cause::Unfit { why, number: short_name(type_name::<T>()), target }, text, span)
}
