//! Symbols and prefixed symbols, found through a small hash table.
//!
//! Every `u!` and every parsed quantity comes through here, and macros run unoptimized, so the
//! table is built at compile time and the probes are plain loops.

use super::Builtin;
use crate::{AMBIGUOUS, ErrorKind, Prefix, UNITS};

const SLOT_BITS: u32 = 10;
const SLOTS: usize = 1 << SLOT_BITS;

/// Open addressing with linear probing.
struct Table {
    /// The [`key`] of each slot's spelling, or 0 where there is none.
    keys: [u32; SLOTS],
    /// The spelling's row: an index into `UNITS`, or past its end, into `AMBIGUOUS`.
    rows: [u16; SLOTS],
}

static TABLE: Table = {
    let mut table = Table { keys: [0; SLOTS], rows: [0; SLOTS] };
    let mut row = 0;
    while row < UNITS.len() + AMBIGUOUS.len() {
        let mut left = spellings(row);
        while let [spelling, rest @ ..] = left {
            let key = key(spelling.as_bytes());
            let mut slot = home_slot(key);
            while table.keys[slot] != 0 {
                slot = (slot + 1) % SLOTS;
            }
            table.keys[slot] = key;
            table.rows[slot] = row as u16;
            left = rest;
        }
        row += 1;
    }
    table
};

#[inline]
const fn spellings(row: usize) -> &'static [&'static str] {
    if row < UNITS.len() {
        UNITS[row].symbols
    } else {
        core::slice::from_ref(&AMBIGUOUS[row - UNITS.len()].0)
    }
}

/// The length and three bytes of a word, which is all that most symbols have.
#[inline(always)]
const fn key(word: &[u8]) -> u32 {
    let [first, ..] = word else { return 0 };
    let len = word.len();
    *first as u32 | (word[len / 2] as u32) << 8 | (word[len - 1] as u32) << 16 | (len as u32) << 24
}

#[inline(always)]
const fn home_slot(key: u32) -> usize {
    (key.wrapping_mul(0x9e37_79b1) >> (32 - SLOT_BITS)) as usize
}

#[inline(always)]
fn row_of(word: &str) -> Option<usize> {
    let key = key(word.as_bytes());
    let mut slot = home_slot(key);
    while TABLE.keys[slot] != 0 {
        let row = TABLE.rows[slot] as usize;
        if TABLE.keys[slot] == key && (word.len() <= 3 || has_spelling(row, word)) {
            return Some(row);
        }
        slot = (slot + 1) % SLOTS;
    }
    None
}

#[inline]
fn has_spelling(row: usize, word: &str) -> bool {
    spellings(row).contains(&word)
}

/// Finds a symbol that is written exactly, whole or with a prefix.
#[inline]
pub(super) fn find(word: &str) -> Result<Builtin, ErrorKind> {
    match row_of(word) {
        Some(index) if index < UNITS.len() => return Ok(Builtin { index, prefix: Prefix::NONE }),
        Some(row) => return Err(ErrorKind::AmbiguousUnit(AMBIGUOUS[row - UNITS.len()].1)),
        None => {}
    }
    match with_prefix(word, 1) {
        Err(ErrorKind::UnknownUnit) => with_long_prefix(word),
        found => found,
    }
}

#[inline(never)]
fn with_long_prefix(word: &str) -> Result<Builtin, ErrorKind> {
    with_prefix(word, 2)
}

#[inline(always)]
fn with_prefix(word: &str, prefix_len: usize) -> Result<Builtin, ErrorKind> {
    let (prefix, symbol) = word.split_at_checked(prefix_len).ok_or(ErrorKind::UnknownUnit)?;
    let prefix = Prefix::from_symbol(prefix).ok_or(ErrorKind::UnknownUnit)?;
    match row_of(symbol) {
        Some(index) if index < UNITS.len() => Builtin::new(prefix, index),
        _ => Err(ErrorKind::UnknownUnit),
    }
}

/// Visits every unit that `word` would spell in some letter case, with the symbol that follows the
/// prefix.
#[inline]
pub(super) fn in_any_case(word: &str, visit: &mut dyn FnMut(Builtin, &'static str)) {
    for prefix in Prefix::none_and_all() {
        let Some((head, tail)) = word.split_at_checked(prefix.symbol().len()) else { continue };
        if head.eq_ignore_ascii_case(prefix.symbol()) {
            for (index, entry) in UNITS.iter().enumerate() {
                let symbol = entry.symbols.iter().find(|it| it.eq_ignore_ascii_case(tail));
                if let (Some(symbol), Ok(unit)) = (symbol, Builtin::new(prefix, index)) {
                    visit(unit, symbol);
                }
            }
        }
    }
}
