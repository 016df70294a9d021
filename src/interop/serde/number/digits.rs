//! The digits of a number in stored text.

use core::fmt::{self, Display, Formatter, LowerExp};

use serde::de::Error;
use unitful_syntax::Buffer;

use crate::factor::Fraction;

/// A number that prints as it is stored.
pub enum Digits {
    Single(f32),
    Double(f64),
    Exact(Fraction),
}

impl Digits {
    /// Refuses a float that may not be the number that was written.
    pub fn check_exact<E: Error>(&self) -> Result<(), E> {
        if self.may_be_rounded() {
            return Err(E::custom(format_args!(
                "the number near `{self}` is not exact, since the format has read it as a float; \
                 write it as a string"
            )));
        }
        Ok(())
    }

    /// Whether a float shows signs of rounding: it is past the whole numbers that its type holds,
    /// or is a fraction with more digits than the type is sure to keep.
    fn may_be_rounded(&self) -> bool {
        let (size, text, bits, places) = match *self {
            Self::Single(x) => (x.abs().into(), scientific(&x), f32::MANTISSA_DIGITS, f32::DIGITS),
            Self::Double(x) => (x.abs(), scientific(&x), f64::MANTISSA_DIGITS, f64::DIGITS),
            _ => return false,
        };
        let significand = text.as_str().bytes().take_while(|&byte| byte != b'e');
        let is_long = significand.filter(u8::is_ascii_digit).count() > places as usize;
        size.is_finite() && (size >= (1_u64 << bits) as f64 || (is_long && size % 1.0 != 0.0))
    }
}

fn scientific(float: &dyn LowerExp) -> Buffer<32> {
    Buffer::printed(&format_args!("{float:e}"))
}

impl Display for Digits {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Single(value) => write_float(value, (1e-7..1e21).contains(&value.abs()), f),
            Self::Double(value) => write_float(value, (1e-7..1e21).contains(&value.abs()), f),
            Self::Exact(Fraction { negative, numer, denom }) => {
                write!(f, "{}{numer}", if negative && numer != 0 { "-" } else { "" })?;
                if denom == 1 { Ok(()) } else { write!(f, "/{denom}") }
            }
        }
    }
}

fn write_float<F: Copy + Display + LowerExp + Into<f64>>(
    float: F,
    is_moderate: bool,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let value: f64 = float.into();
    match (value.is_sign_negative(), value) {
        (true, nan) if nan.is_nan() => f.write_str("-NaN"),
        // A format that guesses types would take `-0` for an integer, and drop the sign.
        (true, 0.0) => f.write_str("-0.0"),
        _ if is_moderate || value == 0.0 => write!(f, "{float}"),
        _ => write!(f, "{float:e}"),
    }
}
