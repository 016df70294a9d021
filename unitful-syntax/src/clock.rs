//! A time as a stopwatch shows it: `1:30:00`.

use crate::cursor::Cursor;
use crate::number::whole_number;
use crate::{ErrorKind, Fault, Number};

/// Whether digits, a colon and two more digits come next.
pub(crate) fn sees_clock(mut cursor: Cursor<'_>) -> bool {
    !cursor.eat_digits().is_empty() && cursor.eat(':') && cursor.eat_digits().len() == 2
}

/// Reads the hours, minutes and seconds that make up the rest of the text, as seconds. The same
/// form also writes degrees, so it is an error unless the caller `wants_time`.
pub(crate) fn read<'t>(cursor: &mut Cursor<'t>, wants_time: bool) -> Result<Number<'t>, Fault> {
    let start = cursor.at;
    let (mut seconds, mut fields) = (whole_number(cursor.eat_digits()), 1);
    while cursor.eat(':') {
        let digits = cursor.eat_digits();
        let field = whole_number(digits).filter(|&field| digits.len() == 2 && field < 60);
        seconds = seconds.zip(field).and_then(|(sum, it)| sum.checked_mul(60)?.checked_add(it));
        fields += 1;
    }
    let has_places = cursor.sees_pair(|c| c == '.' || c == ',', |c| c.is_ascii_digit());
    let places = if has_places && cursor.eat_any() { cursor.eat_digits() } else { "" };
    let fraction = || {
        let denom = 10_u128.checked_pow(places.len() as u32)?;
        let numer = seconds?.checked_mul(denom)?.checked_add(whole_number(places)?)?;
        Some(Number::Fraction { numer, denom })
    };
    let kind = match (fields, fraction()) {
        (3, Some(number)) if wants_time && cursor.is_at_end() => return Ok(number),
        (3, Some(_)) if cursor.is_at_end() => ErrorKind::ClockWithoutType,
        (2, Some(_)) => ErrorKind::ClockWithTwoFields,
        _ => {
            cursor.at = cursor.text.len();
            ErrorKind::BadClock
        }
    };
    Err(cursor.error_since(start, kind))
}
