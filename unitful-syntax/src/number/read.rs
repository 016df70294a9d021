//! The forms of a number: decimals, powers of ten, fractions, and what floats print.

use super::decimal::whole_number;
use super::{Decimal, DecimalMark, Number, digits};
use crate::class::{is_minus, is_product_sign, is_slash, is_vulgar_fraction};
use crate::cursor::Cursor;
use crate::limits::MAX_POWER_OF_TEN;
use crate::units::power;
use crate::{ErrorKind, Fault};

/// Whether a finite number without a sign comes next.
pub(crate) fn sees_number(cursor: Cursor<'_>) -> bool {
    cursor.sees(|c| c.is_ascii_digit() || is_vulgar_fraction(c))
        || cursor.sees_pair(|c| c == '.', |c| c.is_ascii_digit())
}

/// Reads a number without a sign.
pub(crate) fn read<'t>(cursor: &mut Cursor<'t>, mark: DecimalMark) -> Result<Number<'t>, Fault> {
    let start = cursor.at;
    if !cursor.sees_digit() && !cursor.sees_pair(|c| c == '.' || c == ',', |c| c.is_ascii_digit()) {
        return without_digits(cursor);
    }
    let decimal = digits::read(cursor, mark)?;
    // A unit follows most numbers at once, and only `e` and `x` could be anything else.
    let is_unit = |c: char| c.is_ascii_alphabetic() && !matches!(c, 'e' | 'E' | 'x' | 'X');
    if cursor.after_spaces().peek().is_none_or(is_unit) {
        return Ok(Number::Decimal(decimal));
    }
    with_tail(start, decimal, cursor, mark)
}

/// Reads `½`, `inf` or `NaN`.
fn without_digits<'t>(cursor: &mut Cursor<'t>) -> Result<Number<'t>, Fault> {
    if let Some((numer, denom)) = vulgar_fraction(cursor) {
        return Ok(Number::Fraction { numer, denom });
    }
    if cursor.eat('∞') {
        return Ok(Number::Infinity);
    }
    let start = *cursor;
    match cursor.eat_while(|c| c.is_ascii_alphabetic()) {
        word if word.eq_ignore_ascii_case("inf") => Ok(Number::Infinity),
        word if word.eq_ignore_ascii_case("infinity") => Ok(Number::Infinity),
        word if word.eq_ignore_ascii_case("nan") => Ok(Number::NotANumber),
        "" => Err(start.error_here(ErrorKind::ExpectedNumber)),
        _ => Err(cursor.error_since(start.at, ErrorKind::ExpectedNumber)),
    }
}

/// Reads the fraction or the power of ten that may follow the digits at `start`.
fn with_tail<'t>(
    start: usize,
    decimal: Decimal<'t>,
    cursor: &mut Cursor<'t>,
    mark: DecimalMark,
) -> Result<Number<'t>, Fault> {
    let is_whole = decimal.power == 0 && !cursor.since(start).ends_with('.');
    if let Some(terms) = is_whole.then(|| fraction(decimal.digits, cursor)).flatten() {
        let (numer, denom) = terms.map_err(|kind| cursor.error_since(start, kind))?;
        return Ok(Number::Fraction { numer, denom });
    }
    let decimal = with_power_of_ten(start, decimal, cursor)?;
    Ok(scientific_fraction(decimal, cursor, mark).unwrap_or(Number::Decimal(decimal)))
}

/// Reads a number that is no fraction. A digit comes next.
pub(crate) fn read_decimal<'t>(
    cursor: &mut Cursor<'t>,
    mark: DecimalMark,
) -> Result<Decimal<'t>, Fault> {
    let start = cursor.at;
    with_power_of_ten(start, digits::read(cursor, mark)?, cursor)
}

/// Reads the power of ten that may follow the digits at `start`.
fn with_power_of_ten<'t>(
    start: usize,
    mut decimal: Decimal<'t>,
    cursor: &mut Cursor<'t>,
) -> Result<Decimal<'t>, Fault> {
    let written = if let Some(power) = e_notation(cursor) {
        power
    } else if let Some(power) = times_power_of_ten(cursor)? {
        power
    } else if cursor.since(start) != "10" {
        0
    } else if let Some(power) = power::of_ten(cursor)? {
        decimal = Decimal { digits: "1", short: 1, power: 0 };
        power
    } else {
        0
    };
    if written.unsigned_abs() > MAX_POWER_OF_TEN as u64 {
        return Err(cursor.error_since(start, ErrorKind::PowerOfTenTooLarge));
    }
    decimal.power += written as i32;
    Ok(decimal)
}

