//! Splits a word into its prefixes and its unit.

use unitful_syntax::Prefix;

use super::tokens::strip_in_any_case;
use super::units::{AMPLITUDE_LEVELS, Row, UNITS, WESTWARD, first_spelling};

/// A unit with its prefixes.
pub struct Word {
    pub row: &'static Row,
    /// The power of ten of all its prefixes.
    pub decades: i32,
}

const UNKNOWN: &str = "is no UDUNITS unit; check its spelling, and the case of a symbol";
const NEGATIVE: &str = "counts westward, and a unit cannot be negative; negate the values, and \
                        write `degrees_east`";

/// Returns what a word means, or the error message.
///
/// A whole name or symbol comes first. Prefixes go on both, and only one of them may be a symbol.
#[inline]
pub fn look_up(mut word: &str) -> Result<Word, &'static str> {
    let (mut decades, mut has_symbol) = (0, false);
    loop {
        let by_symbol =
            || candidates(word).find(|row| row.symbols.split_terminator(' ').any(|it| it == word));
        if let Some(row) = candidates(word).find(|row| has_name(row.names, word)).or_else(by_symbol)
        {
            return Ok(Word { row, decades });
        } else if word.len() > 6 && has_name(WESTWARD, word) {
            return Err(NEGATIVE);
        }
        let (prefix, rest) = match after_prefix_name(word) {
            Some(found) => found,
            None if core::mem::replace(&mut has_symbol, true) => return Err(UNKNOWN),
            None => after_prefix_symbol(word).ok_or(UNKNOWN)?,
        };
        (decades, word) = (decades + i32::from(prefix.power()), rest);
    }
}

#[inline]
fn is_known(prefix: &Prefix) -> bool {
    prefix.radix() == 10 && (1..=24).contains(&prefix.power().abs())
}

#[inline]
fn after_prefix_name(word: &str) -> Option<(Prefix, &str)> {
    Prefix::all().filter(is_known).find_map(|prefix| {
        let name = if prefix.power() == 1 { "deka" } else { prefix.name() };
        Some((prefix, strip_in_any_case(word, name)?))
    })
}

#[inline]
fn after_prefix_symbol(word: &str) -> Option<(Prefix, &str)> {
    [2, 1].into_iter().find_map(|len| {
        let (symbol, rest) = word.split_at_checked(len)?;
        Some((Prefix::from_symbol(symbol).filter(is_known)?, rest))
    })
}

/// Whether `word` is the singular or the plural of one of `names`.
#[inline]
fn has_name(names: &str, word: &str) -> bool {
    names.split_terminator(' ').any(|name| match name.split_once('/') {
        Some((one, many)) => word.eq_ignore_ascii_case(one) || word.eq_ignore_ascii_case(many),
        None => word.eq_ignore_ascii_case(name) || is_regular_plural(word, name),
    })
}

#[inline]
fn is_regular_plural(word: &str, name: &str) -> bool {
    let (stem, ending) = match name.as_bytes() {
        [.., b'a' | b'e' | b'i' | b'o' | b'u', b'y'] => (name, "s"),
        [.., b'y'] => (&name[..name.len() - 1], "ies"),
        [.., b's' | b'x' | b'z'] | [.., b'c' | b's', b'h'] => (name, "es"),
        _ => (name, "s"),
    };
    strip_in_any_case(word, stem).is_some_and(|rest| rest.eq_ignore_ascii_case(ending))
}

const SLOTS: usize = 2048;

/// An open hash table of each spelling's row, counted from 1. An empty slot is 0.
static INDEX: [u16; SLOTS] = {
    let mut index = [0; SLOTS];
    let mut number = 1;
    while let Some(row) = row_at(number) {
        insert(&mut index, row.symbols.as_bytes(), number);
        insert(&mut index, row.names.as_bytes(), number);
        number += 1;
    }
    index
};

#[inline]
const fn row_at(number: u16) -> Option<&'static Row> {
    let at = (number as usize).wrapping_sub(1);
    if at < UNITS.len() {
        Some(&UNITS[at])
    } else if at - UNITS.len() < AMPLITUDE_LEVELS.len() {
        Some(&AMPLITUDE_LEVELS[at - UNITS.len()])
    } else {
        None
    }
}

const fn insert(index: &mut [u16; SLOTS], mut spellings: &[u8], number: u16) {
    while let (first @ [_, ..], rest) = first_spelling(spellings) {
        let mut slot = home_slot(first);
        while index[slot] != 0 {
            slot = (slot + 1) % SLOTS;
        }
        (index[slot], spellings) = (number, rest);
    }
}

/// A hash that ignores case and the letters of plural endings, so that it finds a word in any form.
#[inline]
const fn home_slot(mut word: &[u8]) -> usize {
    while let [stem @ .., last] = word {
        if !matches!(last.to_ascii_lowercase(), b's' | b'e' | b'i' | b'y') {
            break;
        }
        word = stem;
    }
    let mut hash = 0_u32;
    while let [first, rest @ ..] = word {
        (hash, word) = ((hash ^ first.to_ascii_lowercase() as u32).wrapping_mul(0x9e37_79b1), rest);
    }
    (hash >> 16) as usize % SLOTS
}

/// The rows that may have this spelling.
#[inline]
fn candidates(word: &str) -> impl Iterator<Item = &'static Row> {
    (home_slot(word.as_bytes())..).map_while(|slot| row_at(INDEX[slot % SLOTS]))
}
