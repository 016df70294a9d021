//! UDUNITS-2.
//!
//! ```text
//! units   = [product [("@" | "after" | "from" | "ref" | "since") number]]
//! product = power {[" " | "." | "*" | "-" | "·" | "/" | " per "] power}
//! power   = basic [integer | ("^" | "**") integer | superscript]
//! basic   = word | number | "(" product ")" | "lg(re" product ")"
//! ```
//!
//! Products and quotients go from left to right.

mod scales;
mod tokens;
mod units;
mod words;

use core::fmt::{self, Write};

use unitful_syntax::{Buffer, Coefficient, ErrorKind, Exponent, MAX_DEPTH, Prefix};

use self::tokens::{
    after_shift, coefficient, group_len, integer_len, is_space, keyword, number_len, word_len,
};
use self::units::UNITS;
use self::words::{Word, look_up};
use super::Standard;
use super::product::Product;
use super::write::Code;
use crate::describe::{Nature, Terms};
use crate::dynamic::ParseError;

pub static STANDARD: Standard = Standard {
    name: "UDUNITS",
    read,
    row: |at| UNITS.get(at).map(|row| (row.code, row.definition)),
    pi: "pi",
    print,
    print_reading: scales::print,
};

const MISPLACED: &str = "cannot stand here in UDUNITS; write a product as in `kg m-2 s-1`";
const NOT_POSITIVE: &str = "is no factor; write a positive number, and a power without a space \
                            before it, as in `m-2`";
const POINT: &str = "is ambiguous: UDUNITS takes it for a factor, and has only whole powers; write \
                     a space before a factor, or `^` before a power";
const SCALED_SCALE: &str = "is an interval to UDUNITS, but a reading to most people; write the \
                            scale alone, or `K` for an interval";
const INNER_ORIGIN: &str = "gives an origin to a part of a product, where it has no effect; \
                            remove it";

fn read(product: &mut Product<'_>) -> Result<(), ParseError> {
    let is_quantity = product.start > 0;
    product.text = product.text.trim_end_matches(is_space);
    product.eat_while(is_space);
    // Parentheses around the whole may hold an origin.
    let mut depth = 0;
    while depth < MAX_DEPTH && group_len(product.rest()) == Some(product.rest().len()) {
        (product.at, product.text) = (product.at + 1, &product.text[..product.text.len() - 1]);
        depth += 1;
    }
    if depth == 0 && product.rest().is_empty() {
        return Ok(());
    }
    let mut reader = Reader { product, depth, has_number: false, is_in_logarithm: false };
    // The number of `5/s` is a factor too.
    let first = if is_quantity && depth == 0 && reader.product.eat("/") { -1 } else { 1 };
    reader.factors(1, first)?;
    let Reader { product, has_number, .. } = reader;
    if has_number && matches!(product.reading(), Some(Nature::Affine { .. })) {
        return Err(product.refusal(product.start, SCALED_SCALE));
    }
    match product.rest().as_bytes() {
        [] => Ok(()),
        [b')', ..] => Err(product.error_here(ErrorKind::Unopened)),
        _ => scales::shift(product),
    }
}

struct Reader<'p, 't> {
    product: &'p mut Product<'t>,
    depth: usize,
    has_number: bool,
    is_in_logarithm: bool,
}

impl Reader<'_, '_> {
    /// Reads up to the end, a closing parenthesis or an origin. All is raised to `outer`, and the
    /// first factor to `sign` too.
    fn factors(&mut self, outer: i32, mut sign: i32) -> Result<(), ParseError> {
        loop {
            self.product.eat_while(is_space);
            match scales::logarithm_len(self.product.rest()) {
                None if !self.product.rest().starts_with('(') => self.simple(outer * sign),
                logarithm => self.group(outer * sign, logarithm),
            }?;
            let product = &mut *self.product;
            let is_spaced = !product.eat_while(is_space).is_empty();
            let rest = product.rest();
            if rest.is_empty() || rest.starts_with(')') || after_shift(rest).is_some() {
                return Ok(());
            }
            let after_per = keyword(rest, "per").filter(|_| is_spaced);
            let is_divisor = after_per.is_some() || rest.starts_with('/');
            sign = if is_divisor { -1 } else { 1 };
            let number = number_len(rest);
            if number > 0 && rest.starts_with('.') && !is_spaced {
                return Err(product.error(ErrorKind::Other(POINT), product.at..product.at + number));
            }
            if let Some(after) = after_per {
                product.at += rest.len() - after.len();
            } else if number == 0 {
                ["/", "*", ".", "-", "·"].iter().any(|sign| product.eat(sign));
            }
        }
    }

    /// Reads parentheses. Their power comes after them but is needed first, so this looks ahead.
    #[inline]
    fn group(&mut self, outer: i32, logarithm: Option<usize>) -> Result<(), ParseError> {
        let product = &mut *self.product;
        let start = product.at;
        product.eat_while(|c| c != '(');
        if self.depth == MAX_DEPTH {
            return Err(product.error_here(ErrorKind::TooDeep));
        }
        let inside = logarithm.map_or(product.at + 1, |len| start + len);
        product.at +=
            group_len(product.rest()).ok_or_else(|| product.error_here(ErrorKind::Unclosed))?;
        let close = product.at - 1;
        let power = power(product, start, outer)?;
        let end = core::mem::replace(&mut product.at, inside);
        self.depth += 1;
        match logarithm {
            Some(_) => self.logarithm(start..close + 1, power)?,
            None => self.factors(power, 1)?,
        }
        self.depth -= 1;
        if self.product.at != close {
            return Err(self.product.error(ErrorKind::Other(INNER_ORIGIN), self.product.at..close));
        }
        self.product.at = end;
        Ok(())
    }

