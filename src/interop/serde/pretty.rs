//! Stores a quantity as people write it, in the [ASCII notation](crate::pretty::Pretty::ascii) with
//! every digit.
//!
//! Use it for files that people edit, and with a format such as `serde-json-core`, which has to be
//! asked for a string. A field without the attribute reads the same text.
//!
//! ```
//! use unitful::si::f64::*;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Motor {
//!     #[serde(with = "unitful::serde::pretty")]
//!     supply: ElectricPotential,
//!     #[serde(default, with = "unitful::serde::pretty")]
//!     stall: Option<Torque>,
//! }
//!
//! let motor: Motor = serde_json::from_str(r#"{"supply": "24 V", "stall": "500 mN m"}"#).unwrap();
//! assert_eq!(serde_json::to_string(&motor).unwrap(), r#"{"supply":"24 V","stall":"0.5 N*m"}"#);
//! ```
//!
//! Where the [stored format](crate::guide::stored_format) has a pair of a number and a unit, that
//! pair is kept: in a binary format, and for a number such as a vector, which text cannot hold.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use serde::de::{DeserializeOwned, Error, IntoDeserializer, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::sealed::AsText;
use super::Stored;
use crate::dynamic::{DimensionedQuantity, DynQuantity, DynUnits};
use crate::quantity::Quantity;
use crate::tagged::{Tag, Tagged};
use crate::units::Units;

/// Writes the text. The [module](self) has an example.
///
/// # Errors
///
/// If the serializer refuses it.
pub fn serialize<Q: Storable, S: Serializer>(value: &Q, serializer: S) -> Result<S::Ok, S::Error> {
    if Q::IS_TEXT && serializer.is_human_readable() {
        value.write_text(serializer)
    } else {
        value.serialize(serializer)
    }
}

/// Reads a string, in any notation and in any units of the dimension. The [module](self) has an
/// example.
///
/// # Errors
///
/// If the input is no string, or the string cannot be parsed into `Q`.
pub fn deserialize<'de, Q: Storable, De: Deserializer<'de>>(
    deserializer: De,
) -> Result<Q, De::Error> {
    if Q::IS_TEXT && deserializer.is_human_readable() {
        Q::read_text(deserializer)
    } else {
        Q::deserialize(deserializer)
    }
}

/// What this module stores: any type of quantity, [`DynUnits`], or an `Option` of one of those. This
/// trait is sealed. The [module](self) has an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be stored with `unitful::serde::pretty`",
    note = "it takes a quantity, `DynUnits` or an `Option` of one; for a collection, put the attribute on the field of a struct that wraps each quantity"
)]
pub trait Storable: AsText {}

mod sealed {
    use super::{DeserializeOwned, Deserializer, PhantomData, Serialize, Serializer, TextVisitor};

    pub trait AsText: Serialize + DeserializeOwned {
        const IS_TEXT: bool;

        fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;

        fn read_text<'de, De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
            deserializer.deserialize_str(TextVisitor(PhantomData))
        }
    }
}

macro_rules! quantities {
    ($([$($generics:tt)*] $quantity:ty;)*) => {$(
        impl<T: Stored + Clone + Display, $($generics)*> AsText for $quantity
        where
            Self: Serialize + DeserializeOwned,
        {
            const IS_TEXT: bool = T::IS_TEXT;

            fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(&self.pretty().ascii().with_every_digit())
            }
        }

        #[doc(hidden)]
        impl<T, $($generics)*> Storable for $quantity where Self: AsText {}
    )*};
}

quantities! {
    [D, U: Units] Quantity<T, D, U>;
    [K: Tag, D, U: Units] Tagged<K, Quantity<T, D, U>>;
    [D] DimensionedQuantity<T, D>;
    [] DynQuantity<T>;
}

impl AsText for DynUnits {
    const IS_TEXT: bool = true;

    fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.terms().pop() {
            // Units are equal only if their factors are, so base units must not get a name.
            Some(_) => serializer.collect_str(&self.pretty().as_written().ascii()),
            None => self.serialize(serializer),
        }
    }
}

impl Storable for DynUnits {}

impl<Q: Storable> AsText for Option<Q> {
    const IS_TEXT: bool = Q::IS_TEXT;

    fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Text).serialize(serializer)
    }

    fn read_text<'de, De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Text(value)| value))
    }
}

impl<Q: Storable> Storable for Option<Q> {}

/// The content of an `Option`.
struct Text<Q>(Q);

impl<Q: Storable> Serialize for Text<&Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write_text(serializer)
    }
}

impl<'de, Q: Storable> Deserialize<'de> for Text<Q> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Q::read_text(deserializer).map(Self)
    }
}

/// Passes a string to the `Deserialize` of `Q`, which has all the rules for reading.
struct TextVisitor<Q>(PhantomData<Q>);

impl<Q: DeserializeOwned> Visitor<'_> for TextVisitor<Q> {
    type Value = Q;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a string with a unit, such as \"5 km\"")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Q, E> {
        Q::deserialize(text.into_deserializer())
    }
}
