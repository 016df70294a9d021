//! Choosing the prefix that suits a value.

use unitful_macros::u;
use unitful_syntax::{Buffer, Exponent, Prefix, Prefixes, is_spelling};

use super::figure::{Figure, Rounding};
use super::spelled::{Symbol, symbol, unit_of};
use crate::describe::{Term, Terms, Unit};
use crate::units::Units;

const GRAM: Unit = unit_of::<u!(crate "g")>();
const TONNE: Unit = unit_of::<u!(crate "t")>();

/// People write `ms` and `mK`, but neither `ks` nor `kK`.
const WITHOUT_MULTIPLES: Terms<'static> = <u!(crate "s K rad sr Np")>::TERMS;

/// Gives `figure`, which is in `old`, the prefix that leaves the smallest number of 1 or more after
/// rounding. Returns the rounded number and its unit, or `None` if the unit should stay.
#[inline]
pub fn choose(figure: &Figure, old: &Term, rounding: Rounding) -> Option<(Figure, (Term, Symbol))> {
    let is_whole_power = old.exponent.numer() > 0 && old.exponent.denom() == 1;
    if !is_whole_power || old.unit.prefixes() == Prefixes::None {
        return None;
    }
    let (mut figure, mut term) = (*figure, *old);
    // Rounding may carry into the next prefix, as from 999.96 V to 1000.0 V.
    for _ in 0..2 {
        (figure, term) = best(&figure, &term, old)?;
        figure.round(rounding);
    }
    // Past the last prefix, a power of ten alone is clearer than both.
    let is_in_range = !figure.needs_power_of_ten() || term.prefix == Prefix::NONE;
    is_in_range.then(|| (figure, (term, symbol(&term))))
}

/// `figure`, which is in `current`, in the largest unit that leaves 1 or more, or else the smallest.
#[inline]
fn best(figure: &Figure, current: &Term, old: &Term) -> Option<(Figure, Term)> {
    figure.first_place()?;
    let is_large_enough = |term: &Term| rescaled(figure, current, term).first_place() >= Some(0);
    // Whoever wrote `kt` means it.
    let is_clear = |term: &Term| term == old || !is_unclear(term);
    let mut fitting = candidates(old).filter(is_large_enough);
    // In place of an unclear prefix comes the one nearer to none, which gives `5000 t` and `0.5 nH`.
    let term = match fitting.next() {
        Some(term) if is_clear(&term) => Some(term),
        Some(term) if term.prefix.power() > 0 => fitting.find(is_clear),
        _ => candidates(old).rev().find(|term| !is_large_enough(term) && is_clear(term)),
    }?;
    Some((rescaled(figure, current, &term), term))
}

/// The units that may replace `old`, from the largest to the smallest. A binary prefix is replaced
/// only by another binary one.
#[inline]
fn candidates(old: &Term) -> impl DoubleEndedIterator<Item = Term> {
    let old = *old;
    let is_mass = (old.unit == GRAM || old.unit == TONNE) && old.exponent == Exponent::ONE;
    let (radix, step) = if old.prefix.radix() == 10 { (10, 3) } else { (2, 10) };
    let with_power = move |power: i8| {
        let (unit, power) = match power {
            6.. if is_mass => (TONNE, power - 6),
            _ if is_mass => (GRAM, power),
            _ => (old.unit, power),
        };
        let is_wanted = |prefix: &Prefix| (prefix.radix(), prefix.power()) == (radix, power);
        let prefix = if power == 0 { Prefix::NONE } else { Prefix::all().find(is_wanted)? };
        Some(Term { unit, prefix, ..old })
    };
    (-10..=10).rev().filter_map(move |count| with_power(count * step)).filter(is_usual)
}

/// Whether the unit takes its prefix, and people write the two together.
#[inline]
fn is_usual(term: &Term) -> bool {
    let is_unusual_multiple =
        term.prefix.power() > 0 && WITHOUT_MULTIPLES.iter().any(|other| other.unit == term.unit);
    term.unit.prefixes().allow(term.prefix) && !is_unusual_multiple
}

/// Whether the prefix and the symbol together are another unit, to people or to the parser.
#[inline]
fn is_unclear(term: &Term) -> bool {
    let mut spelling = Buffer::<32>::EMPTY;
    term.prefix != Prefix::NONE
        && (term.is_misread()
            || spelling.push(term.prefix.symbol())
                && spelling.push(term.unit.symbol())
                && is_spelling(spelling.as_str()))
}

#[inline]
fn rescaled(figure: &Figure, from: &Term, to: &Term) -> Figure {
    let power = |term: &Term| i32::from(term.prefix.power()) + 6 * i32::from(term.unit == TONNE);
    let (mut scaled, excess) = (*figure, (power(from) - power(to)) * from.exponent.numer());
    if from.prefix.radix() == 10 && to.prefix.radix() == 10 {
        scaled.shift(excess);
        return scaled;
    }
    // Dividing by 2¹⁰ is multiplying by 5¹⁰, and moving the point ten places.
    let (factor, places) = if excess > 0 { (1024, 0) } else { (9_765_625, -10) };
    for _ in 0..excess.abs() / 10 {
        scaled.for_each_part(|part| part.multiply(factor));
        scaled.shift(places);
    }
    Figure::new(scaled.value, scaled.uncertainty)
}
