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
    let could_group = is_whole_part(Cursor::new(digits));
    let Some(at) = digits.bytes().rposition(|byte| is_mark(byte.into())) else {
        return could_group.then_some(0).ok_or(ErrorKind::BadGroups);
    };
    let (whole, fraction) =
        (Cursor { text: digits, at }.since(0), Cursor { text: digits, at: at + 1 });
    let last_mark = digits.as_bytes()[at];
    let could_divide = whole.bytes().all(|byte| byte != last_mark)
        && is_whole_part(Cursor::new(whole))
        && is_fraction(fraction);
    let divides = match (could_group, could_divide, mark) {
        (false, false, _) => return Err(ErrorKind::BadGroups),
        (true, true, DecimalMark::Point) if last_mark == b',' => return Err(ErrorKind::TwoNumbers),
        (true, true, DecimalMark::Point) => true,
        (true, true, DecimalMark::Comma) => last_mark == b',',
        _ => could_divide,
    };
    Ok(if divides { fraction.rest().bytes().filter(u8::is_ascii_digit).count() } else { 0 })
}

/// Whether the rest is digits in groups of three with one kind of separator, or as Rust writes them.
fn is_whole_part(mut cursor: Cursor<'_>) -> bool {
    if is_plain(cursor) {
        return true;
    }
    let mut is_regular = !cursor.sees_char('0') && matches!(cursor.eat_digits().len(), 1..=3);
    let first = cursor.peek().unwrap_or_default();
    while let Some(separator) = cursor.peek().filter(|_| is_regular) {
        is_regular = (separator == first || is_gap(separator) && is_gap(first))
            && first != '_'
            && cursor.eat_any()
            && cursor.eat_digits().len() == 3;
    }
    is_regular
}

/// Whether the rest can follow a decimal mark. Only its last group may be short.
fn is_fraction(mut cursor: Cursor<'_>) -> bool {
    if is_plain(cursor) {
        return true;
    }
    loop {
        let len = cursor.eat_digits().len();
        if len != 3 || !cursor.eat_if(is_gap) {
            return matches!(len, 1..=3) && cursor.is_at_end();
        }
    }
}

fn is_plain(mut cursor: Cursor<'_>) -> bool {
    cursor.eat_while(|c| c.is_ascii_digit() || c == '_');
    cursor.is_at_end()
}
