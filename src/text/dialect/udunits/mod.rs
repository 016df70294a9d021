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
use super::scan::{Found, Scan};
use super::standard::Standard;
use crate::catalog::dimensions::TemperatureDim;
use crate::describe::Nature;
use crate::dynamic::DynUnits;
use crate::text::ParseError;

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

fn read(scan: &mut Scan<'_>) -> Result<(), ParseError> {
    let is_quantity = scan.start > 0;
    scan.text = scan.text.trim_end_matches(is_space);
    scan.eat_while(is_space);
    // Parentheses around the whole may hold an origin.
    let mut depth = 0;
    while depth < MAX_DEPTH && group_len(scan.rest()) == Some(scan.rest().len()) {
        (scan.at, scan.text) = (scan.at + 1, &scan.text[..scan.text.len() - 1]);
        depth += 1;
    }
    if depth == 0 && scan.rest().is_empty() {
        return Ok(());
    }
    let mut reader = Reader { scan, depth, has_number: false, is_in_logarithm: false };
    // The number of `5/s` is a factor too.
    let follows_number = is_quantity && depth == 0;
    let is_divisor = follows_number && !reader.scan.eat("*") && reader.scan.eat("/");
    reader.factors(if is_divisor { -1 } else { 1 })?;
    let Reader { scan, has_number, .. } = reader;
    if has_number && scan.is_affine() {
        return Err(scan.refusal(scan.start, SCALED_SCALE));
    }
    match scan.rest().as_bytes() {
        [] if is_degree_phrase(scan.text[scan.start..].trim()) => {
            Err(scan.refusal(scan.start, DEGREE_PHRASE))
        }
        [] => Ok(()),
        [b')', ..] => Err(scan.error_here(ErrorKind::Unopened)),
        _ => scales::shift(scan),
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
    scan: &'p mut Scan<'t>,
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
            self.scan.eat_while(is_space);
            let (start, power) = (self.scan.at, i32::from(groups[self.depth].power) * sign);
            if let Some(len) = scales::logarithm_len(self.scan.rest()) {
                let group = self.open(power, start + len)?;
                self.logarithm(start, group)?;
                self.close(group)?;
            } else if self.scan.rest().starts_with('(') {
                let group = self.open(power, start + 1)?;
                (groups[self.depth], sign) = (group, 1);
                continue;
            } else {
                self.simple(power)?;
            }
            sign = loop {
                match joint(self.scan)? {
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
        let scan = &mut *self.scan;
        let start = scan.at;
        scan.eat_while(|c| c != '(');
        if self.depth == MAX_DEPTH {
            return Err(scan.error_here(ErrorKind::TooDeep));
        }
        scan.at += group_len(scan.rest()).ok_or_else(|| scan.error_here(ErrorKind::Unclosed))?;
        let close = scan.at as u16 - 1;
        let power = power(scan, start, outer)? as i8;
        self.depth += 1;
        Ok(Group { power, close, end: core::mem::replace(&mut scan.at, inside) as u16 })
    }

    #[inline]
    fn close(&mut self, group: Group) -> Result<(), ParseError> {
        let unread = self.scan.at..group.close.into();
        if !unread.is_empty() {
            return Err(self.scan.error(ErrorKind::Other(INNER_ORIGIN), unread));
        }
        (self.depth, self.scan.at) = (self.depth - 1, group.end.into());
        Ok(())
    }

    /// Reads the reference of the logarithm that begins at `start`.
    #[inline(never)]
    fn logarithm(&mut self, start: usize, group: Group) -> Result<(), ParseError> {
        let (scan, depth) = (&mut self.scan.inner(), self.depth);
        let mut inner = Reader { scan, depth, has_number: false, is_in_logarithm: true };
        let (span, mut level) = (start..usize::from(group.close) + 1, None);
        if !self.is_in_logarithm && scales::is_decimal(&self.scan.text[start..]) {
            inner.factors(1)?;
            level = Some(inner.scan.units()?)
                .filter(|it| matches!(it.nature(), Nature::Scalar))
                .and_then(scales::level_with);
        }
        let refusal = || self.scan.error(ErrorKind::Other(scales::NO_LEVEL), span);
        let (unit, per_decade) = level.ok_or_else(refusal)?;
        self.scan.times((unit, Prefix::NONE), Exponent::whole(group.power.into()));
        self.scan.times_number(per_decade, group.power.into());
        self.scan.at = inner.scan.at;
        Ok(())
    }

    /// Reads a number or a word, with its power.
    #[inline(never)]
    fn simple(&mut self, outer: i32) -> Result<(), ParseError> {
        let scan = &mut *self.scan;
        let (start, rest) = (scan.at, scan.rest());
        if let len @ 1.. = number_len(rest) {
            scan.at += len;
            let number =
                coefficient(&rest[..len]).ok_or_else(|| scan.refusal(start, NOT_POSITIVE))?;
            let power = power(scan, start, outer)?;
            scan.times_number(number, power);
            self.has_number = true;
            return Ok(());
        }
        let word = &rest[..word_len(rest)];
        if word.is_empty() {
            let kind =
                if rest.is_empty() { ErrorKind::ExpectedUnit } else { ErrorKind::Other(MISPLACED) };
            return Err(scan.error_here(kind));
        }
        scan.at += word.len();
        let found = scan.or_registered(word, look_up(word));
        let found = found.map_err(|words| scan.refusal(start, words))?;
        let power = power(scan, start, outer)?;
        match found {
            Found::Own(unit) => scan.times(unit, Exponent::whole(power)),
            Found::Standard(Word { row, decades }) => {
                let is_it = |it: &Prefix| it.radix() == 10 && i32::from(it.power()) == decades;
                let prefix = Prefix::all().find(is_it);
                scan.times_defined(row.definition, prefix.unwrap_or(Prefix::NONE), power);
                let others = Coefficient::new(1, if prefix.is_some() { 0 } else { decades });
                let too_large = || scan.error(ErrorKind::PowerOfTenTooLarge, start..scan.at);
                scan.times_number(others.ok_or_else(too_large)?, power);
            }
        }
        Ok(())
    }
}

/// Reads what joins the next factor, and gives that one's sign. `None` is for the end of a product.
#[inline(never)]
fn joint(scan: &mut Scan<'_>) -> Result<Option<i32>, ParseError> {
    let is_spaced = !scan.eat_while(is_space).is_empty();
    let (rest, number) = (scan.rest(), number_len(scan.rest()));
    if rest.is_empty() || rest.starts_with(')') || after_shift(rest).is_some() {
        return Ok(None);
    } else if let Some(after) = keyword(rest, "per").filter(|_| is_spaced) {
        scan.at += rest.len() - after.len();
        return Ok(Some(-1));
    } else if number == 0 {
        ["/", "*", ".", "-", "·"].iter().any(|sign| scan.eat(sign));
    } else if rest.starts_with('.') && !is_spaced {
        return Err(scan.error(ErrorKind::Other(POINT), scan.at..scan.at + number));
    }
    Ok(Some(if rest.starts_with('/') { -1 } else { 1 }))
}

/// Reads the power, if any, of the factor that began at `start`, and multiplies it by `outer`.
#[inline]
fn power(scan: &mut Scan<'_>, start: usize, outer: i32) -> Result<i32, ParseError> {
    const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    let raised = scan.eat_while(|c| SUPERSCRIPTS.contains(c));
    let is_marked = !raised.is_empty() || scan.eat("^") || scan.eat("**");
    let (plain, _) = Buffer::<16>::collect(raised.chars().filter_map(|c| {
        "0123456789+-".chars().zip(SUPERSCRIPTS.chars()).find(|pair| pair.1 == c).map(|pair| pair.0)
    }));
    let text = if raised.is_empty() { scan.rest() } else { plain.as_str() };
    let len = integer_len(text);
    let follows_word = !scan.text[..scan.at].ends_with(|c: char| c == ')' || c.is_ascii_digit());
    if !is_marked && len == 0 {
        return Ok(outer);
    } else if !is_marked && !follows_word && number_len(text) > len {
        return Err(scan.error(ErrorKind::Other(POINT), scan.at..scan.at + number_len(text)));
    } else if len == 0 || !raised.is_empty() && (len < text.len() || len == 16) {
        return Err(scan.error(ErrorKind::BadPower, start..scan.at));
    }
    scan.at += if raised.is_empty() { len } else { 0 };
    scan.exponent(start, outer, &text[..len])
}
