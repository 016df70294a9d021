//! The exact number with which a definition starts.
//!
//! ```text
//! number  = [sign] product
//! product = factor {("*" | "/") factor | constant [power]}
//! factor  = (decimal | constant | "(" product ")") [power]
//! power   = ("^" | "**") (integer | "(" integer ["/" integer] ")")
//! ```

use unitful_syntax::{Exponent, MAX_DEPTH};

use super::size::whole_power;
use super::{Fault, Radix, Size};

/// How many significant digits a decimal may have. That many always fit a `u64`.
const MAX_DIGITS: usize = 19;

/// An exact number of any sign.
#[derive(Debug, PartialEq, Eq)]
pub struct Number {
    pub is_negative: bool,
    /// The absolute value, or `None` for zero.
    pub size: Option<Size>,
}

/// Splits a definition into its number, if it starts with one, and its unit string.
pub fn split(text: &str) -> Result<(Option<Number>, &str), Fault> {
    let mut reader = Reader { rest: text, depth: 0 };
    let is_negative = reader.eat_sign();
    if !reader.sees_factor() {
        return Ok((None, text.trim()));
    }
    let size = reader.product()?;
    if reader.eat(TIMES) && reader.rest.trim().is_empty() {
        return Err("a factor is missing at the end; add one, or remove the operator".into());
    }
    Ok((Some(Number { is_negative, size }), reader.rest.trim()))
}

const TIMES: &[&str] = &["*", "×", "·", "⋅"];

/// A parser of numbers. Its methods return `None` for the number zero.
#[derive(Clone, Copy)]
struct Reader<'t> {
    rest: &'t str,
    depth: usize,
}

impl<'t> Reader<'t> {
    /// Takes one of `choices`, after any spaces.
    fn eat(&mut self, choices: &[&str]) -> bool {
        for &choice in choices {
            if let Some(rest) = self.rest.trim_start().strip_prefix(choice) {
                self.rest = rest;
                return true;
            }
        }
        false
    }

    /// Takes a sign, and tells whether it is a minus.
    fn eat_sign(&mut self) -> bool {
        !self.eat(&["+"]) && self.eat(&["-", "−"])
    }

