//! The written forms of a value with an uncertainty. This module finds the parts of a text, and
//! leaves numbers and units to the grammar of plain quantities.

use alloc::format;
use alloc::string::String;
use core::ops::Range;

use unitful_syntax::{DecimalMark, Error, ErrorKind, Number, QuantityReader};

use super::measured::Measured;
use crate::text::ParseError;

/// How a text states its uncertainty. The positions are in bytes.
pub enum Form {
    /// One unit for both numbers, as in `9.81(2) m` and `(9.81 ± 0.02) m`. It starts at `units`.
    Shared { number: Measured, units: usize, is_enclosed: bool },
    /// Two quantities, as in `93.6 cm ± 1 mm`. The first ends at `sign`.
    Separate { sign: usize, uncertainty: usize },
    /// There is no uncertainty.
    Plain,
}

const SIGNS: [&str; 4] = ["±", "+/-", "+/−", "+-"];

/// The error about `span`, whose text comes before `words`.
pub fn fault(words: &'static str, text: &str, span: Range<usize>) -> ParseError {
    ParseError::syntax(Error::new(ErrorKind::Other(words), text, span))
}

/// The error of a part that starts at `start`, at its place in the whole text.
pub fn shifted(error: ParseError, text: &str, start: usize) -> ParseError {
    let span = error.span();
    error.moved(text, start + span.start..start + span.end)
}

/// Refuses an uncertainty at `start` that has a sign or is NaN.
pub fn check_uncertainty(text: &str, start: usize) -> Result<(), ParseError> {
    Scanner { text, at: start }.uncertainty().map(drop)
}

/// Finds the form of `text`, and reads the numbers of a shared one.
pub fn split(text: &str) -> Result<Form, ParseError> {
    // This applies the limit on length to the whole text.
    let start = QuantityReader::new(text, DecimalMark::Point).map_err(ParseError::syntax)?;
    let mut scanner = Scanner { text, at: start.position() };
    if scanner.eat("(") {
        return scanner.enclosed(start.is_negative());
    }
    scanner.at = 0;
    let value = scanner.number()?;
    if scanner.eat_sign() {
        let uncertainty = scanner.uncertainty()?;
        if uncertainty.may_share_power(&value) {
            let words = "is ambiguous: the power of ten may apply to both numbers; \
                         write parentheses, as in `(6.674 ± 0.015)e-11`, or a power on each number";
            return Err(fault(words, text, value.span.start..uncertainty.span.end));
        }
        let number = scanner.measured(&value, &uncertainty, [0, 0])?;
        return Ok(Form::Shared { number, units: scanner.at, is_enclosed: false });
    }
    if scanner.sees_digits_in_parentheses() {
        return scanner.concise(&value);
    }
    let signs = SIGNS.iter().filter_map(|sign| Some((text.find(sign)?, sign.len())));
    Ok(signs
        .min()
        .map_or(Form::Plain, |(sign, len)| Form::Separate { sign, uncertainty: sign + len }))
}

/// A number as it is written.
struct Written<'t> {
    number: Number<'t>,
    is_negative: bool,
    /// Its text, without the sign.
    digits: &'t str,
    span: Range<usize>,
}

