//! Storing a value with its uncertainty.

use core::fmt::Display;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::number::{Digits, Stored};
use crate::describe::from_fn;
use crate::dynamic::DynQuantity;
use crate::text::{Destination, ParseError};
use crate::uncertainty::{Measured, parse};

/// Writes the tuple of the value and its uncertainty.
impl Serialize for Measured {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.nominal(), self.uncertainty()).serialize(serializer)
    }
}

/// Reads the tuple of a value and its uncertainty, which may not be negative or NaN.
impl<'de> Deserialize<'de> for Measured {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        match <(f64, f64)>::deserialize(deserializer)? {
            (value, uncertainty) if uncertainty >= 0.0 => Ok(Self::new(value, uncertainty)),
            (_, other) => Err(Error::custom(format_args!(
                "`{}` cannot be an uncertainty; write a number that is zero or more",
                Digits::Double(other)
            ))),
        }
    }
}

#[diagnostic::do_not_recommend]
impl Stored for Measured {
    const IS_TEXT: bool = true;

    fn digits(&self) -> Option<impl Display> {
        let [value, uncertainty] = [self.nominal(), self.uncertainty()].map(Digits::Double);
        Some(from_fn(move |f| write!(f, "({value} ± {uncertainty})")))
    }

    fn parse_own_forms(
        text: &str,
        destination: Destination,
    ) -> Option<Result<DynQuantity<Self>, ParseError>> {
        Some(parse(text, destination))
    }
}