    fn eat_while(&mut self, is_wanted: fn(char) -> bool) -> &'t str {
        let end = self.rest.find(|c| !is_wanted(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    fn eat_constant(&mut self) -> Option<Radix> {
        let mut end = Self { rest: self.rest.trim_start(), ..*self };
        let radix = match end.eat_while(|c| c.is_alphanumeric() || c == '_') {
            "π" | "pi" => Radix::Pi,
            "ln10" => Radix::Ln10,
            _ => return None,
        };
        *self = end;
        Some(radix)
    }

    /// Whether a number comes next, and not a unit. The `(1/s)` of a unit string is no number.
    fn sees_factor(mut self) -> bool {
        if self.eat(&["("]) {
            return self.sees_group_of_numbers();
        }
        let digits = self.rest.trim_start();
        starts_with_digit(digits.strip_prefix('.').unwrap_or(digits))
            || self.eat_constant().is_some()
    }

    /// Whether no unit comes before the end of the parentheses that have just been opened.
    fn sees_group_of_numbers(mut self) -> bool {
        let mut depth = 1;
        while depth > 0 && !self.rest.is_empty() {
            self.eat_while(|c| !(c.is_alphabetic() || c == '(' || c == ')'));
            if self.eat(&["("]) {
                depth += 1;
            } else if self.eat(&[")"]) {
                depth -= 1;
            } else if !matches!(
                self.eat_while(char::is_alphabetic),
                "" | "e" | "E" | "π" | "pi" | "ln"
            ) {
                return false;
            }
        }
        true
    }

    fn product(&mut self) -> Result<Option<Size>, Fault> {
        let mut product = self.factor()?;
        let mut was_divisor = false;
        loop {
            let mut next = *self;
            let is_divisor = next.eat(&["/"]);
            if is_divisor || next.eat(TIMES) {
                if !next.sees_factor() {
                    return Ok(product);
                }
            } else if { next }.eat_constant().is_none() {
                return Ok(product);
            } else if was_divisor {
                return Err("a constant right after a divisor is ambiguous; \
                            write `1/(2π)` or `1/2*π`, whichever is meant"
                    .into());
            }
            *self = next;
            was_divisor = is_divisor;
            match (&mut product, self.factor()?) {
                (_, None) if is_divisor => return Err(DIVISION_BY_ZERO.into()),
                (Some(product), Some(factor)) => {
                    product.multiply(&factor, Exponent::whole(if is_divisor { -1 } else { 1 }))?;
                }
                _ => product = None,
            }
        }
    }

    fn factor(&mut self) -> Result<Option<Size>, Fault> {
        let base = match self.eat_constant() {
            Some(radix) => Some(Size::of(radix)),
            None if self.eat(&["("]) => self.group()?,
            None => self.decimal()?,
        };
        if !self.eat(&["^", "**"]) {
            return Ok(base);
        }
        let exponent = self.exponent().ok_or(
            "the number has a power that cannot be read; write one as in `10^-3` or `2^(1/2)`",
        )?;
        match base {
            Some(base) => {
                let mut power = Size::ONE;
                power.multiply(&base, exponent).map(|()| Some(power))
            }
            None if exponent.numer() > 0 => Ok(None),
            None => Err(DIVISION_BY_ZERO.into()),
        }
    }

    /// Reads on from an opening parenthesis.
    fn group(&mut self) -> Result<Option<Size>, Fault> {
        if self.depth == MAX_DEPTH {
            return Err(format!(
                "parentheses are nested too deeply; the limit is {MAX_DEPTH} levels"
            ));
        }
        self.depth += 1;
        let product = self.product()?;
        self.depth -= 1;
        if !self.eat(&[")"]) {
            return Err("a `(` in the number is not closed; close it, or remove it".into());
        }
        Ok(product)
    }

    fn exponent(&mut self) -> Option<Exponent> {
        if !self.eat(&["("]) {
            return Exponent::new(self.integer()?.into(), 1);
        }
        let numer = self.integer()?;
        let denom = if self.eat(&["/"]) { self.integer()? } else { 1 };
        Exponent::new(numer.into(), denom.into()).filter(|_| self.eat(&[")"]))
    }

    fn integer(&mut self) -> Option<i32> {
        let sign = if self.eat_sign() { -1 } else { 1 };
        self.rest = self.rest.trim_start();
        let digits = self.eat_while(|c| c.is_ascii_digit() || c == '.');
        Some(sign * i32::try_from(digits.parse::<u64>().ok()?).ok()?)
    }

    fn decimal(&mut self) -> Result<Option<Size>, Fault> {
        self.rest = self.rest.trim_start();
        let written = self.eat_while(|c| c.is_ascii_digit() || c == '.' || c == '_');
        let plain = written.replace('_', "");
        let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));
        let digits = format!("{whole}{decimals}");
        if digits.is_empty() || digits.contains('.') {
            return Err(
                "the number cannot be read; write it as in `0.3048`, `5/9` or `1e-26`".into()
            );
        }
        let mut tens = Exponent::whole(self.scale()?);
        let significant = digits.trim_matches('0');
        if significant.len() > MAX_DIGITS {
            return Err(format!(
                "`{written}` has more than {MAX_DIGITS} significant digits; \
                 round it, or write it as a product or a quotient"
            ));
        }
        let Ok(significand) = significant.parse() else { return Ok(None) };
        let shift = digits.trim_end_matches('0').len() as i64 - whole.len() as i64;
        tens = Exponent::new(i64::from(tens.numer()) - shift, 1).ok_or(BAD_SCALE)?;
        let mut size = whole_power(significand, 1)?;
        size.multiply(&whole_power(10, 1)?, tens)?;
        Ok(Some(size))
    }

