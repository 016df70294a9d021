//! Symbols and prefixed symbols, found through a small hash table.
//!
//! Every `u!` and every parsed quantity comes through here, and macros run unoptimized, so the
//! probes are plain loops. The hash ignores letter case, so one probe finds a word in every case.

use super::Builtin;
use super::tables::{SLOTS, SYMBOL_RECORDS, SYMBOLS};
use crate::{AMBIGUOUS, ErrorKind, Prefix};

/// What a spelling in the table stands for.
#[derive(Clone, Copy)]
enum Meaning {
    /// A symbol of the unit in this row.
    Symbol(usize),
    Alias(Builtin),
    /// This row of [`AMBIGUOUS`].
    Ambiguous(usize),
}

/// The number of slots in the table.
pub const SLOT_COUNT: usize = 1024;

/// Where the probe for `word` starts. It goes by the length and three bytes.
#[inline(always)]
pub const fn home_slot(word: &[u8]) -> usize {
    let [first, ..] = word else { return 0 };
    let len = word.len();
    let key = u32::from_le_bytes([len as u8, *first, word[len / 2], word[len - 1]]) | 0x2020_2000;
    (key.wrapping_mul(0x9e37_79b1) >> (32 - SLOT_COUNT.ilog2())) as usize
}

/// The first thing that `pick` makes of a record as long as `word`, among those with its hash.
#[inline(always)]
fn probe<R>(word: &str, mut pick: impl FnMut(usize) -> Option<R>) -> Option<R> {
    let mut slot = home_slot(word.as_bytes());
    while SLOTS[slot] != 0 {
        let record = SLOTS[slot] as usize;
        if SYMBOLS.as_bytes()[record] as usize == word.len() {
            if let found @ Some(_) = pick(record + 1) {
                return found;
            }
        }
        slot = (slot + 1) % SLOT_COUNT;
    }
    None
}

/// The meaning that follows a spelling, at `at`.
#[inline(always)]
fn meaning(at: usize) -> Option<Meaning> {
    let Some(&[high, low, prefix]) = SYMBOLS.as_bytes().get(at..at + 3) else { return None };
    let index = (high as usize & 0xf) << 7 | low as usize;
    Some(match high >> 4 {
        0 => Meaning::Symbol(index),
        1 => Meaning::Alias(Builtin { index, prefix: Prefix::from_index(prefix) }),
        _ => Meaning::Ambiguous(index),
    })
}

#[inline]
fn exactly(word: &str) -> Option<Meaning> {
    probe(word, |start| {
        let (word, spelling) =
            (word.as_bytes(), SYMBOLS.as_bytes().get(start..start + word.len())?);
        let mut at = 0;
        while at < word.len() && word[at] == spelling[at] {
            at += 1;
        }
        if at == word.len() { meaning(start + at) } else { None }
    })
}

/// Visits the spellings that differ from `word` in letter case at most.
#[inline]
fn loosely(word: &str, visit: &mut dyn FnMut(Meaning, &'static str)) {
    probe(word, |start| {
        let end = start + word.len();
        let spelling = SYMBOLS.get(start..end).filter(|it| it.eq_ignore_ascii_case(word))?;
        visit(meaning(end)?, spelling);
        None::<()>
    });
}

/// The symbol that is printed for the unit in this row of the catalogue.
#[inline]
pub const fn symbol_of(row: usize) -> &'static str {
    let (_, record) = SYMBOLS.as_bytes().split_at(SYMBOL_RECORDS[row] as usize);
    let [len, rest @ ..] = record else { return "" };
    match core::str::from_utf8(rest.split_at(*len as usize).0) {
        Ok(symbol) => symbol,
        Err(_) => "",
    }
}

/// Finds a symbol that is written exactly, whole or with a prefix.
#[inline]
pub(super) fn find(word: &str) -> Result<Builtin, ErrorKind> {
    match exactly(word) {
        Some(Meaning::Symbol(index)) => return Ok(Builtin { index, prefix: Prefix::NONE }),
        Some(Meaning::Ambiguous(row)) => return Err(ambiguous(row)),
        _ => {}
    }
    let mut prefix_len = 1;
    loop {
        match with_prefix(word, prefix_len) {
            Err(ErrorKind::UnknownUnit) if prefix_len == 1 => prefix_len = 2,
            found => return found,
        }
    }
}

#[inline]
fn ambiguous(row: usize) -> ErrorKind {
    ErrorKind::AmbiguousUnit(AMBIGUOUS[row].1)
}

#[inline(always)]
fn with_prefix(word: &str, prefix_len: usize) -> Result<Builtin, ErrorKind> {
    if let Some((prefix, symbol)) = word.split_at_checked(prefix_len) {
        if let Some(prefix) = Prefix::from_symbol(prefix) {
            if let Some(Meaning::Symbol(index)) = exactly(symbol) {
                return Builtin::new(prefix, index);
            }
        }
    }
    Err(ErrorKind::UnknownUnit)
}

/// The unit that `word` is an alias of.
#[inline]
pub fn lookup_alias(word: &str) -> Option<Builtin> {
    match exactly(word)? {
        Meaning::Alias(unit) => Some(unit),
        _ => None,
    }
}

/// The refusal of `word`, if it has two common meanings in some letter case.
#[inline]
pub(super) fn ambiguous_in_any_case(word: &str) -> Option<ErrorKind> {
    let mut first = None;
    loosely(word, &mut |meaning, _| {
        if let Meaning::Ambiguous(row) = meaning {
            first = first.or(Some(row));
        }
    });
    first.map(ambiguous)
}

/// Visits every unit that `word` would spell in some letter case, with the symbol that follows the
/// prefix.
#[inline]
pub(super) fn in_any_case(word: &str, visit: &mut dyn FnMut(Builtin, &'static str)) {
    for prefix in Prefix::none_and_all() {
        let Some((head, tail)) = word.split_at_checked(prefix.symbol().len()) else { continue };
        if head.eq_ignore_ascii_case(prefix.symbol()) {
            loosely(tail, &mut |meaning, symbol| {
                if let Meaning::Symbol(index) = meaning {
                    Builtin::new(prefix, index).into_iter().for_each(|unit| visit(unit, symbol));
                }
            });
        }
    }
}