/// Reads the rest of `1.801e3/1.8e3`, which is how `{:e}` prints a ratio. Both terms are whole.
fn scientific_fraction<'t>(
    numer: Decimal<'t>,
    cursor: &mut Cursor<'t>,
    mark: DecimalMark,
) -> Option<Number<'t>> {
    let mut end = *cursor;
    if !(end.eat('/') && end.sees_digit()) {
        return None;
    }
    let denom = digits::read(&mut end, mark).ok()?;
    let whole = |term: Decimal<'_>, shift: i64| {
        let (significand, power) = term.to_parts()?;
        let power = u32::try_from(shift.checked_add(power.into())?).ok()?;
        significand.checked_mul(10_u128.checked_pow(power)?)
    };
    let denom = whole(denom, e_notation(&mut end)?).filter(|&denom| denom != 0)?;
    let numer = whole(numer, 0)?;
    *cursor = end;
    Some(Number::Fraction { numer, denom })
}

/// Reads `e3` or `E-8`. Without digits the letter is a unit's, as in `1eV` and `2EJ`.
fn e_notation(cursor: &mut Cursor<'_>) -> Option<i64> {
    let mut end = *cursor;
    if !end.eat_if(|c| c == 'e' || c == 'E') {
        return None;
    }
    let sign = if end.eat_sign() { -1 } else { 1 };
    end.sees_digit().then(|| {
        let power = sign * power::append_digits(0, end.eat_digits());
        *cursor = end;
        power
    })
}

/// Reads `×10^3`, `x 10³` or `*10**3`.
fn times_power_of_ten(cursor: &mut Cursor<'_>) -> Result<Option<i64>, Fault> {
    let mut end = cursor.after_spaces();
    if !end.eat_if(|c| is_product_sign(c) || matches!(c, '*' | 'x' | 'X')) {
        return Ok(None);
    }
    end.skip_spaces();
    let power = if end.eat_digits() == "10" { power::of_ten(&mut end)? } else { None };
    if power.is_some() {
        *cursor = end;
    }
    Ok(power)
}

/// Reads the rest of `3/4`, `1 1/2`, `1-1/2` or `1½` after the whole number `first`.
fn fraction(first: &str, cursor: &mut Cursor<'_>) -> Option<Result<(u128, u128), ErrorKind>> {
    if let Some(denom) = denominator(cursor) {
        return Some(terms(first, denom));
    }
    let mut end = *cursor;
    if !end.eat_if(is_minus) {
        end.skip_spaces();
    }
    let part = match (vulgar_fraction(&mut end), end) {
        (Some(part), _) => Ok(part),
        (None, start) if start.sees_digit() => terms(end.eat_digits(), denominator(&mut end)?),
        (None, _) => return None,
    };
    *cursor = end;
    Some(part.and_then(|(numer, denom)| {
        if numer >= denom {
            return Err(ErrorKind::ImproperFraction);
        }
        let total =
            whole_number(first).and_then(|whole| whole.checked_mul(denom)?.checked_add(numer));
        Ok((total.ok_or(ErrorKind::LongFraction)?, denom))
    }))
}

/// Reads a slash and the digits after it. Before anything else a slash belongs to the units.
fn denominator<'t>(cursor: &mut Cursor<'t>) -> Option<&'t str> {
    let mut end = cursor.after_spaces();
    if !end.eat_if(is_slash) {
        return None;
    }
    end.skip_spaces();
    end.sees_digit().then(|| {
        let digits = end.eat_digits();
        *cursor = end;
        digits
    })
}

fn terms(numer: &str, denom: &str) -> Result<(u128, u128), ErrorKind> {
    match (whole_number(numer), whole_number(denom)) {
        (_, Some(0)) => Err(ErrorKind::ZeroDenominator),
        (Some(numer), Some(denom)) => Ok((numer, denom)),
        _ => Err(ErrorKind::LongFraction),
    }
}

fn vulgar_fraction(cursor: &mut Cursor<'_>) -> Option<(u128, u128)> {
    const CHARACTERS: &str = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    const NUMERATORS: [u8; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const DENOMINATORS: [u8; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    let index = CHARACTERS.chars().position(|fraction| cursor.eat(fraction))?;
    Some((NUMERATORS[index].into(), DENOMINATORS[index].into()))
}
