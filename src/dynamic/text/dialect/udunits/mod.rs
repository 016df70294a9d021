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

mod print;
mod scales;
mod tokens;
mod units;
mod words;

use unitful_syntax::{
    Buffer, Coefficient, ErrorKind, Exponent, MAX_DEPTH, Prefix, is_bearing, is_degree,
};

use self::tokens::{
    after_shift, coefficient, group_len, integer_len, is_space, keyword, number_len, word_len,
};
use self::units::UNITS;
use self::words::{Word, look_up};
use super::Standard;
use super::product::{Found, Product};
use crate::catalog::dimensions::TemperatureDim;
use crate::describe::Nature;
use crate::dynamic::{DynUnits, ParseError};

pub static STANDARD: Standard = Standard {
    name: "UDUNITS",
    read,
    row: |at| UNITS.get(at).map(|row| (row.code, row.definition)),
    pi: "pi",
    print: print::product,
    print_reading: print::reading,
};

const MISPLACED: &str = "cannot stand here in UDUNITS; write a product as in `kg m-2 s-1`";
const NOT_POSITIVE: &str = "is no factor; write a positive number, and a power without a space \
                            before it, as in `m-2`";
const POINT: &str = "is ambiguous: UDUNITS takes it for a factor, and has only whole powers; write \
                     a space before a factor, or `^` before a power";
const SCALED_SCALE: &str = "is an interval to UDUNITS, but a reading to most people; write the \
                            scale alone, or `K` for an interval";
const DEGREE_PHRASE: &str = "is a product with an angle to UDUNITS, but one unit to most people; \
                             write `degC`, `K` or `degrees_north`, or `*` for a product";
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
    let follows_number = is_quantity && depth == 0;
    let is_divisor = follows_number && !reader.product.eat("*") && reader.product.eat("/");
    reader.factors(if is_divisor { -1 } else { 1 })?;
    let Reader { product, has_number, .. } = reader;
    if has_number && product.is_affine() {
        return Err(product.refusal(product.start, SCALED_SCALE));
    }
    match product.rest().as_bytes() {
        [] if is_degree_phrase(product.text[product.start..].trim()) => {
            Err(product.refusal(product.start, DEGREE_PHRASE))
        }
        [] => Ok(()),
        [b')', ..] => Err(product.error_here(ErrorKind::Unopened)),
        _ => scales::shift(product),
    }
}

/// Whether people read `text` as one unit, such as `degrees Celsius` or `degrees N`.
#[inline]
fn is_degree_phrase(text: &str) -> bool {
    let is_scale = |units: DynUnits| units.dimension() == TemperatureDim;
    let is_phrase = text.split_once(is_space).is_some_and(|(first, _)| is_degree(first));
    is_phrase && (is_bearing(text) || text.parse().is_ok_and(is_scale))
}

struct Reader<'p, 't> {
    product: &'p mut Product<'t>,
    depth: usize,
    has_number: bool,
    is_in_logarithm: bool,
}

/// Parentheses that are open.
#[derive(Clone, Copy, Default)]
struct Group {
    /// The power of all that they hold.
    power: i8,
    /// The place of the one that closes them, and the end of their power.
    close: u16,
    end: u16,
}

impl Reader<'_, '_> {
    /// Reads up to the end, an unopened parenthesis or an origin. The first factor is raised to
    /// `sign`. Nothing recurs for parentheses, which keeps the stack small.
    fn factors(&mut self, mut sign: i32) -> Result<(), ParseError> {
        let mut groups = [Group { power: 1, ..Group::default() }; MAX_DEPTH + 1];
        let outermost = self.depth;
        loop {
            self.product.eat_while(is_space);
            let (start, power) = (self.product.at, i32::from(groups[self.depth].power) * sign);
            if let Some(len) = scales::logarithm_len(self.product.rest()) {
                let group = self.open(power, start + len)?;
                self.logarithm(start, group)?;
                self.close(group)?;
            } else if self.product.rest().starts_with('(') {
                let group = self.open(power, start + 1)?;
                (groups[self.depth], sign) = (group, 1);
                continue;
            } else {
                self.simple(power)?;
            }
            sign = loop {
                match joint(self.product)? {
                    Some(sign) => break sign,
                    None if self.depth == outermost => return Ok(()),
                    None => self.close(groups[self.depth])?,
                }
            };
        }
    }

