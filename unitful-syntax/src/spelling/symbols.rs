//! Symbols and prefixed symbols, found through a small hash table.

use super::Builtin;
use super::hash::{Probe, value};
use super::tables::{SLOTS, SYMBOL_RECORDS, SYMBOLS};
use crate::class::same_letters;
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

#[inline(always)]
const fn meaning(value: Option<(u8, usize, u8)>) -> Option<Meaning> {
    match value {
        Some((0, row, _)) => Some(Meaning::Symbol(row)),
        Some((1, row, prefix)) => Some(Meaning::Alias(row, prefix)),
        Some((_, row, _)) => Some(Meaning::Ambiguous(row as u16)),
        None => None,
    }
}

#[inline(always)]
const fn exactly(word: &[u8]) -> Option<Meaning> {
    meaning(Probe::new(SYMBOLS, &SLOTS, word).exactly(word))
}

/// Whether the whole of `word` is a symbol, an alias or a spelling that is refused.
#[inline]
pub const fn is_spelling(word: &str) -> bool {
    exactly(word.as_bytes()).is_some()
}

/// Visits the spellings that differ from `word` in letter case at most.
fn loosely(word: &str, visit: &mut dyn FnMut(Meaning, &'static str)) {
    let mut probe = Probe::new(SYMBOLS, &SLOTS, word.as_bytes());
    while let Some(record) = probe.pop() {
        let start = SYMBOLS.len() - record.len();
        let spelling = SYMBOLS.get(start..start + word.len()).filter(|it| same_letters(it, word));
        if let Some((meaning, spelling)) =
            record.get(word.len()..).and_then(|rest| meaning(value(rest))).zip(spelling)
        {
            visit(meaning, spelling);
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
    let (mut prefix, mut symbol) = (Some(Prefix::NONE), word);
    for next in 1..4 {
        if let Some(prefix) = prefix {
            match exactly(symbol.as_bytes()) {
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

/// The quick part of [`lookup`](crate::lookup): a symbol that is written exactly, with or without a
/// prefix.
#[inline(always)]
pub fn lookup_symbol(word: &str) -> Option<Builtin> {
    match (exactly(word.as_bytes()), word.as_bytes()) {
        (Some(Meaning::Symbol(index)), _) => Some(Builtin { index, prefix: Prefix::NONE }),
        // These may start with a prefix of two bytes.
        (Some(_), _) | (None, [0x80..=0xff, ..] | [b'd', b'a', ..] | [b'A'..=b'Z', b'i', ..]) => {
            find(word).ok()
        }
        (None, [letter, symbol @ ..]) => match (Prefix::from_letter(*letter)?, exactly(symbol)?) {
            (prefix, Meaning::Symbol(index)) => Builtin::new(prefix, index).ok(),
            _ => None,
        },
        (None, []) => None,
    }
}

/// The unit that `word` is an alias of.
pub fn lookup_alias(word: &str) -> Option<Builtin> {
    match exactly(word.as_bytes())? {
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
        if same_letters(head, prefix.symbol()) {
            loosely(tail, &mut |meaning, symbol| {
                if let Meaning::Symbol(index) = meaning {
                    Builtin::new(prefix, index).into_iter().for_each(|unit| visit(unit, symbol));
                }
            });
        }
    }
}
