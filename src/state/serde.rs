//! Storing a matrix with the names and the units of its axes.
//!
//! The form is a struct with the fields `rows` and `columns`, each the text of a `Layout`, and
//! `values`, a sequence of rows. Neither direction needs an allocator.

use core::fmt::{self, Formatter, Write};
use core::marker::PhantomData;

use nalgebra::DimName;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{SerializeSeq, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::axis::Axis;
use super::float::{cast, with_float};
use super::layout::Layout;
use super::matrix::Matrix;
use crate::Real;

const NAME: &str = "Matrix";
const FIELDS: &[&str] = &["rows", "columns", "values"];

/// A number, which is stored as the `f32` or `f64` that it is.
struct Number<T>(T);

/// The text of an axis. Reading it only checks that the stored text is the same.
struct AxisText(&'static Layout);

/// A sequence of this length, with a function that gives each element.
struct Sequence<F>(usize, F);

impl<R: Axis, C: Axis> Serialize for Matrix<R, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let row = |i| Sequence(C::Size::DIM, move |j| Number(self.grid[(i, j)]));
        let mut fields = serializer.serialize_struct(NAME, FIELDS.len())?;
        fields.serialize_field(FIELDS[0], &AxisText(R::LAYOUT))?;
        fields.serialize_field(FIELDS[1], &AxisText(C::LAYOUT))?;
        fields.serialize_field(FIELDS[2], &Sequence(R::Size::DIM, row))?;
        fields.end()
    }
}

impl<T: Real> Serialize for Number<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        with_float!(F = T => cast::<T, F>(self.0).serialize(serializer))
    }
}

impl Serialize for AxisText {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

impl<F: Fn(usize) -> E, E: Serialize> Serialize for Sequence<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut sequence = serializer.serialize_seq(Some(self.0))?;
        (0..self.0).try_for_each(|index| sequence.serialize_element(&self.1(index)))?;
        sequence.end()
    }
}

impl<'de, R: Axis, C: Axis> Deserialize<'de> for Matrix<R, C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct(NAME, FIELDS, MatrixVisitor(PhantomData))
    }
}

struct MatrixVisitor<R, C>(PhantomData<(R, C)>);

impl<'de, R: Axis, C: Axis> Visitor<'de> for MatrixVisitor<R, C> {
    type Value = Matrix<R, C>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a matrix with `rows`, `columns` and `values`")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let missing = |index| de::Error::missing_field(FIELDS[index]);
        let mut matrix = Matrix::zeros();
        fields.next_element_seed(AxisText(R::LAYOUT))?.ok_or_else(|| missing(0))?;
        fields.next_element_seed(AxisText(C::LAYOUT))?.ok_or_else(|| missing(1))?;
        fields.next_element_seed(Values(&mut matrix, None))?.ok_or_else(|| missing(2))?;
        Ok(matrix)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut matrix, mut is_read) = (Matrix::zeros(), [false; FIELDS.len()]);
        while let Some(index) = fields.next_key_seed(FieldIndex)? {
            if core::mem::replace(&mut is_read[index], true) {
                return Err(de::Error::duplicate_field(FIELDS[index]));
            }
            match index {
                0 => fields.next_value_seed(AxisText(R::LAYOUT))?,
                1 => fields.next_value_seed(AxisText(C::LAYOUT))?,
                _ => fields.next_value_seed(Values(&mut matrix, None))?,
            }
        }
        match is_read.iter().position(|is_read| !is_read) {
            Some(index) => Err(de::Error::missing_field(FIELDS[index])),
            None => Ok(matrix),
        }
    }
}

/// Reads the name of a field as its index in `FIELDS`.
struct FieldIndex;

impl<'de> DeserializeSeed<'de> for FieldIndex {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for FieldIndex {
    type Value = usize;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("`rows`, `columns` or `values`")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<usize, E> {
        FIELDS.iter().position(|field| *field == name).ok_or_else(|| E::unknown_field(name, FIELDS))
    }

    fn visit_u64<E: de::Error>(self, index: u64) -> Result<usize, E> {
        let known = usize::try_from(index).ok().filter(|index| *index < FIELDS.len());
        known.ok_or_else(|| E::invalid_value(de::Unexpected::Unsigned(index), &self))
    }
}

impl<'de> DeserializeSeed<'de> for AxisText {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for AxisText {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "the axis `{}`", self.0)
    }

    fn visit_str<E: de::Error>(self, stored: &str) -> Result<(), E> {
        /// Takes what is written off the front of a text, and fails where the two differ.
        struct Rest<'a>(&'a str);

        impl Write for Rest<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
                Ok(())
            }
        }

        let mut rest = Rest(stored);
        if write!(rest, "{}", self.0).is_ok() && rest.0.is_empty() {
            Ok(())
        } else {
            Err(E::custom(format_args!("expected the axis `{}`, found `{stored}`", self.0)))
        }
    }
}

/// Reads all rows into a matrix, or the one row with this index.
struct Values<'a, R: Axis, C: Axis>(&'a mut Matrix<R, C>, Option<usize>);

impl<R: Axis, C: Axis> Values<'_, R, C> {
    fn length(&self) -> usize {
        if self.1.is_some() { C::Size::DIM } else { R::Size::DIM }
    }
}

impl<'de, R: Axis, C: Axis> DeserializeSeed<'de> for Values<'_, R, C> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, R: Axis, C: Axis> Visitor<'de> for Values<'_, R, C> {
    type Value = ();

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let elements = if self.1.is_some() { "numbers" } else { "rows" };
        write!(f, "a sequence of {} {elements}", self.length())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<(), A::Error> {
        for index in 0..self.length() {
            let element = match self.1 {
                None => elements.next_element_seed(Values(self.0, Some(index)))?,
                Some(row) => with_float!(F = R::Number => elements.next_element::<F>()?.map(cast))
                    .map(|number| self.0.grid[(row, index)] = number),
            };
            element.ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        let mut length = self.length();
        while elements.next_element::<IgnoredAny>()?.is_some() {
            length += 1;
        }
        if length == self.length() { Ok(()) } else { Err(de::Error::invalid_length(length, &self)) }
    }
}
