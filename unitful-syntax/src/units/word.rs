//! Where one unit's spelling ends, and what it means.

use super::power::sees_power;
use super::vocabulary::{Vocabulary, Word};
use crate::class::{
    is_digit, is_slash, is_space, is_vulgar_fraction, is_word, same_letters, trim_end,
};
use crate::cursor::Cursor;
use crate::spelling::{is_decibel, is_degree, is_kelvin, is_scale, phrase_end};
use crate::{ErrorKind, Fault, Prefix, Prefixes, spells};

/// Whether the grammar can read `symbol` as one unit, so that what is printed with it parses back.
pub fn is_symbol(symbol: &str) -> bool {
    let mut cursor = Cursor::new(symbol);
    cursor.sees(is_word)
        && cursor.eat_while(is_word_or_digit) == symbol
        && !["per", "squared", "cubed"].iter().any(|word| word.eq_ignore_ascii_case(symbol))
}

fn is_word_or_digit(c: char) -> bool {
    is_word(c) || is_digit(c)
}

/// Reads one unit. It `is_bound` if a division or a word such as `square` applies to it.
#[inline(never)]
pub(super) fn read<'t, V: Vocabulary<'t>>(
    cursor: &mut Cursor<'t>,
    vocabulary: &V,
    is_bound: bool,
) -> Result<V::Unit, Fault> {
    let start = cursor.at;
    let letters = cursor.eat_while(is_word);
    let word = if cursor.sees_char('{') {
        scope(start, cursor)?
    } else if letters.is_empty() {
        return Err(cursor.error_here(ErrorKind::ExpectedUnit));
    } else if cursor.sees_digit() {
        if let Some(unit) = with_digits(start, cursor, vocabulary) {
            return Ok(unit);
        }
        Word::Name(letters)
    } else if cursor.sees_char('(') && is_decibel(letters) {
        // `dB(A)` is a weighting and `dB(mW)` a level; neither is a product.
        let meanings =
            "write `dB` alone for a gain, a level such as `dBm`, or `dB*(…)` for a product";
        cursor.eat_while(|c| c != ')');
        cursor.eat(')');
        return Err(cursor.error_since(start, ErrorKind::AmbiguousUnit(meanings)));
    } else if let Some(symbol) = density(letters, cursor).or_else(|| mole(letters, cursor)) {
        Word::Name(symbol)
    } else if let Some(end) = phrase_end(start, *cursor) {
        if is_one_unit(letters, start, end, is_bound)? {
            *cursor = end;
        }
        Word::Name(cursor.since(start))
    } else {
        Word::Name(letters)
    };
    match vocabulary.resolve(word) {
        Err(_) if letters == "r" && sees_per_time(*cursor) => {
            vocabulary.resolve(Word::Name("turn"))
        }
        found => found,
    }
    .map_err(|kind| cursor.error_since(start, kind))
}

/// Whether `/min` or `/s` comes next, which makes `r` a revolution. Per hour it is a roentgen.
fn sees_per_time(mut cursor: Cursor<'_>) -> bool {
    cursor.skip_spaces();
    cursor.eat_if(is_slash) && matches!(cursor.after_spaces().eat_while(is_word), "min" | "s")
}

/// The `kN` of `kNm`, if `error` is about such a word, which ends at `cursor`. It is the one
/// product that may be run together.
pub(super) fn force_in_torque<'t>(error: &Fault, cursor: Cursor<'t>) -> Option<&'t str> {
    let word = cursor.since(error.start.into());
    spells(word, "Nm", Prefixes::Si).and(word.strip_suffix('m'))
}