    /// Reads the power of ten in `1e-26`, but not the unit in `1eV`.
    fn scale(&mut self) -> Result<i32, Fault> {
        let mut ahead = self.rest.chars();
        let Some('e' | 'E') = ahead.next() else { return Ok(0) };
        let rest = ahead.as_str();
        let digits = if let Some('+' | '-' | '−') = ahead.next() { ahead.as_str() } else { rest };
        if !starts_with_digit(digits) {
            return Ok(0);
        }
        self.rest = rest;
        Ok(self.integer().ok_or(BAD_SCALE)?)
    }
}

fn starts_with_digit(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..])
}

const DIVISION_BY_ZERO: &str = "the number divides by zero; remove that factor";
const BAD_SCALE: &str = "the power of ten is too large or not whole; write it as in `1e-26`";

#[cfg(test)]
mod tests {
    use std::f64::consts::{LN_10, PI};

    use super::{Radix, split};

    fn value(text: &str) -> (f64, &str) {
        let (number, units) = split(text).unwrap();
        let number = number.unwrap();
        let factors = number.size.as_ref().map_or(0.0, |size| {
            let power = |&(radix, exponent): &(Radix, unitful_syntax::Exponent)| {
                let base = match radix {
                    Radix::Prime(prime) => prime as f64,
                    Radix::Pi => PI,
                    Radix::Ln10 => LN_10,
                };
                base.powf(f64::from(exponent.numer()) / f64::from(exponent.denom()))
            };
            size.factors().iter().map(power).product()
        });
        (if number.is_negative { -factors } else { factors }, units)
    }

    #[test]
    fn reads_numbers_and_leaves_units() {
        for (text, expected, units) in [
            ("0.3048 m", 0.3048, "m"),
            ("5 / 9 K", 5.0 / 9.0, "K"),
            ("1_200.50e-2m", 12.005, "m"),
            (".5", 0.5, ""),
            ("1eV", 1.0, "eV"),
            ("1E3 erg", 1e3, "erg"),
            ("2π rad", 2.0 * PI, "rad"),
            ("2 pi pint", 2.0 * PI, "pint"),
            ("pi^2/4", PI * PI / 4.0, ""),
            ("1000/(4π) A/m", 250.0 / PI, "A/m"),
            ("20/ln10 dB", 20.0 / LN_10, "dB"),
            ("(3/5)^(1/2) V", 0.6f64.sqrt(), "V"),
            ("6 × 10^-3 * m", 6e-3, "m"),
            ("1/s", 1.0, "/s"),
            ("2/(m s)", 2.0, "/(m s)"),
            ("2 * (1/s)", 2.0, "(1/s)"),
            ("5 1/s", 5.0, "1/s"),
            ("-40 K", -40.0, "K"),
            ("0.00 K", 0.0, "K"),
            ("1000000000000000000000000", 1e24, ""),
            ("9999999999999999999", 1e19, ""),
        ] {
            let (found, rest) = value(text);
            assert!((found - expected).abs() <= 1e-14 * expected.abs(), "{text}: {found}");
            assert_eq!(rest, units, "{text}");
        }
    }

    #[test]
    fn the_number_is_optional() {
        for text in ["m/s", "pint", "(m/s)^2", "(1/s)", "{Smoot}"] {
            assert_eq!(split(text), Ok((None, text)));
        }
    }

    #[test]
    fn refuses_what_is_unclear() {
        for (text, words) in [
            ("1/2π", "ambiguous"),
            ("1/0 m", "divides by zero"),
            ("0^-1", "divides by zero"),
            ("1.2.3 m", "cannot be read"),
            ("2^0.5", "power"),
            ("2^(1/0)", "power"),
            ("1e1.5", "power of ten"),
            ("1e99999999999", "power of ten"),
            ("1.2345678901234567891", "19 significant digits"),
            ("(2", "not closed"),
            ("2 *", "missing"),
            (&"(".repeat(40), "nested too deeply"),
        ] {
            let fault = split(text).unwrap_err();
            assert!(fault.contains(words), "{text}: {fault}");
        }
    }
}
