//! Which numbers are stored as text, and their digits.

use core::fmt::{self, Display, Formatter, LowerExp};

use num_rational::Ratio;

use crate::dynamic::{DynNumber, ParseError};
use crate::factor::Fraction;
use crate::number::{Exact, Real, Width, for_each_integer};

/// A number type whose quantities can be stored. By default they are pairs in every format.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be stored with its unit",
    note = "in generic code, write `T: Real`; for another number type, use `#[serde(with = \"unitful::serde::bare\")]`"
)]
pub trait Stored: Sized {
    /// The number as text, if that loses nothing.
    fn digits(&self) -> Option<Digits> {
        None
    }

    /// Reads a `Q`, if text can give this number type.
    fn parse<Q: FromText<Self>>(_text: &str) -> Option<Result<Q, ParseError>> {
        None
    }
}

/// `FromStr`, for a type that has it whenever its number `T` allows.
pub trait FromText<T>: Sized {
    fn from_text(text: &str) -> Result<Self, ParseError>
    where
        T: DynNumber;
}

#[diagnostic::do_not_recommend]
impl<R: Real> Stored for R {
    fn digits(&self) -> Option<Digits> {
        let value = self.nearest_f64();
        let digits =
            if R::IS_SINGLE { Digits::Single(value as f32) } else { Digits::Double(value) };
        R::IS_PRIMITIVE.then_some(digits)
    }

    fn parse<Q: FromText<R>>(text: &str) -> Option<Result<Q, ParseError>> {
        Some(Q::from_text(text))
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Stored for $number {
            fn digits(&self) -> Option<Digits> {
                Some(Digits::Exact(Fraction::of(self.to_ratio())))
            }

            fn parse<Q: FromText<Self>>(text: &str) -> Option<Result<Q, ParseError>> {
                Some(Q::from_text(text))
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

/// A number that prints as it is stored.
pub enum Digits {
    Single(f32),
    Double(f64),
    Exact(Fraction),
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
