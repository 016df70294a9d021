//! Which numbers are stored as text, and their digits.

use core::fmt::{self, Display, Formatter, LowerExp};

use num_rational::Ratio;
use serde::de::value::F64Deserializer;
use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer};
use unitful_syntax::Buffer;

use crate::dynamic::{DynNumber, DynQuantity};
use crate::factor::Fraction;
use crate::number::{Exact, Real, Width, for_each_integer};
use crate::text::{ParseError, Slot};

/// A number type whose quantities can be stored. By default they are pairs in every format.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be stored with its unit",
    note = "in generic code, write `T: Real`; for another number type, use `#[serde(with = \"unitful::serde::bare\")]`"
)]
pub trait Stored: Sized {
    /// Whether reading gives the number that was written or an error, and never a rounded one.
    const IS_EXACT: bool = false;

    /// Whether a human-readable format gets text, and not a pair.
    const IS_TEXT: bool = false;

    /// The number as text, if that loses nothing.
    fn digits(&self) -> Option<Digits> {
        None
    }

    /// Reads a `Q`, if text can give this number type.
    fn parse<Q: FromText<Self>>(_text: &str) -> Option<Result<Q, ParseError>> {
        None
    }

    /// Takes a pair to the units of `slot` as text is taken there, if this type is read from text.
    fn scalar_form(pair: DynQuantity<Self>, _slot: Slot) -> Result<DynQuantity<Self>, ParseError> {
        Ok(pair)
    }

    /// Reads the number of a pair.
    fn read<'de, De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error>
    where
        Self: Deserialize<'de>,
    {
        Self::deserialize(deserializer)
    }
}

/// The methods of [`Stored`] for a number that is read from text.
macro_rules! read_as_text {
    () => {
        fn parse<Q: FromText<Self>>(text: &str) -> Option<Result<Q, ParseError>> {
            Some(Q::from_text(text))
        }

        fn scalar_form(
            pair: DynQuantity<Self>,
            slot: Slot,
        ) -> Result<DynQuantity<Self>, ParseError> {
            slot.convert(pair, &Shown(pair.value_ref()))
        }
    };
}

#[cfg(feature = "rust_decimal")]
pub(crate) use read_as_text;

/// `FromStr`, for a type that has it whenever its number `T` allows.
pub trait FromText<T>: Sized {
    fn from_text(text: &str) -> Result<Self, ParseError>
    where
        T: DynNumber;
}

#[diagnostic::do_not_recommend]
impl<R: Real> Stored for R {
    const IS_TEXT: bool = R::IS_PRIMITIVE;

    fn digits(&self) -> Option<Digits> {
        let value = self.nearest_f64();
        let digits =
            if R::IS_SINGLE { Digits::Single(value as f32) } else { Digits::Double(value) };
        R::IS_PRIMITIVE.then_some(digits)
    }

    read_as_text!();

    fn read<'de, De: Deserializer<'de>>(deserializer: De) -> Result<R, De::Error>
    where
        R: Deserialize<'de>,
    {
        if R::IS_SINGLE && R::IS_PRIMITIVE {
            deserializer.deserialize_f32(SingleVisitor).map(|single| R::literal(single.into()))
        } else {
            R::deserialize(deserializer)
        }
    }
}

/// Reads an `f32`. serde's own visitor would turn `1e39` into infinity.
struct SingleVisitor;

macro_rules! always_fits {
    ($($method:ident: $number:ty),*) => {$(
        fn $method<E: Error>(self, number: $number) -> Result<f32, E> {
            Ok(number as f32)
        }
    )*};
}

impl Visitor<'_> for SingleVisitor {
    type Value = f32;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("f32")
    }

    always_fits!(visit_f32: f32, visit_i64: i64, visit_u64: u64);

    fn visit_f64<E: Error>(self, number: f64) -> Result<f32, E> {
        let single = f32::deserialize(F64Deserializer::<E>::new(number))?;
        if number.is_finite() && !single.is_finite() {
            return Err(E::custom(format_args!("`{number:e}` is out of the range of `f32`")));
        }
        Ok(single)
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Stored for $number {
            const IS_EXACT: bool = true;
            const IS_TEXT: bool = true;

            fn digits(&self) -> Option<Digits> {
                Some(Digits::Exact(Fraction::of(self.to_ratio())))
            }

            read_as_text!();
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

/// A number as an error quotes it.
pub struct Shown<'a, T>(pub &'a T);

impl<T: Stored> Display for Shown<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0.digits() {
            Some(digits) => digits.fmt(f),
            None => f.write_str("[…]"),
        }
    }
}

/// A number that prints as it is stored.
pub enum Digits {
    Single(f32),
    Double(f64),
    Exact(Fraction),
    #[cfg(feature = "rust_decimal")]
    Printed(Buffer<32>),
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
            #[cfg(feature = "rust_decimal")]
            Self::Printed(digits) => f.write_str(digits.as_str()),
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
