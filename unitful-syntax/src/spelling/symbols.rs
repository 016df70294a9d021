//! Symbols and prefixed symbols, found through a small hash table.
//!
//! Every `u!` and every parsed quantity comes through here, and macros run unoptimized, so the
//! probes are plain loops. The hash ignores letter case, so one probe finds a word in every case.

use super::Builtin;
use super::phrases::is;
use super::tables::{SLOTS, SYMBOL_RECORDS, SYMBOLS};
use crate::{ErrorKind, Prefix};

/// What a spelling in the table stands for.
#[derive(Clone, Copy)]
enum Meaning {
    /// A symbol of the unit in this row.
    Symbol(usize),
    /// An alias of the unit in this row, with the prefix of this index.
    Alias(usize, u8),
    /// This row of [`AMBIGUOUS`](crate::AMBIGUOUS).
    Ambiguous(u16),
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

/// The records that may spell a word in some letter case.
struct Probe {
    slot: usize,
    len: usize,
}

impl Probe {
    #[inline(always)]
    const fn new(word: &str) -> Self {
        Self { slot: home_slot(word.as_bytes()), len: word.len() }
    }

    /// Where the spelling of the next record of the word's length starts.
    #[inline(always)]
    const fn pop(&mut self) -> Option<usize> {
        loop {
            let record = SLOTS[self.slot] as usize;
            self.slot = (self.slot + 1) % SLOT_COUNT;
            if record == 0 {
                return None;
            }
            if SYMBOLS.as_bytes()[record] as usize == self.len {
                return Some(record + 1);
            }
        }
    }
}

/// The meaning that follows a spelling, at `at`.
#[inline(always)]
const fn meaning(at: usize) -> Meaning {
    let records = SYMBOLS.as_bytes();
    let index = (records[at] as usize & 0xf) << 7 | records[at + 1] as usize;
    match records[at] >> 4 {
        0 => Meaning::Symbol(index),
        1 => Meaning::Alias(index, records[at + 2]),
        _ => Meaning::Ambiguous(index as u16),
    }
}

#[inline(always)]
const fn exactly(word: &str) -> Option<Meaning> {
    let mut probe = Probe::new(word);
    while let Some(start) = probe.pop() {
        let mut at = 0;
        while at < word.len() && word.as_bytes()[at] == SYMBOLS.as_bytes()[start + at] {
            at += 1;
        }
        if at == word.len() {
            return Some(meaning(start + at));
        }
    }
    None
}

/// Whether the whole of `word` is a symbol, an alias or a spelling that is refused.
#[inline]
pub const fn is_spelling(word: &str) -> bool {
    exactly(word).is_some()
}

/// Visits the spellings that differ from `word` in letter case at most.
fn loosely(word: &str, visit: &mut dyn FnMut(Meaning, &'static str)) {
    let mut probe = Probe::new(word);
    while let Some(start) = probe.pop() {
        let end = start + word.len();
        if let Some(spelling) = SYMBOLS.get(start..end).filter(|it| is(it, word)) {
            visit(meaning(end), spelling);
        }
    }
}

/// The symbol that is printed for the unit in this row of the catalogue.
pub const fn symbol_of(row: usize) -> &'static str {
    let (_, record) = SYMBOLS.as_bytes().split_at(SYMBOL_RECORDS[row] as usize);
    let [len, rest @ ..] = record else { return "" };
    match core::str::from_utf8(rest.split_at(*len as usize).0) {
        Ok(symbol) => symbol,
        Err(_) => "",
    }
}

/// Finds a symbol that is written exactly, whole or with a prefix.
pub(super) fn find(word: &str) -> Result<Builtin, ErrorKind> {
    find_inline(word)
}

#[inline(always)]
pub(super) fn find_inline(word: &str) -> Result<Builtin, ErrorKind> {
    let (mut prefix, mut symbol) = (Some(Prefix::NONE), word);
    for next in 1..4 {
        if let Some(prefix) = prefix {
            match exactly(symbol) {
                Some(Meaning::Symbol(index)) if next == 1 => return Ok(Builtin { index, prefix }),
                Some(Meaning::Symbol(index)) => match Builtin::new(prefix, index) {
                    Err(ErrorKind::UnknownUnit) => {}
                    found => return found,
                },
                Some(Meaning::Ambiguous(row)) if next == 1 => {
                    return Err(ErrorKind::AmbiguousRow(row));
                }
                _ => {}
            }
        }
        let (head, tail) = word.split_at_checked(next).unwrap_or_default();
        (prefix, symbol) = (Prefix::from_symbol(head), tail);
    }
    Err(ErrorKind::UnknownUnit)
}

/// The unit that `word` is an alias of.
pub fn lookup_alias(word: &str) -> Option<Builtin> {
    match exactly(word)? {
        Meaning::Alias(index, prefix) => {
            Some(Builtin { index, prefix: Prefix::from_index(prefix) })
        }
        _ => None,
    }
}

/// The refusal of `word`, if it has two common meanings in some letter case.
pub(super) fn ambiguous_in_any_case(word: &str) -> Option<ErrorKind> {
    let mut first = None;
    loosely(word, &mut |meaning, _| {
        if let Meaning::Ambiguous(row) = meaning {
            first = first.or(Some(row));
        }
    });
    first.map(ErrorKind::AmbiguousRow)
}

/// Visits every unit that `word` would spell in some letter case, with the symbol that follows the
/// prefix.
pub(super) fn in_any_case(word: &str, visit: &mut dyn FnMut(Builtin, &'static str)) {
    for prefix in Prefix::none_and_all() {
        let Some((head, tail)) = word.split_at_checked(prefix.symbol().len()) else { continue };
        if is(head, prefix.symbol()) {
            loosely(tail, &mut |meaning, symbol| {
                if let Meaning::Symbol(index) = meaning {
                    Builtin::new(prefix, index).into_iter().for_each(|unit| visit(unit, symbol));
                }
            });
        }
    }
}
