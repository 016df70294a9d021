//! Everything that field data may mean by one word. A known dimension then picks among them.

use core::fmt::Write;

use super::suggest::{row_for, sizeless};
use super::{Builtin, lookup, lookup_alias, lookup_symbol, typos};
use crate::catalog::{ABBREVIATIONS, FIELD, TWOFOLD};
use crate::class::{contains, is_word};
use crate::{AMBIGUOUS, Buffer, Prefix, UNITS};

/// The units that people run together, as in `kgm` and `Pas`.
const JOINED: &str = "m g s A K mol hr N J W Hz Pa V Ω VA var L bar ft in lbf °C °F";

/// The longest symbol that is tried in every letter case.
const LONGEST: usize = 8;

type Visit<'a> = &'a mut dyn FnMut(&str);

/// Visits each unit string that `word` may stand for, other than itself. Some come twice.
#[inline]
pub(super) fn meanings(word: &str, visit: Visit<'_>) {
    if sizeless(word).is_some() {
        return;
    }
    let is_unit = lookup(word).is_ok();
    let is_exact = listed(word, |left, right| left == right, visit);
    if !is_unit && !is_exact {
        listed(word, str::eq_ignore_ascii_case, visit);
        run_together(word, visit);
        with_prefix_symbol(word, visit);
        let singular = word.strip_suffix('s').filter(|_| !contains(word, char::is_uppercase));
        singular.filter(|it| lookup_symbol(it).is_some()).map(&mut *visit);
    }
    // A word may be in capitals because the whole text is, or because it starts a heading. But
    // nobody who writes `kg` means `kG`.
    if !is_exact && (!is_unit || word.starts_with(char::is_uppercase)) {
        in_other_cases(word, visit);
    }
    row_for(ABBREVIATIONS, word).map(visit);
}

/// Visits what the first word of `text` would be without a typing mistake, with the rest of the
/// text. An error may suggest that, but the parser never reads it. It rules no other meaning out.
#[inline]
pub(super) fn corrections(text: &str, visit: &mut dyn FnMut(&str, &str)) -> bool {
    let (word, rest) = text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()));
    if let (Err(_), Some((prefix, spelling))) = (lookup(word), typos::mistyped(word)) {
        visit(
            Buffer::<32>::collect(prefix.name().chars().chain(spelling.chars())).0.as_str(),
            rest,
        );
    }
    false
}

/// Visits the meanings in each row that has `word`. Returns whether there was such a row, in which
/// case the word has no other meanings.
#[inline]
fn listed(word: &str, is_same: fn(&str, &str) -> bool, visit: Visit<'_>) -> bool {
    let has_word = |row: &&(&str, &str)| row.0.split('|').any(|it| is_same(it, word));
    let mut is_whole = false;
    for (_, meanings) in FIELD.iter().filter(has_word) {
        is_whole = true;
        meanings.split('|').for_each(&mut *visit);
    }
    for (_, advice) in TWOFOLD.iter().chain(AMBIGUOUS).filter(has_word) {
        is_whole = true;
        advice.split('`').skip(1).step_by(2).for_each(&mut *visit);
    }
    is_whole
}

/// Visits the symbols that differ from `word` only in letter case.
#[inline]
fn in_other_cases(word: &str, visit: Visit<'_>) {
    let len = word.chars().count();
    if len > LONGEST {
        return;
    }
    // A small letter before a capital is deliberate: `mPA` is not a megapascal.
    let keeps_first = word.starts_with(char::is_lowercase) && contains(word, char::is_uppercase);
    for flips in (1..1_u32 << len).filter(|flips| !keeps_first || flips & 1 == 0) {
        let is_flipped = |at: usize| flips >> at & 1 == 1;
        if word.chars().enumerate().any(|(at, c)| is_flipped(at) && !c.is_ascii_alphabetic()) {
            continue;
        }
        let flip =
            |(at, c): (usize, char)| if is_flipped(at) { char::from(c as u8 ^ 0x20) } else { c };
        let (other, _) = Buffer::<32>::collect(word.chars().enumerate().map(flip));
        let is_usual = |prefix: Prefix| prefix.radix() == 2 || prefix.power().abs() <= 15;
        // Whoever writes `Pib` or `gb` may mean bits, so a small `b` never becomes a byte.
        let turns_bits_to_bytes = |unit: Builtin| {
            let symbol = UNITS[unit.index].symbols[0];
            matches!(symbol, "B" | "Bps") && other.as_str().ends_with(symbol) && word.contains('b')
        };
        if lookup_symbol(other.as_str())
            .is_some_and(|it| is_usual(it.prefix) && !turns_bits_to_bytes(it))
            || lookup_alias(other.as_str()).is_some()
        {
            visit(other.as_str());
        }
    }
}

/// Visits each way to part `word` into two symbols, as `Pa s` or `kg K`.
#[inline]
fn run_together(word: &str, visit: Visit<'_>) {
    let joined = |half: &str| {
        let unit = lookup_symbol(half).filter(|unit| unit.prefix.power().abs() <= 6)?;
        JOINED.split(' ').any(|it| it == UNITS[unit.index].symbols[0]).then_some(unit.index)
    };
    for (at, _) in word.char_indices().skip(1) {
        let (left, right) = word.split_at(at);
        let right = match right {
            "C" => "°C",
            "°K" | "degK" => "K",
            _ => right,
        };
        // Nobody squares a unit by writing it twice.
        if joined(left).zip(joined(right)).is_some_and(|(left, right)| left != right) {
            visit_printed(format_args!("{left} {right}"), visit);
        }
    }
}

/// Visits the unit that a prefix's symbol and a unit's name spell, as in `kOhms` and `mgauss`.
#[inline]
fn with_prefix_symbol(word: &str, visit: Visit<'_>) {
    let Some(name) = word.strip_prefix(['k', 'm', 'u', 'μ', '\u{b5}']) else { return };
    let prefix = &word[..word.len() - name.len()];
    match lookup(name) {
        Ok(unit) if name.len() > 2 && unit.prefix == Prefix::NONE => {
            let entry = &UNITS[unit.index];
            if Prefix::from_symbol(prefix).is_some_and(|it| entry.prefixes.allow(it)) {
                visit_printed(format_args!("{prefix}{}", entry.symbols[0]), visit);
            }
        }
        _ => {}
    }
}

#[inline]
fn visit_printed(text: core::fmt::Arguments<'_>, visit: Visit<'_>) {
    let mut buffer = Buffer::<32>::EMPTY;
    if buffer.write_fmt(text).is_ok() {
        visit(buffer.as_str());
    }
}
