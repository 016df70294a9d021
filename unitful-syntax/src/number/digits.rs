//! Digits with a decimal mark and group separators.

use super::{Decimal, DecimalMark};
use crate::class::is_slash;
use crate::cursor::Cursor;
use crate::units::power::sees_power_of_ten;
use crate::{ErrorKind, Fault};

/// Reads `1234.5`, `1,234.5`, `1.234,5`, `1 234.5` and the like. A digit or a mark comes next.
pub(super) fn read<'t>(cursor: &mut Cursor<'t>, mark: DecimalMark) -> Result<Decimal<'t>, Fault> {
    let start = cursor.at;
    let mut short = 0;
    let mut group = eat_group(cursor, &mut short);
    let (mut separators, mut last) = (0, None);
    while let Some(separator) = eat_separator(cursor, group, last) {
        group = eat_group(cursor, &mut short);
        (separators, last) = (separators + 1, Some(separator));
    }
    let digits = cursor.since(start);
    let places = match (separators, last, mark) {
        (0, ..) => 0,
        (1, Some('.'), DecimalMark::Point) => group,
        _ => decimal_places(digits, mark).map_err(|kind| cursor.error_since(start, kind))?,
    };
    // As in Rust, `5.` is a number.
    if separators == 0 {
        cursor.eat('.');
    }
    Ok(Decimal { digits, short, power: -(places as i32) })
}

/// Takes digits, appends them to `value`, which saturates, and counts them.
fn eat_group(cursor: &mut Cursor<'_>, value: &mut u64) -> usize {
    let start = cursor.at;
    while let Some(&digit @ b'0'..=b'9') = cursor.text.as_bytes().get(cursor.at) {
        *value = value.saturating_mul(10).saturating_add(u64::from(digit - b'0'));
        cursor.at += 1;
    }
    cursor.at - start
}

/// The separators that only ever stand between groups of three.
fn is_gap(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
}

fn is_mark(c: char) -> bool {
    c == '.' || c == ','
}

/// Takes a separator if more digits of the same number follow it. `last` is the one before.
fn eat_separator(
    cursor: &mut Cursor<'_>,
    mut group_before: usize,
    last: Option<char>,
) -> Option<char> {
    let separator = cursor.peek()?;
    // In `120'6"` no decimal mark has come, so no short group can follow.
    if last.is_none() && matches!(separator, '\'' | '’') {
        group_before = 0;
    }
    let after = Cursor { at: cursor.at + separator.len_utf8(), ..*cursor };
    let belongs = after.sees_digit()
        && (is_mark(separator)
            || separator == '_'
            || (is_gap(separator) && continues_after_gap(after, group_before)));
    belongs.then(|| {
        *cursor = after;
        separator
    })
}

/// Whether the digits after a gap are a group, rather than the start of `1/2`, `1/s` or `10^9/L`.
fn continues_after_gap(mut after: Cursor<'_>, group_before: usize) -> bool {
    if sees_power_of_ten(after) {
        return false;
    }
    let group = after.eat_digits();
    after.skip_spaces();
    if after.eat_if(is_slash) && (group == "1" || after.after_spaces().sees_digit()) {
        return false;
    }
    // The last group after a decimal mark may be short.
    group.len() == 3 || (group.len() < 3 && group_before == 3)
}

/// Finds the decimal mark, checks the groups around it, and counts the digits after it.
fn decimal_places(digits: &str, mark: DecimalMark) -> Result<usize, ErrorKind> {
    let Some(at) = digits.rfind(is_mark) else {
        return is_whole_part(digits).then_some(0).ok_or(ErrorKind::BadGroups);
    };
    let (whole, last_mark, fraction) = (&digits[..at], &digits[at..=at], &digits[at + 1..]);
    let could_group = is_whole_part(digits);
    let could_divide = !whole.contains(last_mark) && is_whole_part(whole) && is_fraction(fraction);
    let divides = match (could_group, could_divide, mark) {
        (false, false, _) => return Err(ErrorKind::BadGroups),
        (true, true, DecimalMark::Point) if last_mark == "," => return Err(ErrorKind::TwoNumbers),
        (true, true, DecimalMark::Point) => true,
        (true, true, DecimalMark::Comma) => last_mark == ",",
        _ => could_divide,
    };
    Ok(if divides { fraction.bytes().filter(u8::is_ascii_digit).count() } else { 0 })
}

/// Whether `text` is digits in groups of three with one kind of separator, or as Rust writes them.
fn is_whole_part(text: &str) -> bool {
    match text.chars().find(|c| !c.is_ascii_digit()) {
        None => true,
        Some('_') => is_plain(text),
        Some(separator) => {
            let mut groups = text.split(|c| c == separator || (is_gap(c) && is_gap(separator)));
            groups.next().is_some_and(|first| is_group(first, 1) && !first.starts_with('0'))
                && groups.all(|group| is_group(group, 3))
        }
    }
}

/// Whether `text` can follow a decimal mark.
fn is_fraction(text: &str) -> bool {
    let mut groups = text.rsplit(is_gap);
    is_plain(text)
        || (groups.next().is_some_and(|last| is_group(last, 1))
            && groups.all(|group| is_group(group, 3)))
}

fn is_plain(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_')
}

fn is_group(text: &str, shortest: usize) -> bool {
    (shortest..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
}
