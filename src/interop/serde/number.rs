//! Which numbers are stored as text, and how.

mod digits;
mod fixed_point;

use core::fmt::{self, Display, Formatter};

use num_rational::Ratio;
use serde::de::value::F64Deserializer;
use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use self::digits::Digits;
use crate::dynamic::{DynNumber, DynQuantity};
use crate::factor::Fraction;
use crate::number::{Exact, Real, Width, for_each_integer};
use crate::text::{Destination, ParseError};

/// A number type whose quantities serde can store with their unit, in the
/// [stored format](crate::guide::stored_format).
///
/// The primitive numbers, `Ratio` and every [`Real`] implement it. [`impl_number!`](crate::impl_number)
/// and [`impl_container!`](crate::impl_container) implement it for your type; do not do so by hand.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::serde::Stored;
///
/// fn to_json<T: Stored + serde::Serialize>(length: &Qty<u!("m"), T>) -> String {
///     serde_json::to_string(length).unwrap()
/// }
///
/// assert_eq!(to_json(&(2.5 * u!("m"))), r#""2.5 m""#);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be stored with its unit",
    note = "in generic code, write `T: Real`; for a number type of your own, call `unitful::impl_number!`, or use `#[serde(with = \"unitful::serde::bare\")]`"
)]
pub trait Stored: Sized {
    /// Whether reading gives the number that was written or an error, and never a rounded one.
    #[doc(hidden)]
    const IS_EXACT: bool = false;

    /// Whether a human-readable format gets text, and not a pair.
    #[doc(hidden)]
    const IS_TEXT: bool = false;

    /// The number as text, if that loses nothing.
    #[doc(hidden)]
    fn digits(&self) -> Option<impl Display> {
        None::<Digits>
    }

    /// Reads a `Q`, if text can give this number type.
    #[doc(hidden)]
    fn parse<Q: FromText<Self>>(_text: &str) -> Option<Result<Q, ParseError>> {
        None
    }

    /// Reads the text of a number type that has forms of its own, in the units of `destination`.
    #[doc(hidden)]
    fn parse_own_forms(
        _text: &str,
        _destination: Destination,
    ) -> Option<Result<DynQuantity<Self>, ParseError>> {
        None
    }

    /// Takes a pair to the units of `destination` as text is taken there, if this type is read from text.
    #[doc(hidden)]
    fn scalar_form(
        pair: DynQuantity<Self>,
        _destination: Destination,
    ) -> Result<DynQuantity<Self>, ParseError> {
        Ok(pair)
    }

    /// Writes the number of a pair.
    #[doc(hidden)]
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>
    where
        Self: Serialize,
    {
        self.serialize(serializer)
    }

    /// Reads the number of a pair.
    #[doc(hidden)]
    fn read<'de, De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error>
    where
        Self: Deserialize<'de>,
    {
        Self::deserialize(deserializer)
    }
}

/// Lets serde store the quantities of a number type: always as a `pair`, or as `digits`.
#[doc(hidden)]
#[macro_export]
macro_rules! __stored {
    (pair [$($generics:tt)*] $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Stored for $number {}
    };
    (digits [$($generics:tt)*] $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Stored for $number {
            const IS_EXACT: bool = true;
            const IS_TEXT: bool = true;

            fn digits(&self) -> ::core::option::Option<impl ::core::fmt::Display> {
                ::core::option::Option::Some($crate::__number::FixedDigits(*self))
            }

            $crate::__stored!(read_as_text);

            fn write<__S: $crate::__number::Serializer>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                serializer.collect_str(&$crate::__number::FixedDigits(*self))
            }

            fn read<'__de, __D: $crate::__number::Deserializer<'__de>>(deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                $crate::__number::read_fixed(deserializer)
            }
        }
    };
    (read_as_text) => {
        fn parse<__Q: $crate::__number::FromText<Self>>(
            text: &str,
        ) -> ::core::option::Option<::core::result::Result<__Q, $crate::ParseError>> {
            ::core::option::Option::Some(__Q::from_text(text))
        }

        fn scalar_form(
            pair: $crate::DynQuantity<Self>,
            destination: $crate::__number::Destination,
        ) -> ::core::result::Result<$crate::DynQuantity<Self>, $crate::ParseError> {
            destination.convert(pair, &$crate::__number::Shown(pair.value_ref()))
        }
    };
}

/// `FromStr`, for a type that has it whenever its number `T` allows.
pub trait FromText<T>: Sized {
    /// Parses `text` as `str::parse` would.
    fn from_text(text: &str) -> Result<Self, ParseError>
    where
        T: DynNumber;
}

#[diagnostic::do_not_recommend]
impl<R: Real> Stored for R {
    const IS_TEXT: bool = R::IS_PRIMITIVE;

    fn digits(&self) -> Option<impl Display> {
        let value = self.nearest_f64();
        let digits =
            if R::IS_SINGLE { Digits::Single(value as f32) } else { Digits::Double(value) };
        R::IS_PRIMITIVE.then_some(digits)
    }

    __stored!(read_as_text);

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
        #[doc(hidden)]
        impl $(<$parameter: Width>)? Stored for $number {
            const IS_EXACT: bool = true;
            const IS_TEXT: bool = true;

            fn digits(&self) -> Option<impl Display> {
                Some(Digits::Exact(Fraction::of(self.to_ratio())))
            }

            __stored!(read_as_text);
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

/// What `impl_number!` expands to.
pub mod expansion {
    pub use serde::{Deserializer, Serializer};

    pub use super::fixed_point::{FixedDigits, read_fixed};
    pub use super::{FromText, Shown, Stored};
    pub use crate::text::Destination;
}
