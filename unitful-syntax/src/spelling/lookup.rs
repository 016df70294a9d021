//! The order in which a word is tried as a symbol, an alias and a name.

use super::builtin::Builtin;
use super::names;
use super::phrases::{self, SCALES};
use super::symbols::{self, lookup_alias};
use crate::buffer::Buffer;
use crate::class::{contains, is_digit};
use crate::{AMBIGUOUS, ErrorKind, Prefix, Prefixes};

/// Finds the built-in unit for a symbol or a name, either of which may have a prefix.
///
/// A whole symbol wins over a prefixed symbol, and any symbol over a name.
///
/// # Errors
///
/// If the word is unknown, has two common meanings, or has a prefix that its unit does not take.
pub fn lookup(word: &str) -> Result<Builtin, ErrorKind> {
    lookup_tersely(word).map_err(|kind| match kind {
        ErrorKind::AmbiguousRow(row) => ErrorKind::AmbiguousUnit(AMBIGUOUS[usize::from(row)].1),
        kind => kind,
    })
}

/// [`lookup`], which leaves the advice for an ambiguous word until the error is printed.
///
/// # Errors
///
/// As for `lookup`.
pub fn lookup_tersely(word: &str) -> Result<Builtin, ErrorKind> {
    match symbols::find(word) {
        Err(ErrorKind::UnknownUnit) => lookup_loosely(word),
        found => found,
    }
}

/// Finds what is not written exactly as a symbol.
fn lookup_loosely(word: &str) -> Result<Builtin, ErrorKind> {
    if !word.is_ascii() {
        let mut plain = Buffer::<32>::EMPTY;
        if word.chars().all(|c| plain.push(usual_form(c).encode_utf8(&mut [0; 4]))) {
            if let found @ (Ok(_) | Err(ErrorKind::PrefixOnAffine)) = symbols::find(plain.as_str())
            {
                return found;
            }
        }
    }
    if let Some(symbol) = phrases::symbol_for(word) {
        return symbols::find(symbol);
    }
    if let Some(unit) = lookup_alias(word) {
        return Ok(unit);
    }
    // No name has a digit, and the grammar asks for words such as `m2` before it tries `m`.
    if contains(word, is_digit) {
        return Err(ErrorKind::UnknownUnit);
    }

    if let Some(found) = names::find(word) {
        let unit = found?;
        // `GAL` could be `gal` or `Gal`, whatever names there are.
        let mut hides_symbol = false;
        if contains(word, |c| c.is_ascii_uppercase()) {
            symbols::in_any_case(word, &mut |other, _| hides_symbol |= other != unit);
        }
        return if hides_symbol { Err(ErrorKind::UnknownUnit) } else { Ok(unit) };
    }
    // A short spelling is a symbol, so its case matters: `KB` is a mistake for `kB`, not for `kb`.
    let refusal = symbols::ambiguous_in_any_case(word).filter(|_| word.len() > 2);
    Err(refusal.unwrap_or(ErrorKind::UnknownUnit))
}

/// Whether `word` spells a built-in temperature scale, with or without a prefix.
pub(crate) fn is_scale(word: &str) -> bool {
    let Ok(unit) = lookup_tersely(word) else { return false };
    SCALES.iter().any(|row| symbols::find(row.1).is_ok_and(|scale| scale.index == unit.index))
}

/// The prefix with which `word` spells a unit outside the catalogue, if it spells that unit.
///
/// The answer for the whole symbol is [`Prefix::NONE`].
pub fn spells(word: &str, symbol: &str, prefixes: Prefixes) -> Option<Prefix> {
    let mut head = word.chars();
    for wanted in symbol.chars().rev() {
        if usual_form(head.next_back()?) != usual_form(wanted) {
            return None;
        }
    }
    Prefix::from_symbol(head.as_str()).filter(|&prefix| prefixes.allow(prefix))
}

/// The character of the catalogue that `c` looks like.
fn usual_form(c: char) -> char {
    match c {
        '\u{b5}' => 'μ',
        'º' | '˚' => '°',
        '\u{2126}' => '\u{3a9}',
        '\u{212a}' => 'K',
        '\u{212b}' => '\u{c5}',
        'ℓ' => 'l',
        '’' => '\'',
        '”' => '"',
        _ => c,
    }
}
