//! Symbols and prefixed symbols, found through a small hash table.
//!
//! Every `u!` and every parsed quantity comes through here, and macros run unoptimized, so the
//! table is built at compile time and the probes are plain loops.

use super::Builtin;
use crate::{AMBIGUOUS, ErrorKind, Prefix, UNITS};

const SLOT_BITS: u32 = 11;
const SLOTS: usize = 1 << SLOT_BITS;
const VACANT: u16 = u16::MAX;

/// Open addressing with linear probing. A slot holds a row: an index into `UNITS`, or past its
/// end, into `AMBIGUOUS`.
static TABLE: [u16; SLOTS] = {
    let mut table = [VACANT; SLOTS];
    let mut row = 0;
    while row < UNITS.len() + AMBIGUOUS.len() {
        let mut left = spellings(row);
        while let [spelling, rest @ ..] = left {
            let mut slot = home_slot(spelling.as_bytes());
            while table[slot] != VACANT {
                slot = (slot + 1) % SLOTS;
            }
            table[slot] = row as u16;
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

/// Hashes the length and three bytes, which is all that most symbols have.
#[inline]
const fn home_slot(word: &[u8]) -> usize {
    let [first, ..] = word else { return 0 };
    let len = word.len();
    let key = *first as u32 | (word[len / 2] as u32) << 8 | (word[len - 1] as u32) << 16;
    ((key ^ (len as u32) << 24).wrapping_mul(0x9e37_79b1) >> (32 - SLOT_BITS)) as usize
}

#[inline]
fn row_of(word: &[u8]) -> Option<usize> {
    let mut slot = home_slot(word);
    while TABLE[slot] != VACANT {
        let row = TABLE[slot] as usize;
        let mut left = spellings(row);
        while let [spelling, rest @ ..] = left {
            if same(spelling.as_bytes(), word) {
                return Some(row);
            }
            left = rest;
        }
        slot = (slot + 1) % SLOTS;
    }
    None
}

/// For a byte or two, this is quicker than the call to `memcmp` that `==` makes.
#[inline]
fn same(left: &[u8], right: &[u8]) -> bool {
    if left.len() != right.len() {
        return false;
    }
    let mut at = 0;
    while at < left.len() && left[at] == right[at] {
        at += 1;
    }
    at == left.len()
}

/// Finds a symbol that is written exactly, whole or with a prefix.
#[inline]
pub(super) fn find(word: &str) -> Result<Builtin, ErrorKind> {
    match row_of(word.as_bytes()) {
        Some(index) if index < UNITS.len() => return Ok(Builtin { index, prefix: Prefix::NONE }),
        Some(row) => return Err(ErrorKind::AmbiguousUnit(AMBIGUOUS[row - UNITS.len()].1)),
        None => {}
    }
    match with_prefix(word, 1) {
        Err(ErrorKind::UnknownUnit) => with_prefix(word, 2),
        found => found,
    }
}

#[inline]
fn with_prefix(word: &str, prefix_len: usize) -> Result<Builtin, ErrorKind> {
    if let Some((prefix, symbol)) = word.split_at_checked(prefix_len)
        && let Some(prefix) = Prefix::from_symbol(prefix)
        && let Some(index) = row_of(symbol.as_bytes())
        && index < UNITS.len()
    {
        return Builtin::new(prefix, index);
    }
    Err(ErrorKind::UnknownUnit)
}

/// Every unit that `word` would spell in some letter case, with the symbol that follows the prefix.
pub(super) fn in_any_case(word: &str) -> impl Iterator<Item = (Builtin, &'static str)> {
    let splits = [Prefix::NONE].into_iter().chain(Prefix::all()).filter_map(|prefix| {
        let (head, tail) = word.split_at_checked(prefix.symbol().len())?;
        head.eq_ignore_ascii_case(prefix.symbol()).then_some((prefix, tail))
    });
    splits.flat_map(|(prefix, tail)| {
        UNITS.iter().enumerate().filter_map(move |(index, entry)| {
            let symbol = entry.symbols.iter().find(|symbol| symbol.eq_ignore_ascii_case(tail))?;
            Some((Builtin::new(prefix, index).ok()?, *symbol))
        })
    })
}
