//! The terms of a text, such as `6 ft` and `9 in`, and their sum.

use core::mem;
use core::ops::Range;

use unitful_macros::u;
use unitful_syntax::{Buffer, Number as Written, QuantityReader, Summand, Vocabulary};

use super::checks::{admit, stays_finite, unfit};
use super::collect::Factors;
use super::error::{Cause, ParseError};
use super::symbols::Symbols;
use super::wanted::Wanted;
use crate::catalog::dimensions::TimeDim;
use crate::describe::{Nature, Term, Terms};
use crate::dimension::Dimension;
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::target::is_among;
use crate::dynamic::{DynDimension, DynNumber, DynQuantity, DynUnits};
use crate::number::Accumulator;
use crate::units::Units;

/// Reads the next term, and its units into `factors`.
#[inline]
fn term<'t>(
    text: &'t str,
    reader: &mut QuantityReader<'t>,
    symbols: &Symbols<'_>,
    factors: &mut Factors,
) -> Result<Summand<'t>, ParseError> {
    *factors = Factors::None;
    let term = reader.term(symbols, factors.sink());
    let term = term.map_err(|error| {
        ParseError::in_units(error, text.get(reader.position()..).unwrap_or(""), symbols.wanted)
    })?;
    factors.check(text, term.units.clone(), symbols)?;
    let part = |span| text.get(span).unwrap_or_default();
    if may_be_feet_and_inches(part(term.start..term.units.start), part(term.units.clone())) {
        let span = term.start..term.units.end;
        return Err(ParseError::new(Cause::Apostrophe, text, span));
    }
    Ok(term)
}

/// The sum of the terms of a text, in the units of the last.
///
/// It is filled in place, and each large step has a frame of its own, to spare the stack.
pub(super) struct Sum<'t, T: DynNumber> {
    text: &'t str,
    value: T::Accumulator,
    /// Whether the text spells a finite number.
    is_finite: bool,
    /// Where the first number starts.
    start: usize,
    /// The bytes of the last units, and what they are.
    units: Range<usize>,
    factors: Factors,
}

impl<'t, T: DynNumber> Sum<'t, T> {
    #[inline]
    pub fn new(text: &'t str) -> Self {
        let value = T::Accumulator::of_written(&Written::NotANumber);
        Self { text, value, is_finite: false, start: 0, units: 0..0, factors: Factors::None }
    }

    /// The one term of a text whose `units` a dialect has read. Its number starts at the byte `start`.
    #[cfg(any(feature = "ucum", feature = "udunits"))]
    pub fn of_term(
        text: &'t str,
        start: usize,
        (number, is_negative): (Written<'_>, bool),
        units: Terms<'_>,
    ) -> Self {
        let end = text.len();
        let mut sum =
            Self { start, units: end..end, factors: Factors::of(units), ..Self::new(text) };
        sum.start_with(&number);
        if is_negative {
            sum.value.negate_total();
        }
        sum
    }

    #[inline]
    fn start_with(&mut self, number: &Written<'_>) {
        self.value = T::Accumulator::of_written(number);
        self.is_finite = !matches!(number, Written::Infinity | Written::NotANumber);
    }

    /// Reads the text with the symbols of a type, and checks the dimension.
    #[inline]
    pub fn read_for_type(&mut self, wanted: &'static Wanted) -> Result<(), ParseError> {
        self.read(&Symbols::of(wanted))?;
        self.admit(wanted)
    }

    #[inline(never)]
    fn admit(&self, wanted: &'static Wanted) -> Result<(), ParseError> {
        admit(self.factors.terms(), wanted).map_err(|cause| self.refusal(cause, wanted))
    }

    #[inline]
    pub fn read(&mut self, symbols: &Symbols<'_>) -> Result<(), ParseError> {
        let mut reader =
            QuantityReader::new(self.text, symbols.mark).map_err(ParseError::syntax)?;
        let mut before = Factors::None;
        while !reader.is_finished() {
            let is_first = self.units.is_empty();
            if !is_first {
                mem::swap(&mut before, &mut self.factors);
            }
            let number = self.term(&mut reader, symbols, (!is_first).then(|| before.terms()))?;
            if is_first {
                self.start_with(&number);
            } else {
                self.value.convert_total(before.terms(), self.factors.terms());
                self.value.add_to_total(&number);
            }
        }
        if reader.is_negative() {
            self.value.negate_total();
        }
        Ok(())
    }

    /// Reads the next term, which follows any in the units `before`, and gives its number.
    #[inline(never)]
    fn term(
        &mut self,
        reader: &mut QuantityReader<'t>,
        symbols: &Symbols<'_>,
        before: Option<Terms<'_>>,
    ) -> Result<Written<'t>, ParseError> {
        let Summand { number, start, units } = term(self.text, reader, symbols, &mut self.factors)?;
        let written = self.text.get(units.clone()).unwrap_or_default();
        self.apply_target(written, before, !reader.is_finished(), symbols);
        match before {
            None => self.start = start,
            Some(before)
                if symbols.target.is_none() && is_meter_and_time(before, self.factors.terms()) =>
            {
                let whole = Buffer::of(self.text).unwrap_or(Buffer::EMPTY);
                let cause = Cause::MeterInTime { whole, is_time_last: is_meter(before) };
                return Err(ParseError::new(cause, self.text, start..units.end));
            }
            Some(before) => check_step::<T>(before, self.factors.terms(), symbols)
                .map_err(|cause| ParseError::new(cause, self.text, start..units.end))?,
        }
        self.units = units;
        Ok(number)
    }

