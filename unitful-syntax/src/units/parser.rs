//! Products, quotients and parentheses.

use core::mem;

use super::{MAX_DEPTH, Vocabulary, power, term, word};
use crate::class::{is_product_sign, is_slash, starts_factor};
use crate::cursor::Cursor;
use crate::{Error, ErrorKind, Exponent};

/// What stands between two factors.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    /// `*`, which goes from left to right as it does in code.
    Times,
    /// `/` or `per`.
    Over,
    /// A space, `·` or the like. After a division, some people mean it to bind tighter.
    Beside,
}

/// Reads a unit string, and hands each unit to `factor` as it goes.
pub(crate) struct Parser<'t, 'v, V: Vocabulary<'t>, F> {
    cursor: Cursor<'t>,
    vocabulary: &'v V,
    factor: F,
    depth: usize,
    /// For the units of a quantity, whether a space stands between them and their number.
    number_is_spaced: Option<bool>,
    /// The last factor, if its power was a bare digit: its unit, and where the power starts.
    bare: Option<(V::Unit, usize)>,
    /// The last factor, if it had no power and the next stands beside it: its start, its spelling
    /// and its unit.
    neighbour: Option<(usize, &'t str, V::Unit)>,
    /// Where the last factor ends.
    end: usize,
    has_divided: bool,
}

