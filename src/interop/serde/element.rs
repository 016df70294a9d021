//! Text that reaches a visitor as a map of one entry.
//!
//! XML crates offer the text of an element in that way, and so does serde_json offer the digits of a
//! number when some crate in the build turns on its feature `arbitrary_precision`.

use core::fmt::{self, Formatter};

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, Unexpected, Visitor};

/// A visitor of text, which may treat the digits of a number differently from a string.
pub trait TextVisitor<'de>: Visitor<'de> {
    fn visit_digits<E: Error>(self, digits: &str) -> Result<Self::Value, E>;
}

/// Gives `visitor` the text in `map`, and refuses any other map.
pub fn visit_entry<'de, V: TextVisitor<'de>, A: MapAccess<'de>>(
    visitor: V,
    mut map: A,
) -> Result<V::Value, A::Error> {
    let refusal = Error::invalid_type(Unexpected::Map, &visitor);
    let value = match map.next_key_seed(KeyVisitor)? {
        Some(Key::Text) => map.next_value_seed(AsText(visitor))?,
        Some(Key::Digits) => map.next_value_seed(AsText(AsDigits(visitor)))?,
        Some(Key::Other) | None => return Err(refusal),
    };
    if map.next_key_seed(KeyVisitor)?.is_some() { Err(refusal) } else { Ok(value) }
}

enum Key {
    Text,
    Digits,
    Other,
}

struct KeyVisitor;

impl Visitor<'_> for KeyVisitor {
    type Value = Key;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Key, E> {
        Ok(match key {
            "$text" | "$value" | "#text" => Key::Text,
            "$serde_json::private::Number" => Key::Digits,
            _ => Key::Other,
        })
    }
}

impl<'de> DeserializeSeed<'de> for KeyVisitor {
    type Value = Key;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<Key, De::Error> {
        deserializer.deserialize_identifier(self)
    }
}

/// Asks for a string on behalf of a visitor.
struct AsText<V>(V);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for AsText<V> {
    type Value = V::Value;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<V::Value, De::Error> {
        deserializer.deserialize_str(self.0)
    }
}

/// Passes a string on as the digits of a number.
struct AsDigits<V>(V);

impl<'de, V: TextVisitor<'de>> Visitor<'de> for AsDigits<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_str<E: Error>(self, digits: &str) -> Result<V::Value, E> {
        self.0.visit_digits(digits)
    }
}
