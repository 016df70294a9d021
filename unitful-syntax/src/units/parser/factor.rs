//! One unit or number, with its power.

use core::mem;

use super::Parser;
use crate::cursor::Cursor;
use crate::units::{Vocabulary, Word, numbers, power, pressure, term, word};
use crate::{ErrorKind, Exponent, Fault};

impl<'t, V, F> Parser<'t, '_, V, F>
where
    V: Vocabulary<'t>,
    F: FnMut(V::Unit, Exponent) -> Result<(), ErrorKind>,
{
    #[inline(never)]
    pub(super) fn number(&mut self, outer: Exponent) -> Result<(), Fault> {
        let start = self.cursor;
        if !(V::TAKES_NUMBERS && self.numbers.allow(start)) {
            return Err(numbers::misplaced(start));
        }
        let number = numbers::read(&mut self.cursor, self.vocabulary.decimal_mark())?;
        let mut end = self.cursor;
        let is_plain = end.since(start.at).bytes().all(|byte| matches!(byte, b'.' | b'0'..=b'9'));
        let own = if is_plain { power::marked(&mut end)? } else { None };
        self.ends_in_power = own.is_some() || power::sees_power_of_ten(start);
        (self.cursor, self.bare, self.neighbour) = (end, None, None);
        match outer.checked_mul(own.unwrap_or(Exponent::ONE)) {
            Some(exponent) if exponent.denom() != 1 => {
                Err(ErrorKind::Other("is under a root; keep a number outside the parentheses"))
            }
            Some(exponent) if exponent.is_within_limit() => {
                self.vocabulary.number(number).and_then(|unit| (self.factor)(unit, exponent))
            }
            _ => Err(ErrorKind::PowerTooLarge),
        }
        .map_err(|kind| end.error_since(start.at, kind))
    }

    #[inline(never)]
    pub(super) fn unit(
        &mut self,
        start: usize,
        leading: Option<Exponent>,
        outer: Exponent,
    ) -> Result<(), Fault> {
        let (is_divisor, bare_before) = (self.product.is_divisor, self.bare.take());
        let is_bound = is_divisor || leading.is_some();
        let unit = match word::read(&mut self.cursor, self.vocabulary, is_bound) {
            Ok(unit) => unit,
            Err(error) => {
                let Some(force) = word::force_in_torque(&error, self.cursor) else {
                    return Err(error);
                };
                self.refuse_power(start, leading)?;
                let [force, meter] = [force, "m"].map(|it| self.vocabulary.resolve(Word::Name(it)));
                let meter = force.and_then(|force| (self.factor)(force, outer)).and(meter);
                meter.map_err(|_| error)?
            }
        };
        let spelling = self.cursor.since(start);
        let (scale, unit) = pressure::with_mark(start, &mut self.cursor, self.vocabulary, unit)?;
        term::eat_abbreviation_point(&mut self.cursor);
        let mut end = self.cursor;
        let exponent = self.exponent(start, &mut end, leading, outer)?;
        let has_power = end.at > self.cursor.at;
        if has_power && power::sees_bare(self.cursor) {
            if V::TAKES_NUMBERS && word::may_be_multiple(spelling, end.since(self.cursor.at)) {
                return Err(end.error_since(start, ErrorKind::PrefixOrMultiple));
            }
            self.bare = Some((unit, self.cursor.at));
        } else if let Some((before, power_start)) = bare_before {
            if !has_power && self.is_in_sum() && self.vocabulary.are_alike(before, unit) {
                return Err(end.error_since(power_start, ErrorKind::PowerOrTerm));
            }
        }
        let is_plain = !has_power && !is_divisor;
        let before = mem::replace(&mut self.neighbour, is_plain.then_some((start, spelling, unit)));
        if let Some((from, left_spelling, left)) = before.filter(|_| is_plain) {
            word::check_neighbours(self.vocabulary, (left_spelling, left), (spelling, unit))
                .map_err(|kind| end.error_since(from, kind))?;
        }
        (self.cursor, self.ends_in_power, self.product.has_unit) = (end, has_power, true);
        if !exponent.is_within_limit() {
            return Err(end.error_since(start, ErrorKind::PowerTooLarge));
        }
        let mut factors = scale.into_iter().chain([unit]);
        factors
            .try_for_each(|it| (self.factor)(it, exponent))
            .map_err(|it| end.error_since(start, it))
    }

    /// Refuses a power on the `Nm` that ends here. It could be that of the meter or of both, and
    /// `Nm3` is a normal cubic meter.
    fn refuse_power(&self, start: usize, leading: Option<Exponent>) -> Result<(), Fault> {
        let mut end = self.cursor;
        self.exponent(start, &mut end, leading, Exponent::ONE)?;
        if leading.is_some() || end.at > self.cursor.at {
            return Err(end.error_since(start, ErrorKind::UnknownUnit));
        }
        Ok(())
    }

    /// Reads the power at `end` of the factor that begins at `start`, and gives its final exponent.
    #[inline(never)]
    pub(super) fn exponent(
        &self,
        start: usize,
        end: &mut Cursor<'t>,
        leading: Option<Exponent>,
        outer: Exponent,
    ) -> Result<Exponent, Fault> {
        let trailing =
            if power::sees_bare(*end) { self.bare_power(end)? } else { power::marked(end)? };
        let Some(own) = trailing.or(leading) else { return Ok(outer) };
        if (trailing.is_some() && leading.is_some()) || power::marked(end)?.is_some() {
            return Err(end.error_since(start, ErrorKind::TwoPowers));
        }
        outer.checked_mul(own).ok_or_else(|| end.error_since(start, ErrorKind::PowerTooLarge))
    }

    /// Reads the digits right after a unit, unless they start the next term.
    fn bare_power(&self, end: &mut Cursor<'t>) -> Result<Option<Exponent>, Fault> {
        let start = end.at;
        let Some(is_spaced) = self.number_is_spaced.filter(|_| self.is_in_sum()) else {
            return power::bare(end).map(Some);
        };
        // After a divisor, as in `W/m2K`, the digit is a power and the whole has two readings.
        if term::digits_start_term(*end) && !self.has_divided || term::after_dash(*end).is_some() {
            return Ok(None);
        }
        match power::bare(end)? {
            power if term::is_unlikely_power(power.numer(), is_spaced) => {
                Err(end.error_since(start, ErrorKind::BarePower))
            }
            power => Ok(Some(power)),
        }
    }
}
