//! The Unified Code for Units of Measure, in its case-sensitive form.
//!
//! ```text
//! code      = ["/"] term
//! term      = component {("." | "/") component}
//! component = (symbol [exponent] | digits | "(" term ")") [annotation] | annotation
//! symbol    = [prefix] atom
//! ```
//!
//! A `/` inverts only the component after it.

mod atoms;

use core::fmt::{self, Write};

use unitful_syntax::{Coefficient, ErrorKind, Exponent, MAX_DEPTH, Prefix};

use self::atoms::{ATOMS, READ_ONLY, UcumAtom, WITHOUT_SIZE};
use super::scan::{Found, Scan, decimal};
use super::standard::{Code, Standard};
use crate::describe::Terms;
use crate::text::ParseError;

pub static STANDARD: Standard = Standard {
    name: "UCUM",
    read,
    row: |at| ATOMS.get(at).map(|atom| (atom.code, atom.definition)),
    pi: "[pi]",
    print,
    print_reading: |ucum, units, out| ucum.write_product(units.terms(), out).or(Err(fmt::Error)),
};

const UNKNOWN: &str = "is no UCUM unit; codes are case-sensitive, as `mg/dL` and `Cel` are, and a \
                       customary unit has brackets, as in `[lb_av]`";
const NOT_METRIC: &str =
    "has a prefix on a unit that UCUM gives none; write a factor, as in `10*3.h`";
const MISPLACED: &str = "cannot stand here in UCUM; join units with `.` or `/` and no spaces, and \
                         write a power as in `m2` or `s-1`";
const ANNOTATION: &str = "cannot stand in an annotation; use ASCII, without spaces or braces";
const FACTOR: &str = "is no factor; write a positive whole number of at most 19 digits, or a power \
                      of ten as in `10*-3`";
const INTERVAL: &str = "has a temperature scale in a product or a power, which UCUM does not \
                        allow; write `K` or `[degR]`";

fn read(scan: &mut Scan<'_>) -> Result<(), ParseError> {
    if scan.rest().is_empty() {
        return Err(scan.error_here(ErrorKind::NoUnits));
    }
    // For each open parenthesis, the sign that it gives to the exponents inside, and its position.
    let (mut outer, mut depth) = ([(1_i8, 0_u16); MAX_DEPTH + 1], 0);
    let mut sign = if scan.eat("/") { -1 } else { 1 };
    loop {
        while scan.rest().starts_with('(') {
            depth += 1;
            let open = outer.get_mut(depth).ok_or_else(|| scan.error_here(ErrorKind::TooDeep))?;
            *open = (sign, scan.at as u16);
            scan.at += 1;
        }
        if !scan.rest().starts_with('{') {
            factor(scan, sign.into())?;
        }
        annotation(scan)?;
        while scan.rest().starts_with(')') {
            depth = depth.checked_sub(1).ok_or_else(|| scan.error_here(ErrorKind::Unopened))?;
            scan.at += 1;
            annotation(scan)?;
        }
        let (group, open) = (outer[depth].0, usize::from(outer[depth].1));
        sign = match scan.rest().as_bytes().first() {
            Some(b'.') => group,
            Some(b'/') => -group,
            Some(_) => return Err(scan.error_here(ErrorKind::Other(MISPLACED))),
            None if depth > 0 => return Err(scan.error(ErrorKind::Unclosed, open..open + 1)),
            None if scan.has_affine && !scan.is_affine() => {
                return Err(scan.refusal(scan.start, INTERVAL));
            }
            None => return Ok(()),
        };
        scan.at += 1;
    }
}

/// Skips an annotation, if one comes next. It has no meaning.
#[inline]
fn annotation(scan: &mut Scan<'_>) -> Result<(), ParseError> {
    let open = scan.at;
    if !scan.eat("{") {
        return Ok(());
    }
    scan.eat_while(|c| c.is_ascii_graphic() && c != '{' && c != '}');
    match scan.rest() {
        _ if scan.eat("}") => Ok(()),
        "" => Err(scan.error(ErrorKind::Unclosed, open..open + 1)),
        _ => Err(scan.error_here(ErrorKind::Other(ANNOTATION))),
    }
}