    /// Goes to the `inside` of the next parentheses. Their power comes after them but is needed
    /// first, so this looks ahead.
    #[inline(never)]
    fn open(&mut self, outer: i32, inside: usize) -> Result<Group, ParseError> {
        let product = &mut *self.product;
        let start = product.at;
        product.eat_while(|c| c != '(');
        if self.depth == MAX_DEPTH {
            return Err(product.error_here(ErrorKind::TooDeep));
        }
        product.at +=
            group_len(product.rest()).ok_or_else(|| product.error_here(ErrorKind::Unclosed))?;
        let close = product.at as u16 - 1;
        let power = power(product, start, outer)? as i8;
        self.depth += 1;
        Ok(Group { power, close, end: core::mem::replace(&mut product.at, inside) as u16 })
    }

    #[inline]
    fn close(&mut self, group: Group) -> Result<(), ParseError> {
        let unread = self.product.at..group.close.into();
        if !unread.is_empty() {
            return Err(self.product.error(ErrorKind::Other(INNER_ORIGIN), unread));
        }
        (self.depth, self.product.at) = (self.depth - 1, group.end.into());
        Ok(())
    }

    /// Reads the reference of the logarithm that begins at `start`.
    #[inline(never)]
    fn logarithm(&mut self, start: usize, group: Group) -> Result<(), ParseError> {
        let (product, depth) = (&mut self.product.inner(), self.depth);
        let mut inner = Reader { product, depth, has_number: false, is_in_logarithm: true };
        let (span, mut level) = (start..usize::from(group.close) + 1, None);
        if !self.is_in_logarithm && scales::is_decimal(&self.product.text[start..]) {
            inner.factors(1)?;
            level = Some(inner.product.units()?)
                .filter(|it| matches!(it.nature(), Nature::Scalar))
                .and_then(scales::level_with);
        }
        let refusal = || self.product.error(ErrorKind::Other(scales::NO_LEVEL), span);
        let (unit, per_decade) = level.ok_or_else(refusal)?;
        self.product.times((unit, Prefix::NONE), Exponent::whole(group.power.into()));
        self.product.times_number(per_decade, group.power.into());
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
        let found = product.or_registered(word, look_up(word));
        let found = found.map_err(|words| product.refusal(start, words))?;
        let power = power(product, start, outer)?;
        match found {
            Found::Own(unit) => product.times(unit, Exponent::whole(power)),
            Found::Standard(Word { row, decades }) => {
                let is_it = |it: &Prefix| it.radix() == 10 && i32::from(it.power()) == decades;
                let prefix = Prefix::all().find(is_it);
                product.times_defined(row.definition, prefix.unwrap_or(Prefix::NONE), power);
                let others = Coefficient::new(1, if prefix.is_some() { 0 } else { decades });
                let too_large = || product.error(ErrorKind::PowerOfTenTooLarge, start..product.at);
                product.times_number(others.ok_or_else(too_large)?, power);
            }
        }
        Ok(())
    }
}

/// Reads what joins the next factor, and gives that one's sign. `None` is for the end of a product.
#[inline(never)]
fn joint(product: &mut Product<'_>) -> Result<Option<i32>, ParseError> {
    let is_spaced = !product.eat_while(is_space).is_empty();
    let (rest, number) = (product.rest(), number_len(product.rest()));
    if rest.is_empty() || rest.starts_with(')') || after_shift(rest).is_some() {
        return Ok(None);
    } else if let Some(after) = keyword(rest, "per").filter(|_| is_spaced) {
        product.at += rest.len() - after.len();
        return Ok(Some(-1));
    } else if number == 0 {
        ["/", "*", ".", "-", "·"].iter().any(|sign| product.eat(sign));
    } else if rest.starts_with('.') && !is_spaced {
        return Err(product.error(ErrorKind::Other(POINT), product.at..product.at + number));
    }
    Ok(Some(if rest.starts_with('/') { -1 } else { 1 }))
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
