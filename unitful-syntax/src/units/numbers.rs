//! Where a number may stand among units. In most places it is more likely something else: a power
//! in `m 2`, an uncertainty in `1.23 (4) m`, the same mass again in `5 kg (11 lb)`.

use super::power;
use crate::class::{is_digit, is_product_sign};
use crate::cursor::Cursor;
use crate::{Coefficient, DecimalMark, ErrorKind, Fault, number};

/// The numbers that may come next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Numbers {
    /// At the start of a unit string, and after a division.
    Any,
    /// After a product sign, only within parentheses: `10*9/L` is a power of ten in UCUM.
    Grouped,
    /// After the number of a quantity, as in `5.2 10^9/L`.
    PowerOfTen,
    /// After a power and a slash, only a number of several digits, as in `m^3/24h`. One digit may
    /// be the rest of the power.
    Long,
    None,
}

impl Numbers {
    /// The numbers that may start a group that stands here.
    pub fn in_group(self) -> Self {
        if matches!(self, Self::Grouped | Self::Long) { Self::Any } else { self }
    }

    /// Whether the digits at `cursor` may be a number.
    pub fn allow(self, mut cursor: Cursor<'_>) -> bool {
        match self {
            Self::Any => true,
            Self::PowerOfTen => power::sees_power_of_ten(cursor),
            Self::Long => cursor.eat_digits().len() > 1,
            Self::Grouped | Self::None => false,
        }
    }
}

/// Takes the sign that a table puts before a power of ten, as in `×10^9/L`.
pub(super) fn eat_times(cursor: &mut Cursor<'_>) {
    let mut end = *cursor;
    if end.eat_if(|c| c == 'x' || is_product_sign(c))
        && power::sees_power_of_ten(end.after_spaces())
    {
        *cursor = end;
    }
}

/// Reads a number. A digit comes next.
pub(super) fn read(cursor: &mut Cursor<'_>, mark: DecimalMark) -> Result<Coefficient, Fault> {
    let start = cursor.at;
    let decimal = number::read_decimal(cursor, mark)?;
    let kind = match (cursor.since(start).as_bytes(), decimal.to_coefficient()) {
        // Laboratories write `10E9/L` for 10^9 per liter.
        ([b'1', b'0', b'e' | b'E', ..], _) => {
            ErrorKind::AmbiguousUnit("write `10^` or `1e` before a power of ten")
        }
        (_, Some(number)) => return Ok(number),
        (_, None) => ErrorKind::Other(
            "is no number that units can hold; the limits are 19 digits, 1e-9979 and 1e9979",
        ),
    };
    Err(cursor.error_since(start, kind))
}

/// The error for a number in a place that takes none.
#[cold]
pub(super) fn misplaced(mut cursor: Cursor<'_>) -> Fault {
    let start = cursor.at;
    cursor.eat_while(|c| is_digit(c) || c == '.');
    cursor.error_since(start, ErrorKind::NumberInUnits)
}
