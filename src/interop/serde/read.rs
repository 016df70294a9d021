//! Deserializing.
//!
//! A human-readable format is asked for whatever it holds. Under `flatten` and in an untagged enum
//! serde replays buffered input as human-readable, whatever it came from: it may be a binary
//! format's pair, or the number that CSV took a dimensionless quantity for.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Error, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};
use unitful_syntax::Buffer;

use super::number::{Digits, FromText, Stored};
use crate::dimension::{Dimension, NoDimensions};
use crate::dynamic::{
    DimensionedQuantity, DynConvert, DynError, DynNumber, DynQuantity, DynUnits, ParseError,
    parse_own_units,
};
use crate::quantity::Quantity;
use crate::units::{NoUnits, Units};

/// One of the three types of quantity, with the number `T`.
trait Target<T>: FromText<T> {
    /// The units and the dimension whose symbols it knows besides the built-in ones.
    type Units: Units;
    type Dim: Dimension;

    fn from_pair(pair: DynQuantity<T>) -> Result<Self, DynError>;
}

macro_rules! targets {
    ($([$($generics:tt)*] $target:ty: $units:ty, $dimension:ty, $from_pair:expr;)*) => {$(
        impl<T, $($generics)*> FromText<T> for $target {
            fn from_text(text: &str) -> Result<Self, ParseError>
            where
                T: DynNumber,
            {
                text.parse()
            }
        }

        impl<T: DynConvert, $($generics)*> Target<T> for $target {
            type Units = $units;
            type Dim = $dimension;

            fn from_pair(pair: DynQuantity<T>) -> Result<Self, DynError> {
                $from_pair(pair)
            }
        }

        /// Reads the [stored format](crate::guide::stored_format).
        impl<'de, T: Stored + DynConvert + Deserialize<'de>, $($generics)*> Deserialize<'de> for $target {
            fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                let visitor = QuantityVisitor::<Self, T>(PhantomData);
                if deserializer.is_human_readable() {
                    deserializer.deserialize_any(visitor)
                } else {
                    deserializer.deserialize_tuple(2, visitor)
                }
            }
        }
    )*};
}

targets! {
    [D: Dimension, U: Units<Dim = D>] Quantity<T, D, U>: U, D, in_own_units;
    [D: Dimension] DimensionedQuantity<T, D>: NoUnits, D, Self::try_from;
    [] DynQuantity<T>: NoUnits, NoDimensions, Ok;
}

/// Converts only if it must, so that the number keeps every bit.
fn in_own_units<T: DynConvert, D, U: Units<Dim = D>>(
    pair: DynQuantity<T>,
) -> Result<Quantity<T, D, U>, DynError> {
    if pair.units() == U::VALUE { Ok(Quantity::wrap(pair.value())) } else { pair.try_into() }
}

/// Gives a visitor the text of each number that a format may have guessed.
macro_rules! numbers_as_text {
    () => {
        numbers_as_text!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);
        numbers_as_text!(visit_f32: f32 => Digits::Single, visit_f64: f64 => Digits::Double);
    };
    ($($method:ident: $number:ty $(=> $digits:path)?),*) => {$(
        fn $method<E: Error>(self, number: $number) -> Result<Self::Value, E> {
            self.visit_str(text_of($($digits)?(number)).as_str())
        }
    )*};
}

fn text_of(number: impl Display) -> Buffer<48> {
    Buffer::printed(&number)
}

struct QuantityVisitor<Q, T>(PhantomData<(Q, T)>);

impl<'de, Q: Target<T>, T: Stored + Deserialize<'de>> Visitor<'de> for QuantityVisitor<Q, T> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity: text such as \"5 km\", or the pair of a number and a unit")
    }

    numbers_as_text!();

    fn visit_str<E: Error>(self, text: &str) -> Result<Q, E> {
        // The parser alone would take a bare number for radians.
        if Q::Units::TERMS.iter().next().is_some() && text.trim().parse::<f64>().is_ok() {
            let units = Q::Units::VALUE;
            return Err(E::custom(format_args!(
                "the unit is missing after `{text}`; write a string such as \"{} {units}\"",
                text.trim()
            )));
        }
        match T::parse(text) {
            Some(result) => result.map_err(E::custom),
            None => Err(E::invalid_type(Unexpected::Str(text), &"the pair of a value and a unit")),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Q, A::Error> {
        let value = pair.next_element()?.ok_or_else(|| Error::invalid_length(0, &self))?;
        let units = pair.next_element_seed(UnitsVisitor(parse_own_units::<Q::Units, Q::Dim>))?;
        let units = units.ok_or_else(|| Error::invalid_length(1, &self))?;
        // Not every format objects to elements that are left over. JSON does, and knows no length.
        if let Some(extra @ 1..) = pair.size_hint() {
            return Err(Error::invalid_length(extra.saturating_add(2), &self));
        }
        Q::from_pair(DynQuantity::new(value, units)).map_err(Error::custom)
    }
}

/// Reads a unit string with this parser.
struct UnitsVisitor(fn(&str) -> Result<DynUnits, ParseError>);

impl Visitor<'_> for UnitsVisitor {
    type Value = DynUnits;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a unit, such as \"km\"")
    }

    numbers_as_text!();

    fn visit_str<E: Error>(self, text: &str) -> Result<DynUnits, E> {
        self.0(text).map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for UnitsVisitor {
    type Value = DynUnits;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<DynUnits, De::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(self)
        } else {
            deserializer.deserialize_str(self)
        }
    }
}

/// Reads a string of built-in units.
impl<'de> Deserialize<'de> for DynUnits {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        UnitsVisitor(str::parse).deserialize(deserializer)
    }
}
