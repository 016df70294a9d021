//! JSON schemas of what serde writes.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::serde::{Bare, Stored};
use crate::dimension::Dimension;
use crate::dynamic::{DimensionedQuantity, DynDimension, DynQuantity, DynUnits};
use crate::quantity::Quantity;
use crate::units::Units;

/// A schema that stands in place, since a description of the units is all that sets it apart.
macro_rules! inline_schema {
    ($([$($generics:tt)*] $type:ty as $name:literal, |$generator:pat_param| $schema:expr;)*) => {$(
        /// Describes the [stored format](crate::guide::stored_format). The
        /// [guide](crate::guide::other_crates#schemars) has an example.
        impl<$($generics)*> JsonSchema for $type {
            #[inline]
            fn inline_schema() -> bool {
                true
            }

            #[inline]
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            #[inline]
            fn schema_id() -> Cow<'static, str> {
                type_name::<Self>().into()
            }

            #[inline]
            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

inline_schema! {
    [T: Stored, D, U: Units] Quantity<T, D, U> as "Quantity",
        |_| quantity(T::IS_TEXT, Some(U::VALUE.into()));
    [T: Stored, D: Dimension] DimensionedQuantity<T, D> as "DimensionedQuantity",
        |_| quantity(T::IS_TEXT, Some(DimensionedQuantity::<u8, D>::default().units()));
    [T: Stored] DynQuantity<T> as "DynQuantity", |_| quantity(T::IS_TEXT, None);
    [] DynUnits as "DynUnits", |_| units();
    [Q: BareSchema] Bare<Q> as "Bare", |generator| Q::bare_schema(generator);
}

#[inline]
fn units() -> Schema {
    json_schema!({"type": "string", "description": "A unit, such as \"km/hr\""})
}

/// Text or a pair, in any units of the dimension of `example`.
#[inline]
fn quantity(is_text: bool, example: Option<DynUnits>) -> Schema {
    let dimension = example.map(|units| units.dimension());
    let unit = match dimension.map(DynDimension::label) {
        Some(label) => format!("a unit of the dimension {label}"),
        None => String::from("a unit"),
    };
    if !is_text {
        return json_schema!({
            "type": "array",
            "description": format!("A value and {unit}"),
            "prefixItems": [true, units()],
            "minItems": 2,
            "maxItems": 2,
        });
    }
    let text = example.map_or("5 km".into(), |units| DynQuantity::new(5, units).to_string());
    json_schema!({
        "type": "string",
        "description": format!("A number and {unit}, such as \"{text}\""),
        "examples": [text],
    })
}

/// The schema of what `bare` writes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no schema as bare numbers",
    note = "put `Bare` around the quantity itself, as in `VecDeque<Bare<Q>>`; its number type needs `JsonSchema`"
)]
pub trait BareSchema {
    fn bare_schema(generator: &mut SchemaGenerator) -> Schema;
}

impl<T: JsonSchema, D, U: Units> BareSchema for Quantity<T, D, U> {
    fn bare_schema(generator: &mut SchemaGenerator) -> Schema {
        let (mut schema, units) = (T::json_schema(generator), U::VALUE);
        if U::TERMS.iter().next().is_some() {
            schema.insert("description".into(), format!("In {units}").into());
        }
        schema
    }
}

macro_rules! holders {
    ($([$($generics:tt)*] $holder:ty => $wrapped:ty;)*) => {$(
        impl<Q: BareSchema, $($generics)*> BareSchema for $holder
        where
            $wrapped: JsonSchema,
        {
            fn bare_schema(generator: &mut SchemaGenerator) -> Schema {
                <$wrapped>::json_schema(generator)
            }
        }
    )*};
}

holders! {
    [] Option<Q> => Option<Bare<Q>>;
    [] Vec<Q> => Vec<Bare<Q>>;
    [const N: usize] [Q; N] => [Bare<Q>; N];
    [K] BTreeMap<K, Q> => BTreeMap<K, Bare<Q>>;
}

#[cfg(feature = "std")]
holders!([K, H] std::collections::HashMap<K, Q, H> => BTreeMap<K, Bare<Q>>;);
