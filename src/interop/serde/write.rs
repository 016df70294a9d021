//! Serializing.

use serde::{Serialize, Serializer};

use super::number::Stored;
use crate::describe::{PrintsQuantities, from_fn};
use crate::dynamic::{DimensionedQuantity, DynQuantity, DynUnits};
use crate::quantity::Quantity;
use crate::tagged::Tagged;
use crate::units::{Spelled, Units};

fn write<T: Stored + Serialize, S: Serializer>(
    value: &T,
    units: impl PrintsQuantities,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match value.digits() {
        Some(digits) if serializer.is_human_readable() => {
            serializer.collect_str(&from_fn(|f| units.fmt_quantity(|f| write!(f, "{digits}"), f)))
        }
        _ => (NumberOfPair(value), UnitString(units)).serialize(serializer),
    }
}

struct NumberOfPair<'a, T>(&'a T);

impl<T: Stored + Serialize> Serialize for NumberOfPair<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write(serializer)
    }
}

struct UnitString<U>(U);

impl<U: PrintsQuantities> Serialize for UnitString<U> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.is_empty() {
            // An empty string would mean `None` in CSV.
            serializer.serialize_str("1")
        } else {
            serializer.collect_str(&from_fn(|f| self.0.fmt_units(f)))
        }
    }
}

/// Writes the [stored format](crate::guide::stored_format).
impl<T: Stored + Serialize, D, U: Units> Serialize for Quantity<T, D, U> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self.value_ref(), Spelled::<U::List>::VALUE, serializer)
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

/// Writes the [stored format](crate::guide::stored_format), which does not record the tag.
impl<K, Q: Serialize> Serialize for Tagged<K, Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.untagged_ref().serialize(serializer)
    }
}