impl Written<'_> {
    /// Whether it is a decimal with no power of ten.
    fn is_plain(&self) -> bool {
        let is_plain = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,_'’".contains(c);
        self.digits.chars().all(is_plain)
    }

    fn has_power(&self) -> bool {
        matches!(self.number, Number::Decimal(_)) && !self.is_plain()
    }

    /// Whether the power of ten of this uncertainty may be meant for the value too, as in
    /// `6.674 ± 0.015e-11`. Nobody means that by `1.5 ± 2e-3`, which is how floats print.
    fn may_share_power(&self, value: &Self) -> bool {
        let is_as_floats_print = !self.digits.starts_with(['0', '.'])
            && self.digits.split_once(['e', 'E']).is_some_and(|(_, power)| power.starts_with('-'));
        self.has_power() && value.is_plain() && !is_as_floats_print
    }

    /// The power of ten of the last digit of a plain decimal.
    fn last_place(&self) -> i32 {
        let Number::Decimal(decimal) = self.number else { return 0 };
        let digits = self.digits.bytes().rev().filter(u8::is_ascii_digit);
        decimal.significant().1 - digits.take_while(|&digit| digit == b'0').count() as i32
    }

    /// The nearest `f64` to the size of this times 10 to the `power`, unless that is too large.
    fn size(&self, power: i32) -> Option<f64> {
        match self.number {
            Number::Decimal(decimal) => {
                let (digits, own) = decimal.significant();
                let digits: String = digits.map(|digit| char::from(b'0' + digit)).collect();
                format!("0{digits}e{}", own + power).parse().ok().filter(|it: &f64| it.is_finite())
            }
            Number::Fraction { numer, denom } => Some(numer as f64 / denom as f64),
            Number::Infinity => Some(f64::INFINITY),
            Number::NotANumber => Some(f64::NAN),
        }
    }

    fn is_zero(&self) -> bool {
        match self.number {
            Number::Decimal(decimal) => decimal.significant().0.all(|digit| digit == 0),
            _ => self.size(0) == Some(0.0),
        }
    }
}

struct Scanner<'t> {
    text: &'t str,
    at: usize,
}

impl<'t> Scanner<'t> {
    fn rest(&self) -> &'t str {
        self.text[self.at..].trim_start()
    }

    /// Where the next text starts, after any spaces.
    fn next(&self) -> usize {
        self.text.len() - self.rest().len()
    }

    fn eat(&mut self, token: &str) -> bool {
        let is_next = self.rest().starts_with(token);
        if is_next {
            self.at = self.next() + token.len();
        }
        is_next
    }

    fn eat_sign(&mut self) -> bool {
        SIGNS.iter().any(|sign| self.eat(sign))
    }

    fn number(&mut self) -> Result<Written<'t>, ParseError> {
        let (text, start) = (self.text, self.next());
        let located = |error| shifted(ParseError::syntax(error), text, start);
        let Ok(mut reader) = QuantityReader::new(self.rest(), DecimalMark::Point) else {
            return Err(fault("lacks a number at its end; add one", text, 0..self.at));
        };
        let first = start + reader.position();
        let (number, end) = reader.number().map_err(located)?;
        self.at = start + end;
        let (is_negative, digits) = (reader.is_negative(), &text[first..self.at]);
        Ok(Written { number, is_negative, digits, span: start..self.at })
    }

    fn uncertainty(&mut self) -> Result<Written<'t>, ParseError> {
        let written = self.number()?;
        if written.is_negative || matches!(written.number, Number::NotANumber) {
            let words = "cannot be an uncertainty; write a number that is zero or more";
            return Err(fault(words, self.text, written.span));
        }
        Ok(written)
    }

    /// Reads the rest of `(6.674 ± 0.015)e-11`, after its first parenthesis.
    fn enclosed(mut self, is_negated: bool) -> Result<Form, ParseError> {
        let start = self.at - 1;
        let mut value = self.number()?;
        value.is_negative ^= is_negated;
        let uncertainty = self.eat_sign().then(|| self.uncertainty()).transpose()?;
        let Some(uncertainty) = uncertainty.filter(|_| self.eat(")")) else {
            let words = "does not go on as `(9.81 ± 0.02) m` does; \
                         write two bare numbers in the parentheses, and the unit after them";
            return Err(fault(words, self.text, start..self.at));
        };
        self.with_power(&value, &uncertainty, 0)
    }

    fn sees_digits_in_parentheses(&self) -> bool {
        let inside = self.rest().strip_prefix('(').and_then(|rest| Some(rest.split_once(')')?.0));
        let is_numeric = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,-−".contains(c);
        inside.is_some_and(|inside| inside.chars().all(is_numeric))
    }

    /// Reads the rest of `6.674(15)e-11`, after its value.
    fn concise(mut self, value: &Written<'_>) -> Result<Form, ParseError> {
        self.eat("(");
        let uncertainty = self.uncertainty()?;
        if !(self.eat(")") && value.is_plain() && uncertainty.is_plain()) {
            let words = "is not in the concise form; \
                         write plain digits before and in the parentheses, as in `6.674(15)e-11`";
            return Err(fault(words, self.text, value.span.start..self.at));
        }
        // `100.021(0.003)` has its uncertainty in full, and `100.021(3)` in the last digits.
        let is_in_full = uncertainty.digits.contains(['.', ',']);
        self.with_power(value, &uncertainty, if is_in_full { 0 } else { value.last_place() })
    }

    /// Reads the power of ten that may follow a parenthesis. The last digit of the uncertainty has
    /// the power `place` besides.
    fn with_power(
        mut self,
        value: &Written<'_>,
        uncertainty: &Written<'_>,
        place: i32,
    ) -> Result<Form, ParseError> {
        let (power, end) = power_after_one(self.text, self.at)?;
        let is_decimal = |it: &Written<'_>| matches!(it.number, Number::Decimal(_));
        if end > self.at && !(is_decimal(value) && is_decimal(uncertainty)) {
            let words = "has a power of ten that only decimals take; write both numbers in digits";
            return Err(fault(words, self.text, value.span.start..end));
        }
        self.at = end;
        let number = self.measured(value, uncertainty, [power, power + place])?;
        Ok(Form::Shared { number, units: end, is_enclosed: true })
    }

    /// The two numbers, each times 10 to its power. The units come next.
    fn measured(
        &self,
        value: &Written<'_>,
        uncertainty: &Written<'_>,
        powers: [i32; 2],
    ) -> Result<Measured, ParseError> {
        let (_, end) = power_after_one(self.text, self.at)?;
        if end > self.at {
            return Err(fault("is a second power of ten; write one", self.text, self.at..end));
        }
        // An uncertainty that underflows would pass for none.
        let spread = uncertainty.size(powers[1]).filter(|&it| it > 0.0 || uncertainty.is_zero());
        let (Some(size), Some(spread)) = (value.size(powers[0]), spread) else {
            return Err(fault(OUT_OF_RANGE, self.text, value.span.start..self.at));
        };
        Ok(Measured::new(if value.is_negative { -size } else { size }, spread))
    }
}

