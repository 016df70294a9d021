//! A number as it is printed: its digits, its uncertainty, and the place where both end.

use core::fmt::{self, Write};

use super::decimal::Decimal;
use super::notation::{Notation, Power};

/// Where a number is rounded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rounding {
    /// After this many significant digits of the uncertainty, or of the value if it has none.
    Digits(u8),
    /// This many places after the decimal point.
    Places(usize),
    None,
}

/// A finite value, perhaps with an uncertainty.
#[derive(Clone, Copy)]
pub struct Figure {
    pub value: Decimal,
    pub uncertainty: Option<Decimal>,
    /// The place of the last digit to print, which may be a 0.
    pub last: i32,
}

impl Figure {
    /// The figure that ends at its last digit that is not 0.
    #[inline]
    pub fn new(value: Decimal, uncertainty: Option<Decimal>) -> Self {
        let ends = [value.last_place(), uncertainty.as_ref().and_then(Decimal::last_place)];
        Self { value, uncertainty, last: ends.into_iter().flatten().min().unwrap_or(0) }
    }

    /// The place of the first digit of the larger part, or `None` if both are zero.
    #[inline]
    pub fn first_place(&self) -> Option<i32> {
        self.value.first_place().max(self.uncertainty.as_ref().and_then(Decimal::first_place))
    }

    /// Changes the value and the uncertainty alike.
    #[inline]
    pub fn for_each_part(&mut self, change: impl Fn(&mut Decimal)) {
        change(&mut self.value);
        self.uncertainty.as_mut().map(change);
    }

    /// Multiplies by a power of ten.
    #[inline]
    pub fn shift(&mut self, places: i32) {
        self.for_each_part(|part| part.shift(places));
        self.last += places;
    }

    #[inline]
    pub fn round(&mut self, rounding: Rounding) {
        self.last = match (rounding, &mut self.uncertainty) {
            (Rounding::Digits(_), Some(uncertainty)) if uncertainty.is_zero() => return,
            (Rounding::Digits(count), uncertainty) => {
                let leading = uncertainty.as_mut().unwrap_or(&mut self.value);
                let last = |it: &Decimal| it.first_place().unwrap_or(0) + 1 - i32::from(count);
                leading.round_at(last(leading));
                // A carry moves the first digit, as from 0.0996 to 0.10.
                last(leading)
            }
            (Rounding::Places(count), _) => -i32::from(u16::try_from(count).unwrap_or(u16::MAX)),
            (Rounding::None, _) => return,
        };
        let last = self.last;
        self.for_each_part(|part| part.round_at(last));
        // The sign of a zero says nothing beside an uncertainty.
        self.value.is_negative &= !(self.value.is_zero() && self.uncertainty.is_some());
    }

    /// Whether it is better written with a power of ten. The range without one is that of `{:?}` on
    /// a float. A whole number with more digits than a float has is left as it is.
    #[inline]
    pub fn needs_power_of_ten(&self) -> bool {
        self.first_place().is_some_and(|first| {
            first < -4 || first >= 16 && (self.last > 0 || first - self.last < 17)
        })
    }

    #[inline]
    pub fn write(&self, form: Form, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
        if let Some(times_ten) = form.times_ten {
            let (mut scaled, power) = (*self, self.first_place().unwrap_or(0));
            scaled.shift(-power);
            scaled.write(Form { times_ten: None, ..form }, notation, out)?;
            return times_ten.write(power, out);
        }
        let is_enclosed = self.uncertainty.is_some() && !form.is_concise;
        if is_enclosed {
            out.write_str(notation.uncertainty[0])?;
        }
        if self.value.is_negative || form.has_plus {
            out.write_str(if self.value.is_negative { "-" } else { "+" })?;
        }
        self.value.write(self.last, out)?;
        let Some(mut uncertainty) = self.uncertainty else { return Ok(()) };
        if is_enclosed {
            out.write_str(notation.uncertainty[1])?;
            uncertainty.write(if uncertainty.is_zero() { 0 } else { self.last }, out)?;
            return out.write_str(notation.uncertainty[2]);
        }
        // The concise form counts in the last digit of the value.
        uncertainty.shift(-self.last.min(0));
        out.write_str("(")?;
        uncertainty.write(0, out)?;
        out.write_str(")")
    }
}

/// The choices for writing one [`Figure`].
#[derive(Clone, Copy, Default)]
pub struct Form {
    /// How to write a power of ten, if it is to have one after a number from 1 to 10.
    pub times_ten: Option<Power>,
    /// Whether an uncertainty is written as in `9.798(42)`.
    pub is_concise: bool,
    /// Whether a positive number has a sign.
    pub has_plus: bool,
}