impl<'t, 'v, V, F> Parser<'t, 'v, V, F>
where
    V: Vocabulary<'t>,
    F: FnMut(V::Unit, Exponent) -> Result<(), ErrorKind>,
{
    #[inline]
    pub fn new(cursor: Cursor<'t>, vocabulary: &'v V, factor: F) -> Self {
        Self {
            cursor,
            vocabulary,
            factor,
            depth: 0,
            number_is_spaced: None,
            bare: None,
            neighbour: None,
            end: cursor.at,
            has_divided: false,
        }
    }

    /// Reads the whole unit string.
    pub fn units(&mut self) -> Result<(), Error> {
        self.product(Exponent::ONE)?;
        if self.cursor.sees_char(')') {
            return Err(self.cursor.error_here(ErrorKind::Unopened));
        }
        Ok(())
    }

    /// Reads the units of one term of a quantity. Gives their end, and the start of the next term.
    #[inline]
    pub fn term(&mut self, number_is_spaced: bool) -> Result<(usize, Cursor<'t>), Error> {
        self.number_is_spaced = Some(number_is_spaced);
        self.units()?;
        Ok((self.end, self.cursor))
    }

    /// Whether another term of a quantity could start here.
    fn is_in_sum(&self) -> bool {
        self.number_is_spaced.is_some() && self.depth == 0
    }

    /// Reads factors up to a closing parenthesis or the end. All are raised to `outer`.
    fn product(&mut self, outer: Exponent) -> Result<(), Error> {
        self.cursor.skip_spaces();
        let start = self.cursor.at;
        let mut next = self.opening();
        while let Some(joint) = next {
            self.cursor.skip_spaces();
            let factor_start = self.cursor.at;
            let is_divisor = joint == Joint::Over;
            self.has_divided |= is_divisor;
            self.factor(if is_divisor { outer.negated() } else { outer }, is_divisor)?;
            self.end = self.cursor.at;
            next = self.joint()?;
            if matches!(next, Some(Joint::Times | Joint::Over)) {
                self.neighbour = None;
            }
            if next != Some(Joint::Beside) {
                self.bare = None;
            } else if is_divisor {
                return Err(self.two_readings(start, factor_start, self.end));
            }
        }
        Ok(())
    }

    /// Reads the `1/`, `/` or `per` that a product may start with. `None` is for `1` alone.
    fn opening(&mut self) -> Option<Joint> {
        let mut after_one = self.cursor;
        if after_one.eat('1') {
            after_one.skip_spaces();
            if !self.is_in_sum() && after_one.peek().is_none_or(|c| c == ')') {
                self.cursor = after_one;
                return None;
            }
            if after_one.eat('*') {
                self.cursor = after_one;
                return Some(Joint::Times);
            }
        }
        if eat_division(&mut after_one) {
            self.cursor = after_one;
            return Some(Joint::Over);
        }
        Some(Joint::Times)
    }

    /// Reads what joins the next factor, if there is one.
    fn joint(&mut self) -> Result<Option<Joint>, Error> {
        if self.is_in_sum() {
            if let Some(next) = term::next_term(self.cursor) {
                self.cursor = next;
                return Ok(None);
            }
        }
        let cursor = &mut self.cursor;
        let is_spaced = cursor.skip_spaces();
        Ok(Some(match cursor.peek() {
            None | Some(')') => return Ok(None),
            _ if cursor.eat('*') => Joint::Times,
            _ if eat_division(cursor) => Joint::Over,
            _ if cursor.eat_if(is_product_sign) => Joint::Beside,
            Some('.' | '-') if !is_spaced && cursor.sees_pair(|_| true, starts_factor) => {
                cursor.at += 1;
                Joint::Beside
            }
            Some(c) if starts_factor(c) || c.is_ascii_digit() => Joint::Beside,
            Some(_) => return Err(cursor.error_here(ErrorKind::Unexpected)),
        }))
    }

    /// Reads a unit or a group, with its power.
    fn factor(&mut self, outer: Exponent, is_divisor: bool) -> Result<(), Error> {
        let start = self.cursor.at;
        let bare_before = self.bare.take();
        let leading = power::leading(&mut self.cursor);
        if self.cursor.sees_char('(') {
            return self.group(start, leading, outer);
        }
        let unit = word::read(&mut self.cursor, self.vocabulary, is_divisor || leading.is_some())?;
        let spelling = self.cursor.since(start);
        if self.number_is_spaced.is_some() {
            term::eat_abbreviation_point(&mut self.cursor);
        }
        let mut end = self.cursor;
        let exponent = self.exponent(start, &mut end, leading, outer)?;
        if end.at > self.cursor.at && power::sees_bare(self.cursor) {
            self.bare = Some((unit, self.cursor.at));
        } else if let Some((before, power_start)) = bare_before {
            if end.at == self.cursor.at
                && self.is_in_sum()
                && self.vocabulary.are_alike(before, unit)
            {
                return Err(end.error_since(power_start, ErrorKind::PowerOrTerm));
            }
        }
        let is_plain = end.at == self.cursor.at && !is_divisor;
        let before = mem::replace(&mut self.neighbour, is_plain.then_some((start, spelling, unit)));
        if let Some((from, left_spelling, left)) = before.filter(|_| is_plain) {
            word::check_neighbours(self.vocabulary, (left_spelling, left), (spelling, unit))
                .map_err(|kind| end.error_since(from, kind))?;
        }
        self.cursor = end;
        if !exponent.is_within_limit() {
            return Err(end.error_since(start, ErrorKind::PowerTooLarge));
        }
        (self.factor)(unit, exponent).map_err(|kind| end.error_since(start, kind))
    }

    /// Reads parentheses. Their power comes after them but is needed first, so this looks ahead.
    fn group(
        &mut self,
        start: usize,
        leading: Option<Exponent>,
        outer: Exponent,
    ) -> Result<(), Error> {
        let mut end = after_group(self.cursor, MAX_DEPTH - self.depth)?;
        let exponent = self.exponent(start, &mut end, leading, outer)?;
        // A power on the group parts it from its neighbours.
        let has_power = exponent != outer;
        self.neighbour.take_if(|_| has_power);
        let open = self.cursor;
        self.cursor.eat('(');
        self.depth += 1;
        self.product(exponent)?;
        self.depth -= 1;
        self.neighbour.take_if(|_| has_power);
        if !self.cursor.eat(')') {
            return Err(open.error_here(ErrorKind::Unclosed));
        }
        self.cursor = end;
        Ok(())
    }

    /// Reads the power at `end` of the factor that begins at `start`, and gives its final exponent.
    fn exponent(
        &self,
        start: usize,
        end: &mut Cursor<'t>,
        leading: Option<Exponent>,
        outer: Exponent,
    ) -> Result<Exponent, Error> {
        let trailing =
            if power::sees_bare(*end) { self.bare_power(end)? } else { power::marked(end)? };
        let Some(own) = trailing.or(leading) else { return Ok(outer) };
        if (trailing.is_some() && leading.is_some()) || power::marked(end)?.is_some() {
            return Err(end.error_since(start, ErrorKind::TwoPowers));
        }
        outer.checked_mul(own).ok_or_else(|| end.error_since(start, ErrorKind::PowerTooLarge))
    }

    /// Reads the digits right after a unit, unless they start the next term.
    fn bare_power(&self, end: &mut Cursor<'t>) -> Result<Option<Exponent>, Error> {
        let start = end.at;
        let Some(is_spaced) = self.number_is_spaced.filter(|_| self.is_in_sum()) else {
            return power::bare(end).map(Some);
        };
        // After a divisor, as in `W/m2K`, the digit is a power and the whole has two readings.
        if term::digits_start_term(*end) && !self.has_divided {
            return Ok(None);
        }
        match power::bare(end)? {
            power if term::is_unlikely_power(power.numer(), is_spaced) => {
                Err(end.error_since(start, ErrorKind::BarePower))
            }
            power => Ok(Some(power)),
        }
    }

    /// The error for `J/kg K`, where the divisor is `kg` and the cursor stands before `K`.
    #[cold]
    fn two_readings(&mut self, start: usize, divisor_start: usize, divisor_end: usize) -> Error {
        // The factors that follow are read to find where they end; a fault in them comes first.
        let end = loop {
            self.cursor.skip_spaces();
            if let Err(error) = self.factor(Exponent::ZERO, false) {
                return error;
            }
            let end = self.cursor;
            if !matches!(self.joint(), Ok(Some(Joint::Beside))) {
                break end;
            }
        };
        let divisor = ((divisor_start - start) as u16, (divisor_end - start) as u16);
        end.error_since(start, ErrorKind::TwoReadings { divisor })
    }
}

/// Takes `/` or `per`, though not the `per` of `per cent`.
#[inline]
fn eat_division(cursor: &mut Cursor<'_>) -> bool {
    if !cursor.sees(|c| c == 'p' || c == 'P') {
        return cursor.eat_if(is_slash);
    }
    let mut end = *cursor;
    let is_division =
        end.eat_keyword("per") && crate::spelling::phrase_end(cursor.at, end).is_none();
    if is_division {
        *cursor = end;
    }
    is_division
}

/// The place after the parenthesis that closes the one at `open`.
#[inline]
fn after_group(open: Cursor<'_>, levels_left: usize) -> Result<Cursor<'_>, Error> {
    let mut depth = 0;
    for at in open.at..open.text.len() {
        match open.text.as_bytes()[at] {
            b'(' if depth == levels_left => {
                return Err(Cursor { at, ..open }.error_here(ErrorKind::TooDeep));
            }
            b'(' => depth += 1,
            b')' if depth == 1 => return Ok(Cursor { at: at + 1, ..open }),
            b')' => depth -= 1,
            _ => {}
        }
    }
    Err(open.error_here(ErrorKind::Unclosed))
}
