//! Printing run-time units that hold a number, in a form that reads back.

use core::fmt::{self, Write};

use unitful_syntax::Exponent;

use super::product::{power, write_product};
use crate::describe::{Chain, Term, Terms};

/// The most factors in run-time units.
pub const CAPACITY: usize = 16;

/// Whether the units hold a number.
#[inline]
pub fn has_number(terms: Terms<'_>) -> bool {
    terms.iter().any(is_number)
}

#[inline]
fn is_number(term: &Term) -> bool {
    term.unit.as_number().is_some()
}

#[inline]
fn is_divisor(term: &Term) -> bool {
    term.exponent.numer() < 0
}

#[inline]
fn is_power_of_ten(term: &Term) -> bool {
    term.unit.as_number().is_some_and(|number| number.prints_as_power())
}

/// Writes `0.001 kg s^-1`, or where a number divides, `L/(100 km)`.
///
/// After the number of a quantity, two kinds of units are put in parentheses, as in `5 × (100 m)`.
/// The first start with a number that is no power of ten, since `5 100 m` is read as 5100 m. The
/// second have only a number as their divisor, since `120 mmHg/80` is read as two values.
#[inline]
pub(super) fn write(
    terms: Terms<'_>,
    follows_value: bool,
    superscripts: bool,
    out: &mut dyn Write,
) -> fmt::Result {
    let is_quotient = terms.iter().any(|term| is_number(term) && is_divisor(term));
    let above = terms.iter().filter(|term| !(is_quotient && is_divisor(term))).copied();
    let starts_with_digit = match above.clone().find(is_number) {
        Some(first) => !is_power_of_ten(&first) || first.exponent != Exponent::ONE,
        None => above.clone().next().is_none(),
    };
    let has_bare_divisor = is_quotient && terms.iter().all(|it| is_number(it) || !is_divisor(it));
    let is_set_off = follows_value && (starts_with_digit || has_bare_divisor);
    out.write_str(if is_set_off { "× (" } else { "" })?;
    write_side(&mut above.clone(), superscripts, out)?;
    if is_quotient {
        let mut below = terms.iter().filter(|term| is_divisor(term)).map(|term| {
            let exponent = term.exponent.negated();
            Term { exponent, ..*term }
        });
        // After a power, `/3` would look like a part of it.
        let has_power = |term: Term| term.exponent != Exponent::ONE || is_power_of_ten(&term);
        let is_enclosed = below.clone().count() > 1 || above.clone().any(has_power);
        out.write_str(if is_enclosed { "/(" } else { "/" })?;
        write_side(&mut below, superscripts, out)?;
        out.write_str(if is_enclosed { ")" } else { "" })?;
    }
    out.write_str(if is_set_off { ")" } else { "" })
}

/// Writes the numbers and then the units, or `1` for nothing.
#[inline]
fn write_side(
    terms: &mut dyn Iterator<Item = Term>,
    superscripts: bool,
    out: &mut dyn Write,
) -> fmt::Result {
    let (mut units, mut len, mut has_number) = ([Term::ONE; CAPACITY], 0, false);
    for term in terms {
        let Some(number) = term.unit.as_number() else {
            *units.get_mut(len).ok_or(fmt::Error)? = term;
            len += 1;
            continue;
        };
        match (has_number, term.exponent) {
            (false, Exponent::ONE) => write!(out, "{number}"),
            (false, _) => write!(out, "({number})"),
            (true, _) => write!(out, "*({number})"),
        }?;
        out.write_str(power(term.exponent, superscripts).as_str())?;
        has_number = true;
    }
    match (has_number, len) {
        (false, 0) => out.write_char('1')?,
        (true, 1..) => out.write_char(' ')?,
        _ => {}
    }
    write_product(Chain::new(&units[..len]), superscripts, out)
}
