//! The text of a product of units. These are `const fn`s, so the compiler spells the units of a type
//! by the rules that print run-time units.

use core::cmp::Ordering;
use core::fmt::{self, Write};

use unitful_syntax::{Buffer, Exponent, Prefix, would_merge};

use crate::describe::{BasePower, Term, Terms};

/// Writes the units in their order.
#[inline]
pub(super) fn write_product(
    terms: Terms<'_>,
    superscripts: bool,
    out: &mut dyn Write,
) -> fmt::Result {
    let mut factors = InOrder { terms, previous: None };
    while let Some((words, exponent)) = factors.pop() {
        words.iter().try_for_each(|word| out.write_str(word))?;
        out.write_str(power(exponent, superscripts).as_str())?;
    }
    Ok(())
}

/// What follows the number of a quantity in these units, if it fits.
#[inline]
pub const fn suffix<const N: usize>(terms: Terms<'_>, superscripts: bool) -> Option<Buffer<N>> {
    let (mut text, mut factors) = (Buffer::EMPTY, InOrder { terms, previous: None });
    let mut fits = text.push(space_before(terms));
    while let Some(([joint, prefix, symbol], exponent)) = factors.pop() {
        fits &= text.push(joint) && text.push(prefix) && text.push(symbol);
        fits &= text.push(power(exponent, superscripts).as_str());
    }
    if fits { Some(text) } else { None }
}

/// What stands between a number and these units.
#[inline]
pub(super) const fn space_before(mut terms: Terms<'_>) -> &'static str {
    match (terms.pop(), terms.pop()) {
        (None, _) => "",
        (Some(Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE }), None)
            if is(unit.symbol(), "°") || is(unit.symbol(), "′") || is(unit.symbol(), "″") =>
        {
            ""
        }
        _ => " ",
    }
}

/// The factors that are still to print. There is no buffer to sort them in, so `pop` searches for the
/// next.
struct InOrder<'a> {
    terms: Terms<'a>,
    previous: Option<Placed<'a>>,
}

/// A factor and its position, which settles ties, so that two units that look alike are both printed.
#[derive(Clone, Copy)]
struct Placed<'a>(&'a Term, usize);

impl Placed<'_> {
    #[inline]
    const fn follows(self, other: Option<Self>) -> bool {
        let Some(other) = other else { return true };
        match printed_order(self.0, other.0) {
            Ordering::Equal => self.1 > other.1,
            order => order.is_gt(),
        }
    }
}

impl InOrder<'_> {
    /// The separator, the prefix and the symbol of the next factor, and its exponent.
    #[inline]
    const fn pop(&mut self) -> Option<([&'static str; 3], Exponent)> {
        let (mut rest, mut position, mut next) = (self.terms, 0, None);
        while let Some(term) = rest.pop() {
            let candidate = Placed(term, position);
            if candidate.follows(self.previous) && (next.is_none() || !candidate.follows(next)) {
                next = Some(candidate);
            }
            position += 1;
        }
        let Some(next @ Placed(term, _)) = next else { return None };
        let joint = match self.previous.replace(next) {
            Some(Placed(before, _)) if needs_star(before, term) => "*",
            Some(_) => " ",
            None => "",
        };
        if term.is_hidden() {
            return Some(([joint, term.prefix.name(), term.unit.name()], term.exponent));
        }
        Some(([joint, term.prefix.symbol(), term.unit.symbol()], term.exponent))
    }
}

/// Which of two factors is printed first.
#[inline]
pub const fn printed_order(left: &Term, right: &Term) -> Ordering {
    let (a, b) = (group(left), group(right));
    if a != b {
        return sign(a - b);
    }
    let by_name = compare(left.unit.name(), right.unit.name(), true);
    let by_prefix = sign(millibits(left.prefix) - millibits(right.prefix));
    match (by_name, by_prefix) {
        (Ordering::Equal, Ordering::Equal) => {
            compare(left.unit.symbol(), right.unit.symbol(), false)
        }
        (Ordering::Equal, order) | (order, _) => order,
    }
}

/// Positive exponents come first, and in either half derived units before base units.
#[inline]
const fn group(term: &Term) -> i32 {
    2 * (term.exponent.numer() < 0) as i32 + base_of(term).is_some() as i32
}

/// The name of the base dimension that the unit measures.
#[inline]
const fn base_of(term: &Term) -> Option<&'static str> {
    match term.unit.dimension().only() {
        Some(BasePower { base, exponent: Exponent::ONE }) => Some(base.name),
        _ => None,
    }
}

/// The binary logarithm of a prefix in thousandths, which orders decimal and binary ones together.
#[inline]
const fn millibits(prefix: Prefix) -> i32 {
    prefix.power() as i32 * if prefix.radix() == 10 { 3322 } else { 1000 }
}

/// Whether a space between the two would be misread: `° F` is degrees Fahrenheit.
#[inline]
const fn needs_star(first: &Term, second: &Term) -> bool {
    let has_power = !matches!(second.exponent, Exponent::ONE);
    let is_temperature = matches!(base_of(second), Some(name) if is(name, "Temperature"));
    let (left, right) = (first.unit.symbol(), second.unit.symbol());
    matches!(first.exponent, Exponent::ONE)
        && (is(left, "°") && is_temperature && !has_power
            || would_merge((first.prefix, left), (second.prefix, right), has_power))
}

/// The text of an exponent after a symbol. The buffer has room for a fraction of two `i32`s.
#[inline]
pub(super) const fn power(exponent: Exponent, superscripts: bool) -> Buffer<36> {
    const PLAIN: [&str; 11] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "-"];
    const RAISED: [&str; 11] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"];
    let mut text = Buffer::EMPTY;
    match (exponent.numer(), exponent.denom()) {
        (1, 1) => {}
        (whole, 1) if superscripts => push_number(&mut text, "", whole, &RAISED),
        (whole, 1) => push_number(&mut text, "^", whole, &PLAIN),
        // Unicode has no superscript fraction that would parse back.
        (numer, denom) => {
            push_number(&mut text, "^(", numer, &PLAIN);
            push_number(&mut text, "/", denom, &PLAIN);
            text.push(")");
        }
    }
    text
}

#[inline]
const fn push_number(text: &mut Buffer<36>, before: &str, number: i32, signs: &[&str; 11]) {
    text.push(before);
    text.push(if number < 0 { signs[10] } else { "" });
    let (size, mut place) = (number.unsigned_abs(), 1);
    while size / place >= 10 {
        place *= 10;
    }
    while place > 0 {
        text.push(signs[(size / place % 10) as usize]);
        place /= 10;
    }
}

/// Orders by bytes, and with `ignores_case` takes ASCII capitals for small letters.
#[inline]
pub(super) const fn compare(left: &str, right: &str, ignores_case: bool) -> Ordering {
    let (mut left, mut right) = (left.as_bytes(), right.as_bytes());
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        let (a, b) =
            if ignores_case { (a.to_ascii_lowercase(), b.to_ascii_lowercase()) } else { (*a, *b) };
        if a != b {
            return sign(a as i32 - b as i32);
        }
        (left, right) = (left_rest, right_rest);
    }
    sign(right.is_empty() as i32 - left.is_empty() as i32)
}

#[inline]
const fn is(left: &str, right: &str) -> bool {
    left.len() == right.len() && compare(left, right, false).is_eq()
}

#[inline]
const fn sign(difference: i32) -> Ordering {
    match difference {
        ..0 => Ordering::Less,
        0 => Ordering::Equal,
        1.. => Ordering::Greater,
    }
}
