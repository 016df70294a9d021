//! The marks that say where a pressure has its zero: `bar(g)`, `psi-a`.

use super::power::sees_power;
use super::vocabulary::{Vocabulary, Word};
use crate::class::{is_word, same_letters};
use crate::cursor::Cursor;
use crate::{Coefficient, ErrorKind, Fault, Prefixes, spells};

/// Each pressure that has a gauge unit, that unit, and the power of ten between their sizes.
const GAUGES: [(&str, &str, i8); 6] = [
    ("bar", "barg", 0),
    ("psi", "psig", 0),
    ("PSI", "psig", 0),
    ("kPa", "kPag", 0),
    ("MPa", "MPag", 0),
    ("Pa", "kPag", -3),
];

/// Takes the mark that follows `unit`, if that is a pressure. It is spelled from `start` up to
/// `cursor`. The result is the unit that the two mean, after any number that scales it: `mbar(g)`
/// is `0.001 barg`.
#[inline(never)]
pub(super) fn with_mark<'t, V: Vocabulary<'t>>(
    start: usize,
    cursor: &mut Cursor<'t>,
    vocabulary: &V,
    unit: V::Unit,
) -> Result<(Option<V::Unit>, V::Unit), Fault> {
    let Some((is_gauge, end)) = mark(*cursor) else { return Ok((None, unit)) };
    let gauge = gauge_for(cursor.since(start));
    // A macro cannot compare dimensions, but its names are always the catalogue's.
    let is_pressure = match vocabulary.resolve(Word::Name("pascal")) {
        Ok(pascal) if V::TAKES_NUMBERS => vocabulary.are_alike(pascal, unit),
        _ => gauge.is_some(),
    };
    if !is_pressure {
        return Ok((None, unit));
    }
    *cursor = end;
    if !is_gauge {
        return Ok((None, unit));
    }
    let units = || {
        let (symbol, decades) = gauge?;
        let number = match decades {
            0 => None,
            _ => Some(vocabulary.number(Coefficient::new(1, decades.into())?).ok()?),
        };
        Some((number, vocabulary.resolve(Word::Name(symbol)).ok()?))
    };
    units().ok_or_else(|| end.error_since(start, ErrorKind::NoGaugeUnit))
}

/// Whether the mark that comes next means gauge rather than absolute, and where it ends.
fn mark(cursor: Cursor<'_>) -> Option<(bool, Cursor<'_>)> {
    let mut end = cursor.after_spaces();
    let is_enclosed = end.eat('(');
    if !(is_enclosed || end.at == cursor.at && end.eat('-')) {
        return None;
    }
    let word = end.eat_while(is_word);
    let is_one_of = |words: &[&str]| words.iter().any(|it| same_letters(word, it));
    let is_gauge = is_one_of(&["g", "gauge"]);
    // `Pa-g-1` is a pressure for each gram.
    let is_mark = (is_gauge || is_one_of(&["a", "abs", "absolute"]))
        && (!is_enclosed || end.eat(')'))
        && !sees_power(end);
    is_mark.then_some((is_gauge, end))
}

/// The gauge unit for the pressure that `spelling` names, and the power of ten that scales it.
fn gauge_for(spelling: &str) -> Option<(&'static str, i8)> {
    GAUGES.iter().find_map(|&(absolute, gauge, decades)| {
        Some((gauge, decades + spells(spelling, absolute, Prefixes::Si)?.power()))
    })
}
