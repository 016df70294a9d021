//! The ways to write a power.

use crate::class::{is_digit, is_minus, is_slash, starts_factor, superscript_digit, trim_end};
use crate::cursor::Cursor;
use crate::{ErrorKind, Exponent, Fault};

/// Reads `square`, `sq`, `cubic` or `cu`, if a unit follows it.
pub(super) fn leading(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    if !matches!(
        cursor.rest().as_bytes(),
        [b's' | b'S' | b'c' | b'C', b'q' | b'Q' | b'u' | b'U', ..]
    ) {
        return None;
    }
    let mut end = *cursor;
    let power = if end.eat_keyword("square") || end.eat_keyword("sq") {
        2
    } else if end.eat_keyword("cubic") || end.eat_keyword("cu") {
        3
    } else {
        return None;
    };
    end.eat_if(|c| c == '.' || c == '-');
    end.skip_spaces();
    end.sees(starts_factor).then(|| {
        *cursor = end;
        Exponent::whole(power)
    })
}

/// Whether a power in any form comes next.
pub(crate) fn sees_power(mut cursor: Cursor<'_>) -> bool {
    sees_bare(cursor) || !matches!(marked(&mut cursor), Ok(None))
}

/// Whether digits follow at once, as in `m2` and `s-1`.
pub(super) fn sees_bare(mut cursor: Cursor<'_>) -> bool {
    cursor.eat_if(is_minus);
    cursor.sees_digit()
}

/// Whether `10^9` or the like comes next.
pub(crate) fn sees_power_of_ten(mut cursor: Cursor<'_>) -> bool {
    cursor.eat_digits() == "10" && matches!(of_ten(&mut cursor), Ok(Some(_)))
}

/// Reads the power that [`sees_bare`] saw.
pub(super) fn bare(cursor: &mut Cursor<'_>) -> Result<Exponent, Fault> {
    let start = cursor.at;
    let sign = if cursor.eat_if(is_minus) { -1 } else { 1 };
    match (cursor.eat_digits().as_bytes(), fraction_digits(cursor)) {
        // `m0` is a name, such as that of a rest mass, far more often than the number 1.
        ([digit @ b'1'..=b'9'], "") => Ok(Exponent::whole(sign * i32::from(digit - b'0'))),
        _ => Err(cursor.error_since(start, ErrorKind::BarePower)),
    }
}

/// Reads a power that is marked as one: by `^`, `**`, superscripts, `squared`, `cubed` or
/// `to the power`.
pub(super) fn marked(cursor: &mut Cursor<'_>) -> Result<Option<Exponent>, Fault> {
    let mut end = cursor.after_spaces();
    let start = end.at;
    let (numer, denom) = match end.peek() {
        Some('s' | 'S') if end.eat_keyword("squared") => (2, 1),
        Some('c' | 'C') if end.eat_keyword("cubed") => (3, 1),
        Some('t' | 'T') if eat_words(&mut end, &["to", "the", "power"]) => {
            eat_words(&mut end, &["of"]);
            let terms = after_caret(&mut end).filter(|&(_, denom)| denom > 0);
            terms.ok_or_else(|| end.error_since(start, ErrorKind::BadPower))?
        }
        _ => match in_digits(&mut end)? {
            Some(terms) => terms,
            None => return Ok(None),
        },
    };
    *cursor = end;
    // A term that saturated is not the one written, whatever it would reduce to.
    let is_exact = numer.abs() < i64::MAX && denom < i64::MAX;
    match Exponent::new(numer, denom) {
        Some(power) if is_exact && power.is_within_limit() => Ok(Some(power)),
        _ => Err(end.error_since(start, ErrorKind::PowerTooLarge)),
    }
}

/// Takes `words`, each after any spaces, if they all come next.
fn eat_words(cursor: &mut Cursor<'_>, words: &[&str]) -> bool {
    let mut end = *cursor;
    let are_next = words.iter().all(|word| {
        end.skip_spaces();
        end.eat_keyword(word)
    });
    if are_next {
        *cursor = end;
    }
    are_next
}