    /// Replaces the unit that was just read, if it stands alone and the target gives it another
    /// meaning.
    ///
    /// In a length, `′` and `″` are feet and inches. In a time, `m` is the minute where its place
    /// shows that it is no month: before the seconds of `1m30s`, or after the hours of `1h30m`.
    #[inline]
    fn apply_target(
        &mut self,
        written: &str,
        before: Option<Terms<'_>>,
        has_next: bool,
        symbols: &Symbols<'_>,
    ) {
        let is_below_a_month = |term: &Term| is_among(term.unit, <u!(crate "wk d hr")>::TERMS);
        let is_no_month = || before.map_or(has_next, |it| it.only().is_some_and(is_below_a_month));
        let (usual, meant) = match written {
            "′" if symbols.wants_length() => (<u!(crate "′")>::TERMS, <u!(crate "ft")>::TERMS),
            "″" if symbols.wants_length() => (<u!(crate "″")>::TERMS, <u!(crate "in")>::TERMS),
            "m" if symbols.wants_time() && is_no_month() => {
                (<u!(crate "m")>::TERMS, <u!(crate "min")>::TERMS)
            }
            _ => return,
        };
        // A user's own unit may have that symbol.
        if let Some(meant) = meant.only().filter(|_| self.factors.terms().only() == usual.only()) {
            self.factors = Factors::Alone(*meant);
        }
    }

    /// Converts an affine reading or a level to scalar units.
    #[inline(never)]
    pub fn make_scalar(&mut self) {
        if matches!(self.factors.terms().nature(), Nature::Scalar) {
            return;
        }
        let scalar = Factors::of(DynUnits::from_terms(self.factors.terms()).scalar().terms());
        self.value.convert_total(self.factors.terms(), scalar.terms());
        self.factors = scalar;
    }

    /// Converts the value to the units of the type for which it was read.
    #[inline]
    pub fn convert(&mut self, wanted: &'static Wanted) -> Result<T, ParseError> {
        if self.units.is_empty() && !wanted.takes_bare_number {
            return Err(self.refusal(Cause::NoUnit(wanted), wanted));
        }
        self.value.convert_total(wanted.meant(self.factors.terms()), wanted.terms());
        self.finish(Some(wanted))
    }

    /// The value with its own units, which `wrap` turns into the caller's type.
    #[inline(never)]
    pub fn quantity<Q>(
        &self,
        target: Option<&'static Wanted>,
        wrap: impl FnOnce(DynQuantity<T>) -> Q,
    ) -> Result<Q, ParseError> {
        Ok(wrap(DynQuantity::new(self.finish(target)?, DynUnits::from_terms(self.factors.terms()))))
    }

    /// The value as a `T`, once it is in the units that any `target` asks for.
    #[inline]
    fn finish(&self, target: Option<&'static Wanted>) -> Result<T, ParseError> {
        stays_finite(self.value.total_not_finite(), self.is_finite, target)
            .and_then(|()| T::from_accumulator(&self.value))
            .map_err(|why| unfit::<T>(why, target, self.text, self.start..self.units.end))
    }

    /// Builds the error for units that the type does not accept, or that are missing.
    #[cold]
    fn refusal(&self, cause: Cause, wanted: &'static Wanted) -> ParseError {
        if self.units.is_empty() {
            ParseError::new(Cause::NoUnit(wanted), self.text, self.start..self.units.end)
        } else {
            ParseError::new(cause, self.text, self.units.clone())
        }
    }
}

#[inline]
fn is_meter(units: Terms<'_>) -> bool {
    units.only() == <u!(crate "m")>::TERMS.only()
}

#[inline]
fn is_meter_and_time(first: Terms<'_>, second: Terms<'_>) -> bool {
    let is_time = |units| has_dimension(units, TimeDim::POWERS);
    is_meter(first) && is_time(second) || is_time(first) && is_meter(second)
}

/// In `5'110"` the apostrophe may be feet, or stand between thousands.
#[inline]
fn may_be_feet_and_inches(number: &str, units: &str) -> bool {
    matches!(units, "\"" | "”") && number.contains(['\'', '’'])
}

/// Whether a term in the units `next` may be added to those before it.
///
/// The units must shrink, as in `6 ft 9 in`. Anything else is more likely a list or a mistake.
#[inline(never)]
fn check_step<T: DynNumber>(
    before: Terms<'_>,
    next: Terms<'_>,
    symbols: &Symbols<'_>,
) -> Result<(), Cause> {
    if !matches!((before.nature(), next.nature()), (Nature::Scalar, Nature::Scalar)) {
        return Err(Cause::ReadingInSum);
    }
    if !DynDimension::of(before).is_ok_and(|it| has_dimension(next, it.powers().chain())) {
        let has_own = !symbols.own.registered.is_empty();
        return Err(Cause::UnlikeTerm { wanted: symbols.wanted, has_own });
    }
    T::Accumulator::are_larger_units(before, next).then_some(()).ok_or(Cause::NotSmaller)
}
