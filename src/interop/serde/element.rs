//! The text of an XML element, which reaches a visitor as a map of one entry.

use core::fmt::{self, Formatter};

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, Visitor};

/// Reads a key, and says whether it is one that XML crates give to the text.
pub struct IsTextKey;

impl Visitor<'_> for IsTextKey {
    type Value = bool;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<bool, E> {
        Ok(matches!(key, "$text" | "$value" | "#text"))
    }
}

impl<'de> DeserializeSeed<'de> for IsTextKey {
    type Value = bool;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<bool, De::Error> {
        deserializer.deserialize_identifier(self)
    }
}

/// Asks for a string on behalf of a visitor.
pub struct AsText<V>(pub V);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for AsText<V> {
    type Value = V::Value;

    fn deserialize<De: Deserializer<'de>>(self, deserializer: De) -> Result<V::Value, De::Error> {
        deserializer.deserialize_str(self.0)
    }
}
