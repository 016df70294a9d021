//! Serializing.

use serde::{Serialize, Serializer};

use super::number::Stored;
use crate::describe::{Printed, Terms, fmt_quantity, from_fn};
use crate::dynamic::{DimensionedQuantity, DynQuantity, DynUnits};
use crate::quantity::Quantity;
use crate::units::Units;

fn write<T: Stored + Serialize, S: Serializer>(
    value: &T,
    units: Terms<'_>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match value.digits() {
        Some(digits) if serializer.is_human_readable() => {
            serializer.collect_str(&from_fn(|f| fmt_quantity(&|f| write!(f, "{digits}"), units, f)))
        }
        _ => (value, UnitString(units)).serialize(serializer),
    }
}

struct UnitString<'a>(Terms<'a>);

impl Serialize for UnitString<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.iter().next() {
            Some(_) => serializer.collect_str(&Printed(self.0)),
            // No units print as nothing, which in CSV means `None`.
            None => serializer.serialize_str("1"),
        }
    }
}

/// Writes the [stored format](crate::guide::stored_format).
impl<T: Stored + Serialize, D, U: Units> Serialize for Quantity<T, D, U> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self.value_ref(), U::TERMS, serializer)
    }
}

/// Writes the [stored format](crate::guide::stored_format).
impl<T: Stored + Serialize, D> Serialize for DimensionedQuantity<T, D> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self.value_ref(), self.units().terms(), serializer)
    }
}

/// Writes the [stored format](crate::guide::stored_format).
impl<T: Stored + Serialize> Serialize for DynQuantity<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self.value_ref(), self.units().terms(), serializer)
    }
}

/// Writes the unit string of the [stored format](crate::guide::stored_format).
impl Serialize for DynUnits {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        UnitString(self.terms()).serialize(serializer)
    }
}
