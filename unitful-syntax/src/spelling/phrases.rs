//! Units written as several words, which must not be taken for a product: `deg C` is no
//! degree-coulomb, and `fl oz` no femtolitre-ounce.

use super::names::{self, is_gap};
use super::symbols;
use crate::Prefix;
use crate::buffer::Buffer;
use crate::class::{is_space, is_word, same_bytes, same_letters, trim_end};
use crate::cursor::Cursor;

/// Symbols that people write with a gap, in any letter case, and the byte at which it stands.
#[rustfmt::skip]
const SPLIT_SYMBOLS: &[(&str, usize)] = &[
    ("floz", 2), ("fldr", 2), ("arcmin", 3), ("arcsec", 3), ("mmHg", 2), ("cmHg", 2), ("inHg", 2),
    ("mmH2O", 2), ("cmH2O", 2), ("inH2O", 2), ("ftH2O", 2), ("mH2O", 1),
    ("dBSPL", 2), ("dBFS", 2), ("dBHz", 2), ("dBW", 2), ("dBV", 2),
    ("dBμV", 2), ("dB\u{b5}V", 2), ("dBuV", 2),
];

/// Other pairs of words that are one symbol: the two, in any letter case, and the symbol.
const PAIRS: &[(&str, &str, &str)] = &[
    ("oz", "fl", "floz"),
    ("fluid", "oz", "floz"),
    ("fl", "ounce", "floz"),
    ("fl", "ounces", "floz"),
    ("fl", "dram", "fldr"),
    ("fl", "drams", "fldr"),
    ("troy", "oz", "ozt"),
    ("US", "gal", "gal"),
    ("imp", "gal", "gal_imp"),
    ("imp", "pt", "pt_imp"),
    ("inch", "Hg", "inHg"),
    ("inches", "Hg", "inHg"),
    ("inches", "H2O", "inH2O"),
];

/// What may follow a word for degrees, in any letter case, and the symbol of the two together.
pub(super) const SCALES: [(&str, &str); 11] = [
    ("C", "°C"),
    ("Celsius", "°C"),
    ("centigrade", "°C"),
    ("F", "°F"),
    ("Fahrenheit", "°F"),
    ("K", "K"),
    ("kelvin", "K"),
    ("kelvins", "K"),
    ("R", "Ra"),
    ("Ra", "Ra"),
    ("Rankine", "Ra"),
];

/// Whether `word` is a way to write degrees.
pub const fn is_degree(word: &str) -> bool {
    match word.len() {
        2 => same_letters(word, "°") || same_letters(word, "º") || same_letters(word, "˚"),
        3..=7 => {
            same_letters(word, "deg")
                || same_letters(word, "degs")
                || same_letters(word, "degree")
                || same_letters(word, "degrees")
        }
        _ => false,
    }
}

/// Whether `units` are an angle and a compass letter, as in `33.9° S`, rather than a product.
pub fn is_bearing(units: &str) -> bool {
    let units = trim_end(Cursor::new(units).after_spaces().rest(), is_space);
    let angle = match units.as_bytes() {
        [angle @ .., b'N' | b'S' | b'E' | b'W'] => units.get(..angle.len()).unwrap_or_default(),
        _ => return false,
    };
    let angle = trim_end(angle, is_space);
    is_degree(angle) || matches!(angle, "′" | "″" | "'" | "\"" | "’" | "”")
}

/// Whether `word` is the decibel, which before a linear unit names a level.
pub(crate) const fn is_decibel(word: &str) -> bool {
    same_letters(word, "dB")
}

/// Whether `phrase` is a way to write "degrees kelvin".
pub(crate) fn is_kelvin(phrase: &str) -> bool {
    symbol_for(phrase) == Some("K")
}