/// Reads the whole power after the `10` of a number. The value saturates.
pub(crate) fn of_ten(cursor: &mut Cursor<'_>) -> Result<Option<i64>, Fault> {
    let mut end = cursor.after_spaces();
    let start = end.at;
    match in_digits(&mut end)? {
        None => Ok(None),
        Some((power, 1)) => {
            *cursor = end;
            Ok(Some(power))
        }
        Some(_) => Err(end.error_since(start, ErrorKind::FractionalPowerOfTen)),
    }
}

/// Reads a power after `^` or `**` or in superscripts, as a numerator and a denominator.
fn in_digits(cursor: &mut Cursor<'_>) -> Result<Option<(i64, i64)>, Fault> {
    let start = cursor.at;
    let terms = match cursor.peek() {
        Some('^') => {
            cursor.at += 1;
            after_caret(cursor)
        }
        Some('*') if cursor.rest().starts_with("**") => {
            cursor.at += 2;
            after_caret(cursor)
        }
        Some('¹' | '²' | '³' | '⁰' | '⁴'..='⁻') => superscript(cursor),
        _ => return Ok(None),
    };
    match terms {
        Some((_, 1..)) => Ok(terms),
        _ => Err(cursor.error_since(start, ErrorKind::BadPower)),
    }
}

/// Reads `2`, `-1`, `0.5`, `(-1)` or `(1/2)`, as a numerator and a denominator.
fn after_caret(cursor: &mut Cursor<'_>) -> Option<(i64, i64)> {
    cursor.skip_spaces();
    let mut is_negative = cursor.eat_sign();
    let is_enclosed = cursor.eat('(');
    if is_enclosed {
        cursor.skip_spaces();
        is_negative ^= cursor.eat_sign();
    }
    let (whole, fraction) = (cursor.eat_digits(), fraction_digits(cursor));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let fraction = trim_end(fraction, |c| c == '0');
    let numer = append_digits(append_digits(0, whole), fraction);
    let mut denom = append_zeros(1, fraction);
    if is_enclosed {
        cursor.skip_spaces();
        if cursor.eat_if(is_slash) {
            cursor.skip_spaces();
            denom = append_zeros(append_digits(0, cursor.eat_digits()), fraction);
            cursor.skip_spaces();
        }
        if !cursor.eat(')') {
            return None;
        }
    }
    Some((if is_negative { -numer } else { numer }, denom))
}

/// Reads a point and the digits after it. A point before anything else is left, as in `m^2.s`.
fn fraction_digits<'t>(cursor: &mut Cursor<'t>) -> &'t str {
    if !cursor.sees_pair(|c| c == '.', is_digit) {
        return "";
    }
    cursor.at += 1;
    cursor.eat_digits()
}

/// `value` with `digits` written after it. The result saturates.
pub(crate) fn append_digits(mut value: i64, digits: &str) -> i64 {
    for digit in digits.as_bytes() {
        value = append_digit(value, u32::from(digit - b'0'));
    }
    value
}

/// `value` with a zero after it for each of `digits`. The result saturates.
fn append_zeros(value: i64, digits: &str) -> i64 {
    digits.bytes().fold(value, |value, _| append_digit(value, 0))
}

#[inline(never)]
fn append_digit(value: i64, digit: u32) -> i64 {
    if value < i64::MAX / 10 { value * 10 + i64::from(digit) } else { i64::MAX }
}

/// Reads `²`, `⁻¹` or `¹ᐟ²`.
fn superscript(cursor: &mut Cursor<'_>) -> Option<(i64, i64)> {
    let is_negative = !cursor.eat('⁺') && cursor.eat('⁻');
    let numer = superscript_number(cursor)?;
    let is_fraction =
        cursor.sees_pair(|c| c == 'ᐟ' || is_slash(c), |c| superscript_digit(c).is_some());
    let denom = if is_fraction && cursor.eat_any() { superscript_number(cursor)? } else { 1 };
    Some((if is_negative { -numer } else { numer }, denom))
}

/// Reads superscript digits. The value saturates.
fn superscript_number(cursor: &mut Cursor<'_>) -> Option<i64> {
    let mut value = None;
    while let Some(digit) = cursor.peek().and_then(superscript_digit) {
        value = Some(append_digit(value.unwrap_or(0), digit));
        cursor.eat_any();
    }
    value
}
