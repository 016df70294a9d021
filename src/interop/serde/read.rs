//! Deserializing.
//!
//! A human-readable format is read with `deserialize_any`, so the visitors must accept more than
//! text. Under `flatten` and in an untagged enum, serde buffers the input and replays it as
//! human-readable. It may then be the pair of a binary format, or a dimensionless quantity that CSV
//! has taken for a number.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};
use unitful_syntax::Buffer;

use super::element::{TextVisitor, visit_entry};
use super::number::{Digits, FromText, Shown, Stored};
use crate::dimension::Dimension;
use crate::dynamic::{
    DimensionedQuantity, DynConvert, DynError, DynNumber, DynQuantity, DynUnits, Infinities,
};
use crate::quantity::Quantity;
use crate::tagged::{Tag, Tagged, TakesTag};
use crate::text::{Destination, ParseError};
use crate::units::Units;

/// One of the types of quantity, with the number `T`.
trait StoredInto<T>: FromText<T> {
    const DESTINATION: Destination;

    fn from_pair(pair: DynQuantity<T>) -> Result<Self, DynError>;
}

macro_rules! targets {
    ($([$($generics:tt)*] $target:ty: $destination:expr, $from_pair:expr;)*) => {$(
        impl<T, $($generics)*> FromText<T> for $target {
            fn from_text(text: &str) -> Result<Self, ParseError>
            where
                T: DynNumber,
            {
                text.parse()
            }
        }

        impl<T: DynConvert, $($generics)*> StoredInto<T> for $target {
            const DESTINATION: Destination = $destination;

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
    [D: Dimension, U: Units<Dim = D>] Quantity<T, D, U>: Destination::in_units::<U>(), in_own_units;
    [K: Tag, D: Dimension, U: Units<Dim = D> + TakesTag<K, D>] Tagged<K, Quantity<T, D, U>>:
        Destination::with_tag::<U, K>(), |pair| in_own_units(pair).map(Tagged::wrap);
    [D: Dimension] DimensionedQuantity<T, D>: Destination::of_dimension::<D>(), Self::try_from;
    [] DynQuantity<T>: Destination::ANY, Ok;
}

/// Converts only if it must, so that the number keeps every bit.
fn in_own_units<T: DynConvert, D, U: Units<Dim = D>>(
    pair: DynQuantity<T>,
) -> Result<Quantity<T, D, U>, DynError> {
    if pair.units() == U::VALUE {
        return Ok(Quantity::wrap(pair.value()));
    }
    Ok(Quantity::wrap(pair.converted(U::VALUE.into(), Infinities::OfSilence)?.value()))
}

/// Writes the methods of a visitor that turn an integer, or a map of one entry, back into text.
macro_rules! guesses_as_text {
    () => {
        guesses_as_text!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);

        fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
            visit_entry(self, map)
        }
    };
    ($($method:ident: $number:ty),*) => {$(
        fn $method<E: Error>(self, number: $number) -> Result<Self::Value, E> {
            self.visit_digits(text_of(number).as_str())
        }
    )*};
}

fn text_of(number: impl Display) -> Buffer<48> {
    Buffer::printed(&number)
}

/// Rewrites `3 ° N` as `3 °*N`, and likewise for `S` and `W`. The parser refuses the first form as a
/// bearing, but release 0.1.0 stored an angle times newtons, siemens or watts in that way.
#[inline]
fn as_product(text: &str) -> Option<Buffer<128>> {
    let (start, letter) = text.rsplit_once(' ')?;
    let number = start.strip_suffix(['°', '′', '″'])?;
    let is_stored = matches!(letter, "N" | "S" | "W")
        && number.find(' ') == number.len().checked_sub(1)
        && text.len() <= 128;
    is_stored.then(|| Buffer::printed(&format_args!("{start}*{letter}")))
}

struct QuantityVisitor<Q, T>(PhantomData<(Q, T)>);

impl<'de, Q: StoredInto<T>, T: Stored + Deserialize<'de>> TextVisitor<'de>
    for QuantityVisitor<Q, T>
{
    fn visit_digits<E: Error>(self, digits: &str) -> Result<Q, E> {
        self.visit_str(digits)
    }
}

impl<Q, T: Stored> QuantityVisitor<Q, T> {
    /// The text of a float, unless `T` is exact and the format may have rounded what was written.
    fn text_of_float<E: Error>(digits: Digits) -> Result<Buffer<48>, E> {
        if T::IS_EXACT {
            digits.check_exact()?;
        }
        Ok(text_of(digits))
    }
}

impl<'de, Q: StoredInto<T>, T: Stored + Deserialize<'de>> Visitor<'de> for QuantityVisitor<Q, T> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity: text such as \"5 km\", or the pair of a number and a unit")
    }

    guesses_as_text!();

    fn visit_f32<E: Error>(self, number: f32) -> Result<Q, E> {
        self.visit_str(Self::text_of_float(Digits::Single(number))?.as_str())
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Q, E> {
        self.visit_str(Self::text_of_float(Digits::Double(number))?.as_str())
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Q, E> {
        if let Some(pair) = T::parse_own_forms(text, Q::DESTINATION) {
            return Q::from_pair(pair.map_err(E::custom)?).map_err(E::custom);
        }
        if let Some(units) = Q::DESTINATION.units_missing_from(text) {
            let number = text_of(text.trim());
            let number = number.as_str();
            return Err(E::custom(format_args!(
                "the unit is missing after `{number}`; write a string such as \"{number} {}\"",
                units.pretty()
            )));
        }
        let product = as_product(text);
        match T::parse(product.as_ref().map_or(text, Buffer::as_str)) {
            Some(result) => result.map_err(E::custom),
            None => Err(E::invalid_type(
                Unexpected::Str(text_of(text).as_str()),
                &"the pair of a value and a unit",
            )),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Q, A::Error> {
        let value = pair.next_element_seed(NumberOfPair::<T>(PhantomData))?;
        let value = value.ok_or_else(|| Error::invalid_length(0, &self))?;
        let shown = Shown(&value);
        let units = UnitsVisitor { destination: Q::DESTINATION, after: Some(&shown) };
        let units = pair.next_element_seed(units)?;
        let units = units.ok_or_else(|| Error::invalid_length(1, &self))?;
        // Not every format objects to elements that are left over. JSON does, and gives no hint.
        if let Some(extra @ 1..) = pair.size_hint() {
            return Err(Error::invalid_length(extra.saturating_add(2), &self));
        }
        let pair = T::scalar_form(DynQuantity::new(value, units), Q::DESTINATION)
            .map_err(Error::custom)?;
        Q::from_pair(pair).map_err(Error::custom)
    }
}

struct NumberOfPair<T>(PhantomData<T>);

impl<'de, T: Stored + Deserialize<'de>> DeserializeSeed<'de> for NumberOfPair<T> {
    type Value = T;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<T, De::Error> {
        T::read(deserializer)
    }
}

/// Reads a unit string. In a pair, `after` is the number before it, which errors quote.
struct UnitsVisitor<'a> {
    destination: Destination,
    after: Option<&'a dyn Display>,
}

impl TextVisitor<'_> for UnitsVisitor<'_> {
    /// A number such as `0.001` can be a unit, but the pair `[5, 3]` is more likely two values.
    fn visit_digits<E: Error>(self, text: &str) -> Result<DynUnits, E> {
        if self.after.is_some() && text != "1" {
            return Err(E::invalid_type(Unexpected::Other("a second number"), &self));
        }
        self.visit_str(text)
    }
}

impl<'de> Visitor<'de> for UnitsVisitor<'_> {
    type Value = DynUnits;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a unit, such as \"km\"")
    }

    guesses_as_text!();

    fn visit_f64<E: Error>(self, number: f64) -> Result<DynUnits, E> {
        self.visit_digits(text_of(Digits::Double(number)).as_str())
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<DynUnits, E> {
        let product = as_product(text);
        let text = product.as_ref().map_or(text, Buffer::as_str);
        match self.after {
            Some(number) => self.destination.units_after(number, text),
            None => text.parse(),
        }
        .map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for UnitsVisitor<'_> {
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
        UnitsVisitor { destination: Destination::ANY, after: None }.deserialize(deserializer)
    }
}
