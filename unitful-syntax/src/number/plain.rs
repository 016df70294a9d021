//! A short cut for the way in which programs, and most people, write a quantity.

use super::Decimal;

/// A `u64` holds every number with this many digits.
const MOST_DIGITS: usize = 19;

/// Splits a text such as `-12.5 km` into whether it is negative, its number and the rest.
///
/// If the rest is exactly one symbol, the result is what [`QuantityReader`](crate::QuantityReader)
/// reads with a decimal point. Otherwise the caller must discard it and use that reader.
#[inline(always)]
pub fn split_plain(text: &str) -> Option<(bool, Decimal<'_>, &str)> {
    let bytes = text.as_bytes();
    let start = usize::from(bytes.first() == Some(&b'-'));
    let (mut end, mut short) = (start, 0_u64);
    let mut eat_digits = |end: &mut usize| {
        let first = *end;
        while let Some(digit @ b'0'..=b'9') = bytes.get(*end) {
            short = short.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            *end += 1;
        }
        *end - first
    };
    let (whole, mut places) = (eat_digits(&mut end), 0);
    if bytes.get(end) == Some(&b'.') {
        end += 1;
        places = eat_digits(&mut end);
    }
    if whole == 0 || whole + places > MOST_DIGITS {
        return None;
    }
    let number = Decimal { digits: text.get(start..end)?, short, power: -(places as i32) };
    let rest = text.get(end + usize::from(bytes.get(end) == Some(&b' '))..)?;
    Some((start == 1, number, rest))
}