/// Reads a number, or a symbol with its exponent.
#[inline]
fn factor(scan: &mut Scan<'_>, sign: i32) -> Result<(), ParseError> {
    let (start, rest) = (scan.at, scan.rest());
    skip_word(scan)?;
    let word = &rest[..scan.at - start];
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
    if word.is_empty() {
        let is_operator = rest.is_empty() || rest.starts_with(['.', '/', ')']);
        let kind = if is_operator { ErrorKind::ExpectedUnit } else { ErrorKind::Other(MISPLACED) };
        return Err(scan.error_here(kind));
    } else if stem.is_empty() {
        let Some((number, true)) = decimal(word, "", 0) else {
            return Err(scan.refusal(start, FACTOR));
        };
        scan.times_number(number, sign);
        return Ok(());
    }
    let symbol = stem.strip_suffix(['+', '-']).filter(|_| stem != word).unwrap_or(stem);
    let written = if symbol == word { "1" } else { &word[symbol.len()..] };
    if let ("10*" | "10^", Ok(power)) = (symbol, written.parse()) {
        let too_large = || scan.error(ErrorKind::PowerOfTenTooLarge, start..scan.at);
        scan.times_number(Coefficient::new(1, power).ok_or_else(too_large)?, sign);
        return Ok(());
    }
    let power = scan.exponent(start, sign, written)?;
    match scan.or_registered(symbol, look_up(symbol)) {
        Ok(Found::Own(unit)) => scan.times(unit, Exponent::whole(power)),
        Ok(Found::Standard((prefix, atom))) => scan.times_defined(atom.definition, prefix, power),
        Err(words) => {
            return Err(scan.error(ErrorKind::Other(words), start..start + symbol.len()));
        }
    }
    Ok(())
}

/// Goes to the end of a symbol and its exponent. Within square brackets, operators are letters.
#[inline]
fn skip_word(scan: &mut Scan<'_>) -> Result<(), ParseError> {
    loop {
        scan.eat_while(|c| !c.is_whitespace() && !"./(){}[".contains(c));
        let open = scan.at;
        if !scan.eat("[") {
            return Ok(());
        }
        scan.eat_while(|c| c != ']');
        if !scan.eat("]") {
            return Err(scan.error(ErrorKind::Unclosed, open..open + 1));
        }
    }
}

/// Splits a symbol into its prefix and its atom, or returns the error message.
#[inline]
fn look_up(symbol: &str) -> Result<(Prefix, &'static UcumAtom), &'static str> {
    let mut refusal = UNKNOWN;
    for len in [0, 2, 1] {
        let Some((head, code)) = symbol.split_at_checked(len) else { continue };
        let is_known = |prefix: &Prefix| match prefix.radix() {
            10 => head.is_ascii() && prefix.power().abs() <= 24,
            _ => prefix.power() <= 40,
        };
        let Some(prefix) = Prefix::from_symbol(head).filter(is_known) else { continue };
        match ATOMS.iter().chain(READ_ONLY).find(|atom| atom.code == code) {
            Some(atom) if len == 0 || atom.is_metric => return Ok((prefix, atom)),
            Some(atom) if atom.code.len() > 1 || head == "k" => refusal = NOT_METRIC,
            _ => {}
        }
    }
    let without_size =
        WITHOUT_SIZE.iter().find(|(codes, _)| codes.split(' ').any(|it| it == symbol));
    Err(without_size.map_or(refusal, |&(_, words)| words))
}

/// Prints what multiplies, then what divides: `10*3.kg/m2/s`.
fn print(numbers: Terms<'_>, codes: &[Code], out: &mut dyn Write) -> fmt::Result {
    let numbers = numbers.iter().filter_map(|it| Some((it.unit.as_number()?, it.exponent.numer())));
    // A factor is whole, so the decimal places of all numbers go into one power of ten.
    let decades: i32 =
        numbers.clone().map(|(it, count)| i32::from(it.power().min(0)) * count).sum();
    let mut is_first = true;
    for is_divisor in [false, true] {
        let mut component = |text: fmt::Arguments<'_>| {
            let joint = if core::mem::take(&mut is_first) { "" } else { "." };
            write!(out, "{}{text}", if is_divisor { "/" } else { joint })
        };
        for (number, count) in numbers.clone().filter(|&(_, count)| (count < 0) == is_divisor) {
            let (digits, power) = (number.digits(), number.power().max(0));
            let zeros = "00".get(..power as usize);
            for _ in 0..count.unsigned_abs() {
                if digits > 1 || zeros.is_some_and(|zeros| !zeros.is_empty()) {
                    component(format_args!("{digits}{}", zeros.unwrap_or_default()))?;
                }
                if zeros.is_none() {
                    component(format_args!("10*{power}"))?;
                }
            }
        }
        if decades != 0 && !is_divisor {
            component(format_args!("10*{decades}"))?;
        }
        for code in codes.iter().filter(|code| (code.power < 0) == is_divisor) {
            match code.power.unsigned_abs() {
                1 => component(format_args!("{code}")),
                power => component(format_args!("{code}{power}")),
            }?;
        }
    }
    if is_first { out.write_char('1') } else { Ok(()) }
}
