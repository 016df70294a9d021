//! The notation of English names, by chapter 9 of NIST SP 811.

use core::fmt::{self, Write};

use unitful_syntax::{Buffer, Exponent, UNITS, lookup};

use super::notation::{Division, Factor, Notation, Power, symbols_would_merge};
use super::spelled::{LENGTH, base_dimension};
use crate::describe::{Chain, Term, Unit};
use crate::dynamic::DynDimension;
use crate::factor::Conversion;

impl Notation {
    pub const NAMES: Self = Self {
        space_before_angle: " ",
        times: " ",
        division: Division::Per,
        whole_power: Power::Between(" to the power ", ""),
        fractional_power: Power::Between(" to the power (", ")"),
        factor: write_name,
        would_merge: names_would_merge,
        ..Self::UNICODE
    };
}

/// The names that people say, where the catalogue has only an abbreviation. The parser reads each
/// of them as a quotient of the same size.
const QUOTIENTS: [(&str, [&str; 2]); 4] = [
    ("Bps", ["byte per second", "bytes per second"]),
    ("fpm", ["foot per minute", "feet per minute"]),
    ("gph", ["gallon per hour", "gallons per hour"]),
    ("lpm", ["liter per minute", "liters per minute"]),
];

/// The prefix and the name of a unit. A user's unit has no English name, and keeps its symbol.
#[inline]
pub fn name(term: &Term, is_plural: bool) -> [&'static str; 2] {
    let Unit::Builtin(row) = term.unit else { return [term.prefix.symbol(), term.unit.symbol()] };
    let entry = &UNITS[usize::from(row)];
    let quotient = QUOTIENTS.iter().find(|(symbol, _)| *symbol == entry.symbols[0]);
    let name = match quotient.map_or(entry.names, |(_, names)| names) {
        [singular, second, ..] if is_plural && is_plural_of(singular, second) => second,
        names => names[0],
    };
    match (term.prefix.name(), entry.names[0]) {
        ("kilo", "ohm") => ["kil", name],
        ("mega", "ohm") => ["meg", name],
        (prefix, _) => [prefix, name],
    }
}

/// The catalogue lists a plural right after its singular. A name without one, such as `siemens`, may
/// have a synonym there.
#[inline]
fn is_plural_of(singular: &str, other: &str) -> bool {
    singular.split(' ').zip(other.split(' ')).any(|(one, many)| {
        let stem = one.strip_suffix('y').unwrap_or(one);
        matches!(many.strip_prefix(one), Some("s" | "es"))
            || many.strip_prefix(stem) == Some("ies")
            || (one, many) == ("foot", "feet")
    })
}

/// `square` or `cubic`, if the factor is an area or a volume, and starts a side of the line.
#[inline]
fn adjective(factor: &Factor) -> Option<&'static str> {
    let is_length = base_dimension(&factor.term) == Some(LENGTH);
    match (factor.term.exponent.numer(), factor.term.exponent.denom()) {
        _ if !is_length || !(factor.is_first || factor.is_divisor) => None,
        (2, 1) => Some("square "),
        (3, 1) => Some("cubic "),
        _ => None,
    }
}

#[inline]
fn write_name(notation: &Notation, factor: &Factor, out: &mut dyn Write) -> fmt::Result {
    let ([prefix, name], power) = (name(&factor.term, factor.is_plural), factor.term.exponent);
    if let Some(adjective) = adjective(factor) {
        return write!(out, "{adjective}{prefix}{name}");
    }
    // In `miles per hour squared` only the hour would be squared, and `cubic centimeters squared`
    // would have two powers.
    let (has_power, is_whole_text) =
        (power != Exponent::ONE, factor.is_alone && !factor.is_divisor);
    let needs_parentheses = |word| match word {
        "per" => has_power || !is_whole_text,
        "cubic" | "square" => has_power,
        _ => false,
    };
    if name.split(' ').any(needs_parentheses) {
        write!(out, "({prefix}{name})")?;
    } else {
        write!(out, "{prefix}{name}")?;
    }
    match (power.numer(), power.denom()) {
        (2, 1) => out.write_str(" squared"),
        (3, 1) => out.write_str(" cubed"),
        _ => notation.write_power(power, out),
    }
}

/// A `watt hour` is a watt times an hour, but a `pound mole` is no pound times a mole, and a `pound
/// per square inch` has a pound-force.
#[inline]
fn names_would_merge(previous: &Term, next: &Factor) -> bool {
    if !next.is_divisor && symbols_would_merge(previous, next) {
        return true;
    }
    let adjective = adjective(next);
    let has_power = next.term.exponent != Exponent::ONE && adjective.is_none();
    // The parser splits a quotient that has a power after it.
    if previous.exponent != Exponent::ONE || next.is_divisor && has_power {
        return symbols_would_merge(previous, next);
    }
    let ([a, b], [c, d]) = (name(previous, false), name(&next.term, false));
    let joint = if next.is_divisor { " per " } else { " " };
    let adjective = adjective.unwrap_or("");
    let words = Buffer::<96>::printed(&format_args!("{a}{b}{joint}{adjective}{c}{d}"));
    let Ok(found) = lookup(words.as_str()) else { return false };

    let power = next.term.exponent;
    let exponent = if next.is_divisor { power.negated() } else { power };
    let pair = [*previous, Term { exponent, ..next.term }];
    let unit = Unit::builtin(found.index);
    let merged = [Term { unit, prefix: found.prefix, exponent: Exponent::ONE }];
    let (pair, merged) = (Chain::new(&pair), Chain::new(&merged));
    DynDimension::of(pair) != DynDimension::of(merged)
        || !Conversion::between(pair, merged).is_identity()
}