pub const OUT_OF_RANGE: &str = "is out of the range of `f64`; check the numbers and their unit";

/// The power of ten at `start`, or else 0, and its end. The grammar reads it as that of a `1`.
fn power_after_one(text: &str, start: usize) -> Result<(i32, usize), ParseError> {
    let joined = one_with(text, start);
    let read = QuantityReader::new(&joined, DecimalMark::Point).and_then(|mut it| it.number());
    let (number, len) = read.map_err(|error| in_joined(ParseError::syntax(error), text, start))?;
    let end = start + len - 1;
    let starts_a_power = |c| "eExX*·⋅∙×".contains(c);
    match number {
        _ if end == start => Ok((0, end)),
        Number::Decimal(one) if text[start..].trim_start().starts_with(starts_a_power) => {
            Ok((one.significant().1, end))
        }
        _ => Err(fault("is a number where the unit should be; remove it", text, start..end)),
    }
}

/// `1` and then the text from `start`, which the parser of plain quantities can read.
pub fn one_with(text: &str, start: usize) -> String {
    format!("1{}", &text[start..])
}

/// An error in [`one_with`], at its place in the whole text. The `1` stands for all before `start`.
pub fn in_joined(error: ParseError, text: &str, start: usize) -> ParseError {
    let first = text.len() - text.trim_start().len();
    let place = |at: usize| if at == 0 { first } else { start + at - 1 };
    let span = error.span();
    error.moved(text, place(span.start)..place(span.end))
}
