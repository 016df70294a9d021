//! Stores a [`Quantity`] as its bare number, in the unit of its type.
//!
//! Use it where someone else fixes the format. Nothing records the unit, so changing the unit of
//! the field changes the meaning of all stored data.
//!
//! ```
//! use unitful::prelude::*;
//!
//! #[derive(serde::Deserialize)]
//! struct Report {
//!     #[serde(with = "unitful::serde::bare")]
//!     wind_kph: Qty<u!("km/hr")>,
//!     #[serde(default, with = "unitful::serde::bare::option")]
//!     gust_kph: Option<Qty<u!("km/hr")>>,
//! }
//!
//! let report: Report = serde_json::from_str(r#"{"wind_kph": 18}"#).unwrap();
//! assert_eq!(report.wind_kph, 5.0 * u!("m/s"));
//! assert!(report.gust_kph.is_none());
//! ```

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::quantity::Quantity;
use crate::units::Units;

/// Writes the number alone. The [module](self) has an example.
///
/// # Errors
///
/// If the serializer refuses the number.
pub fn serialize<T: Serialize, D, U, S: Serializer>(
    quantity: &Quantity<T, D, U>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    quantity.value_ref().serialize(serializer)
}

/// Reads a number, and gives it the units `U`. The [module](self) has an example.
///
/// # Errors
///
/// If the input is not a `T`.
pub fn deserialize<'de, T: Deserialize<'de>, D, U: Units<Dim = D>, De: Deserializer<'de>>(
    deserializer: De,
) -> Result<Quantity<T, D, U>, De::Error> {
    T::deserialize(deserializer).map(Quantity::wrap)
}

/// [`bare`](self) for an `Option` of a quantity. That module has an example.
pub mod option {
    use super::{Deserialize, Deserializer, Quantity, Serialize, Serializer, Units};

    /// Writes the number alone, if there is one.
    ///
    /// # Errors
    ///
    /// If the serializer refuses the number.
    pub fn serialize<T: Serialize, D, U, S: Serializer>(
        quantity: &Option<Quantity<T, D, U>>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        quantity.as_ref().map(Quantity::value_ref).serialize(serializer)
    }

    /// Reads an optional number, and gives it the units `U`.
    ///
    /// # Errors
    ///
    /// If the input is not an `Option<T>`.
    pub fn deserialize<'de, T: Deserialize<'de>, D, U: Units<Dim = D>, De: Deserializer<'de>>(
        deserializer: De,
    ) -> Result<Option<Quantity<T, D, U>>, De::Error> {
        Ok(Option::deserialize(deserializer)?.map(Quantity::wrap))
    }
}
