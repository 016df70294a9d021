//! Stores a [`Quantity`] as its bare number, in the unit of its type.
//!
//! Use it where someone else fixes the format. Nothing records the unit, so changing the unit of
//! the field changes the meaning of all stored data.
//!
//! The field may also hold quantities in an `Option`, a `Box`, an array, a `Vec`, a `VecDeque` or
//! the values of a `BTreeMap` or a `HashMap`, nested in any way. [`Bare`](super::Bare) serves every
//! other place.
//!
//! ```
//! use unitful::prelude::*;
//!
//! #[derive(serde::Deserialize)]
//! struct Report {
//!     #[serde(with = "unitful::serde::bare")]
//!     wind_kph: Qty<u!("km/hr")>,
//!     #[serde(default, with = "unitful::serde::bare")]
//!     gust_kph: Option<Qty<u!("km/hr")>>,
//!     #[serde(with = "unitful::serde::bare")]
//!     rain_mm: [Qty<u!("mm")>; 2],
//! }
//!
//! let report: Report = serde_json::from_str(r#"{"wind_kph": 18, "rain_mm": [0, 4]}"#).unwrap();
//! assert_eq!(report.wind_kph, 5.0 * u!("m/s"));
//! assert!(report.gust_kph.is_none());
//! assert_eq!(report.rain_mm[1].to_string(), "4 mm");
//! ```

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::argument::BareArgument;
use super::holders::{HolderOf, ReadBare};
use crate::quantity::Quantity;
use crate::units::Units;

/// Writes the numbers alone. The [module](self) has an example.
///
/// For one quantity, or anything that dereferences to one, `T`, `D` and `U` are its parameters.
///
/// # Errors
///
/// If the serializer refuses a number.
pub fn serialize<T, D, U, S: Serializer>(
    quantities: &(impl BareArgument<T, D, U> + ?Sized),
    serializer: S,
) -> Result<S::Ok, S::Error> {
    quantities.write_argument(serializer)
}

/// Reads numbers, and gives them the units of `Q`. The [module](self) has an example.
///
/// For one quantity, the number type `T` and the units `U` may be named in place of `Q`.
///
/// # Errors
///
/// If the input does not have the shape of `Q`, with its number type for each quantity.
pub fn deserialize<'de, T, Q, U, De: Deserializer<'de>>(deserializer: De) -> Result<Q, De::Error>
where
    Q: ReadBare<'de, Number = T, Units = U>,
    T: HolderOf<'de, U, Holder = Q>,
{
    Q::read_bare(deserializer)
}

/// [`bare`](self) for an `Option` of a quantity only. That module has an example.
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