    // Apart, so that the second product takes no room in each level of parentheses.
    #[inline(never)]
    fn logarithm(&mut self, span: core::ops::Range<usize>, power: i32) -> Result<(), ParseError> {
        let (product, depth) = (&mut self.product.inner(), self.depth);
        let mut inner = Reader { product, depth, has_number: false, is_in_logarithm: true };
        let mut level = None;
        if !self.is_in_logarithm && scales::is_decimal(&self.product.text[span.clone()]) {
            inner.factors(1, 1)?;
            level = scales::level_with(&inner.product.finish()?);
        }
        let refusal = || self.product.error(ErrorKind::Other(scales::NO_LEVEL), span);
        let (unit, per_decade) = level.ok_or_else(refusal)?;
        self.product.times((unit, Prefix::NONE), Exponent::whole(power));
        self.product.times_number(per_decade, power);
        self.product.at = inner.product.at;
        Ok(())
    }

    /// Reads a number or a word, with its power.
    #[inline(never)]
    fn simple(&mut self, outer: i32) -> Result<(), ParseError> {
        let product = &mut *self.product;
        let (start, rest) = (product.at, product.rest());
        if let len @ 1.. = number_len(rest) {
            product.at += len;
            let number =
                coefficient(&rest[..len]).ok_or_else(|| product.refusal(start, NOT_POSITIVE))?;
            let power = power(product, start, outer)?;
            product.times_number(number, power);
            self.has_number = true;
            return Ok(());
        }
        let word = &rest[..word_len(rest)];
        if word.is_empty() {
            let kind =
                if rest.is_empty() { ErrorKind::ExpectedUnit } else { ErrorKind::Other(MISPLACED) };
            return Err(product.error_here(kind));
        }
        product.at += word.len();
        let found = look_up(word);
        let own = product
            .registered(word, false)
            .or(product.registered(word, true).filter(|_| found.is_err()));
        let refusal = found.as_ref().err().filter(|_| own.is_none());
        if let Some(words) = refusal {
            return Err(product.refusal(start, words));
        }
        let power = power(product, start, outer)?;
        if let Some(unit) = own {
            product.times(unit, Exponent::whole(power));
        } else if let Ok(Word { row, decades }) = found {
            let is_it =
                |prefix: &Prefix| prefix.radix() == 10 && i32::from(prefix.power()) == decades;
            let prefix = Prefix::all().find(is_it);
            product.times_defined(row.definition, prefix.unwrap_or(Prefix::NONE), power);
            if prefix.is_none() {
                let too_large = || product.error(ErrorKind::PowerOfTenTooLarge, start..product.at);
                product.times_number(Coefficient::new(1, decades).ok_or_else(too_large)?, power);
            }
        }
        Ok(())
    }
}

/// Reads the power, if any, of the factor that began at `start`, and multiplies it by `outer`.
#[inline]
fn power(product: &mut Product<'_>, start: usize, outer: i32) -> Result<i32, ParseError> {
    const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    let raised = product.eat_while(|c| SUPERSCRIPTS.contains(c));
    let is_marked = !raised.is_empty() || product.eat("^") || product.eat("**");
    let (plain, _) = Buffer::<16>::collect(raised.chars().filter_map(|c| {
        "0123456789+-".chars().zip(SUPERSCRIPTS.chars()).find(|pair| pair.1 == c).map(|pair| pair.0)
    }));
    let text = if raised.is_empty() { product.rest() } else { plain.as_str() };
    let len = integer_len(text);
    let follows_word =
        !product.text[..product.at].ends_with(|c: char| c == ')' || c.is_ascii_digit());
    if !is_marked && len == 0 {
        return Ok(outer);
    } else if !is_marked && !follows_word && number_len(text) > len {
        return Err(
            product.error(ErrorKind::Other(POINT), product.at..product.at + number_len(text))
        );
    } else if len == 0 || !raised.is_empty() && (len < text.len() || len == 16) {
        return Err(product.error(ErrorKind::BadPower, start..product.at));
    }
    product.at += if raised.is_empty() { len } else { 0 };
    product.exponent(start, outer, &text[..len])
}

/// Prints numbers, codes, and then the numbers that divide: `0.5 kg m-2/3`.
fn print(numbers: Terms<'_>, codes: &[Code], out: &mut dyn Write) -> fmt::Result {
    let print_numbers = |sign: i32, mut joint: &str, out: &mut dyn Write| {
        for term in numbers.iter().filter(|term| term.exponent.numer().signum() == sign) {
            let number = term.unit.as_number().ok_or(fmt::Error)?;
            match (number.digits(), number.power()) {
                // A whole number must fit a C `long`.
                (..1_000_000, -3..=3) | (2.., ..0) | (..1_000_000_000, 0) => {
                    write!(out, "{joint}{number}")
                }
                (digits, power) => write!(out, "{joint}{digits}e{power}"),
            }?;
            match term.exponent.numer().unsigned_abs() {
                1 => {}
                power => write!(out, "^{power}")?,
            }
            joint = if sign > 0 { " " } else { "/" };
        }
        Ok(joint == " ")
    };
    let mut is_started = print_numbers(1, "", out)?;
    for code in codes {
        write!(out, "{}{code}", if is_started { " " } else { "" })?;
        if code.power != 1 {
            write!(out, "{}", code.power)?;
        }
        is_started = true;
    }
    if !is_started {
        out.write_char('1')?;
    }
    print_numbers(-1, "/", out).map(drop)
}