const fn symbol_for_pair(first: &str, second: &str) -> Option<&'static str> {
    if is_degree(first) {
        let mut rows = SCALES.as_slice();
        while let [(scale, symbol), rest @ ..] = rows {
            if same_letters(second, scale) {
                return Some(symbol);
            }
            rows = rest;
        }
        return None;
    }
    let mut rows = SPLIT_SYMBOLS;
    while let [(symbol, gap), rest @ ..] = rows {
        let (left, right) = symbol.as_bytes().split_at(*gap);
        if same_bytes(first.as_bytes(), left) && same_bytes(second.as_bytes(), right) {
            return Some(symbol);
        }
        rows = rest;
    }
    let mut rows = PAIRS;
    while let [(left, right, symbol), rest @ ..] = rows {
        if same_letters(first, left) && same_letters(second, right) {
            return Some(symbol);
        }
        rows = rest;
    }
    None
}

/// Whether two words with a gap between them are one symbol.
pub(crate) fn is_pair(first: &str, second: &str) -> bool {
    symbol_for_pair(first, second).is_some()
}

/// Whether two prefixed symbols with a space between them would be read as one unit, as `° F` is. A printer
/// then has to write `*`. The second symbol `has_power` if one is printed after it.
pub const fn would_merge(first: (Prefix, &str), second: (Prefix, &str), has_power: bool) -> bool {
    let (mut left, mut right) = (Buffer::<16>::EMPTY, Buffer::<16>::EMPTY);
    let are_short = left.push(first.0.symbol())
        && left.push(first.1)
        && right.push(second.0.symbol())
        && right.push(second.1);
    let (first, second) = (left.as_str(), right.as_str());
    // Before a space, the centi-unit is the word for "cubic".
    if same_letters(first, "cU") {
        return true;
    }
    let is_angle = same_letters(first, "°") || same_letters(first, "′") || same_letters(first, "″");
    if is_angle && !has_power && matches!(second.as_bytes(), [b'N' | b'S' | b'E' | b'W']) {
        return true;
    }
    match symbol_for_pair(first, second) {
        Some(merged) if are_short => {
            !(has_power
                && (is_decibel(first) || same_letters(merged, "K") && same_letters(first, "°")))
        }
        _ => false,
    }
}

fn is_gap_or_dot(c: char) -> bool {
    c == '.' || is_gap(c)
}

/// The symbol that the whole of `phrase` stands for.
pub(super) fn symbol_for(phrase: &str) -> Option<&'static str> {
    let mut cursor = Cursor::new(phrase);
    let first = cursor.eat_while(|c| !is_gap_or_dot(c));
    if !cursor.eat_while(is_gap_or_dot).is_empty() {
        return symbol_for_pair(first, cursor.rest());
    }
    // `°K`, `degK`
    for len in 2..4 {
        let Some((first, second)) = phrase.split_at_checked(len) else { continue };
        if is_degree(first) {
            return symbol_for_pair(first, second);
        }
    }
    None
}

/// Where the unit ends, if the word from `start` up to `cursor` is only its first.
pub(crate) fn phrase_end(start: usize, cursor: Cursor<'_>) -> Option<Cursor<'_>> {
    if cursor.sees(is_gap_or_dot) { longer_phrase(start, cursor) } else { None }
}

fn longer_phrase(start: usize, cursor: Cursor<'_>) -> Option<Cursor<'_>> {
    let first = cursor.since(start);
    let mut end = cursor;
    end.eat_while(is_gap_or_dot);
    let second_start = end.at;
    if !end.eat_keyword("H2O") {
        end.eat_while(is_word);
    }
    let second = end.since(second_start);
    if second.is_empty() || end.sees_char('{') {
        return None;
    }
    if is_pair(first, second) {
        return Some(end);
    }
    // Two symbols are a product. Testing for that first saves most texts a search through the
    // names.
    if symbols::find(first).is_ok() && symbols::find(second).is_ok() {
        return None;
    }
    let (len, _, _) = names::longest(cursor.text.get(start..)?)?;
    (len > first.len()).then_some(Cursor { at: start + len, ..cursor })
}