/// Reads the `/Hz` that makes `level` the level of a spectral density, and gives that one's symbol.
fn density(level: &str, cursor: &mut Cursor<'_>) -> Option<&'static str> {
    let symbol = match level {
        "dBm" | "dBmW" => "dBm/Hz",
        "dBW" => "dBW/Hz",
        "dBc" => "dBc/Hz",
        _ => return None,
    };
    let mut end = cursor.after_spaces();
    let is_divided = end.eat_if(is_slash) || end.eat_keyword("per");
    end.skip_spaces();
    if !(is_divided && matches!(end.eat_while(is_word), "Hz" | "hertz")) {
        return None;
    }
    *cursor = end;
    Some(symbol)
}

/// Reads the `-mol` that makes `mass` an amount, as in `lb-mol`, and gives that amount's symbol.
fn mole(mass: &str, cursor: &mut Cursor<'_>) -> Option<&'static str> {
    let mut end = *cursor;
    // `g-mol-1` is a molar mass.
    if !(end.eat('-') && matches!(end.eat_while(is_word), "mol" | "mole" | "moles"))
        || sees_power(end)
    {
        return None;
    }
    let symbol = match mass {
        "lb" | "lbm" | "pound" => "lbmol",
        "kg" | "kilogram" => "kmol",
        "g" | "gram" => "mol",
        _ => return None,
    };
    *cursor = end;
    Some(symbol)
}

/// Whether `spelling` with the bare digit of `power` may count whole areas or volumes, as `Mm3` does
/// in the oil and water trades.
pub(super) fn may_be_multiple(spelling: &str, power: &str) -> bool {
    matches!(spelling, "Mm" | "Gm" | "Tm") && matches!(power, "2" | "3" | "-2" | "-3")
}

/// Reads the braces after the prefix that begins at `start`.
fn scope<'t>(start: usize, cursor: &mut Cursor<'t>) -> Result<Word<'t>, Fault> {
    let prefix = Prefix::from_symbol(cursor.since(start))
        .ok_or_else(|| cursor.error_since(start, ErrorKind::UnknownPrefix))?;
    let open = *cursor;
    cursor.eat('{');
    cursor.skip_spaces();
    let path = trim_end(cursor.eat_while(|c| c != '}' && c != '{'), is_space);
    if !cursor.eat('}') {
        return Err(open.error_here(ErrorKind::Unclosed));
    }
    if path.is_empty() {
        return Err(cursor.error_since(open.at, ErrorKind::EmptyBraces));
    }
    Ok(Word::Scope { prefix, path })
}

/// Reads on through digits if they are part of a symbol, as in `inH2O`.
fn with_digits<'t, V: Vocabulary<'t>>(
    start: usize,
    cursor: &mut Cursor<'t>,
    vocabulary: &V,
) -> Option<V::Unit> {
    let mut end = *cursor;
    end.eat_while(is_word_or_digit);
    // In `5g0.5mg` the digit starts a number.
    if end.sees_pair(|c| c == '.' || c == ',', is_digit) || end.sees(is_vulgar_fraction) {
        return None;
    }
    let mut unit = vocabulary.resolve(Word::Name(end.since(start)));
    // The last digit may still be a power.
    if unit.is_err() && end.at - 1 > cursor.at && end.text.as_bytes()[end.at - 1].is_ascii_digit() {
        end.at -= 1;
        unit = vocabulary.resolve(Word::Name(end.since(start)));
    }
    let unit = unit.ok()?;
    *cursor = end;
    Some(unit)
}

/// Whether the words from `start` to `end`, which spell one unit, mean it in this place.
fn is_one_unit(first: &str, start: usize, end: Cursor<'_>, is_bound: bool) -> Result<bool, Fault> {
    let phrase = end.since(start);
    let has_power = sees_power(end);
    if has_power && is_degree(first) && is_kelvin(phrase) {
        // `° K^-1` is how degrees per kelvin are printed, but older texts mean `K^-1` by `deg K^-1`.
        let meanings = "write `K` for the kelvin, or `deg*K` for an angle times a temperature";
        return match first {
            "°" => Ok(false),
            _ => Err(end.error_since(start, ErrorKind::AmbiguousUnit(meanings))),
        };
    }
    // A level has no power, so `dB Hz^-1` is a slope.
    if has_power && is_decibel(first) {
        return Ok(false);
    }
    // In `miles per hour squared` only the hour is squared.
    let (mut words, mut is_quotient) = (Cursor::new(phrase), false);
    while !words.is_at_end() {
        is_quotient |= same_letters(words.eat_while(|c| !is_space(c)), "per");
        words.skip_spaces();
    }
    Ok(!(is_quotient && (is_bound || has_power)))
}

/// Refuses two words side by side, each with its unit, if they are degrees and a temperature. As
/// an angle has no dimension, `5 Celsius degrees` would otherwise pass for 0.087 K.
pub(super) fn check_neighbours<'t, V: Vocabulary<'t>>(
    vocabulary: &V,
    left: (&str, V::Unit),
    right: (&str, V::Unit),
) -> Result<(), ErrorKind> {
    let is_temperature = |(word, unit)| {
        let kelvin = vocabulary.resolve(Word::Name("kelvin"));
        is_scale(word) || kelvin.is_ok_and(|kelvin| vocabulary.are_alike(kelvin, unit))
    };
    if is_degree(left.0) && is_temperature(right) || is_degree(right.0) && is_temperature(left) {
        return Err(ErrorKind::AmbiguousUnit(
            "write the scale alone, such as `°C` or `K`, or use `*` for an angle times a temperature",
        ));
    }
    Ok(())
}
