//! Where words, numbers and parentheses end.

use unitful_syntax::Coefficient;

use crate::text::dialect::scan::decimal;

#[inline]
pub fn is_space(c: char) -> bool {
    c.is_ascii_whitespace()
}

#[inline]
fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || c.is_alphabetic() || "°′″℃℉".contains(c)
}

/// The length of the word that `text` starts with. Digits count only before more letters.
#[inline]
pub fn word_len(text: &str) -> usize {
    if !text.starts_with(is_letter) {
        return usize::from(text.starts_with(['%', '\'', '"']));
    }
    let rest = text.trim_start_matches(|c: char| is_letter(c) || c.is_ascii_digit());
    text[..text.len() - rest.len()].trim_end_matches(|c: char| c.is_ascii_digit()).len()
}

/// What follows `word` at the start of `text`, if it stands there whole, in any case.
#[inline]
pub fn keyword<'t>(text: &'t str, word: &str) -> Option<&'t str> {
    strip_in_any_case(text, word).filter(|rest| !rest.starts_with(is_letter))
}

/// What follows the sign or the word for an origin, if `text` starts with one.
#[inline]
pub fn after_shift(text: &str) -> Option<&str> {
    let mut words = ["after", "from", "ref", "since"].into_iter();
    text.strip_prefix('@').or_else(|| words.find_map(|word| keyword(text, word)))
}

/// The length of the parentheses that `text` starts with.
#[inline]
pub fn group_len(text: &str) -> Option<usize> {
    let mut depth = 1_usize;
    let close = text.strip_prefix('(')?.bytes().position(|byte| {
        depth = depth + usize::from(byte == b'(') - usize::from(byte == b')');
        depth == 0
    });
    Some(close? + 2)
}

#[inline]
fn digits_len(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

#[inline]
pub fn integer_len(text: &str) -> usize {
    let sign = usize::from(text.starts_with(['+', '-']));
    match digits_len(&text[sign..]) {
        0 => 0,
        digits => sign + digits,
    }
}

#[inline]
pub fn number_len(text: &str) -> usize {
    let sign = usize::from(text.starts_with(['+', '-']));
    let whole = digits_len(&text[sign..]);
    let fraction = text[sign + whole..].strip_prefix('.').map(digits_len);
    if whole + fraction.unwrap_or(0) == 0 {
        return 0;
    }
    let len = sign + whole + fraction.map_or(0, |digits| digits + 1);
    match text[len..].strip_prefix(['e', 'E']).map(integer_len) {
        Some(power @ 1..) => len + 1 + power,
        _ => len,
    }
}

/// The value of a number, if it is positive. Digits beyond the nineteenth are dropped.
#[inline]
pub fn coefficient(number: &str) -> Option<Coefficient> {
    let number = number.strip_prefix('+').unwrap_or(number);
    let (digits, power) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let whole = Some(whole).filter(|whole| !whole.starts_with('-'))?;
    Some(decimal(whole, fraction, power.parse().ok()?)?.0)
}

/// What follows `start` at the beginning of `text`, if it stands there in any case.
#[inline]
pub fn strip_in_any_case<'t>(text: &'t str, start: &str) -> Option<&'t str> {
    let (head, rest) = text.split_at_checked(start.len())?;
    head.eq_ignore_ascii_case(start).then_some(rest)
}
