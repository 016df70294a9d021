//! JSON schemas of what serde reads and writes.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::serde::holders::Parameters;
use super::serde::{Bare, Stored};
use crate::dimension::Dimension;
use crate::dynamic::{DimensionedQuantity, DynDimension, DynQuantity, DynUnits};
use crate::quantity::Quantity;
use crate::tagged::Tagged;
use crate::units::{NoUnits, Units};

/// Implements `JsonSchema` inline. A named definition would need a name for each unit.
macro_rules! inline_schema {
    ($([$($generics:tt)*] $type:ty as $name:literal $(if $is_option:expr)?, |$generator:pat_param| $schema:expr;)*) => {$(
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

            // The derive asks this whether a field may be left out, and has no public way to be told.
            $(fn _schemars_private_is_option() -> bool {
                $is_option
            })?
        }
    )*};
}

inline_schema! {
    [T: Stored, D, U: Units] Quantity<T, D, U> as "Quantity",
        |generator| quantity(T::IS_TEXT, Some(U::VALUE.into()), generator);
    [T: Stored, D: Dimension] DimensionedQuantity<T, D> as "DimensionedQuantity", |generator| {
        quantity(T::IS_TEXT, Some(DimensionedQuantity::<u8, D>::default().units()), generator)
    };
    [T: Stored] DynQuantity<T> as "DynQuantity", |generator| quantity(T::IS_TEXT, None, generator);
    [] DynUnits as "DynUnits", |_| units();
    [Q: BareSchema] Bare<Q> as "Bare" if Q::IS_OPTION, |generator| Q::bare_schema(generator);
}

#[inline]
fn units() -> Schema {
    json_schema!({"type": "string", "description": "A unit, such as \"km/h\""})
}

/// A quantity in any units of the dimension of `example`.
///
/// A number that `is_text` is written as text. It is also read from a pair, and from a bare number
/// where the type needs no units.
#[inline]
fn quantity(is_text: bool, example: Option<DynUnits>, generator: &SchemaGenerator) -> Schema {
    let dimension = example.map(|units| units.dimension());
    let unit = match dimension.map(DynDimension::label) {
        Some(label) => format!("a unit of the dimension {label}"),
        None => String::from("a unit"),
    };
    let pair = json_schema!({
        "type": "array",
        "description": format!("A value and {unit}"),
        "prefixItems": [true, units()],
        "minItems": 2,
        "maxItems": 2,
    });
    if !is_text {
        return pair;
    }
    let text =
        example.map_or("5 km".into(), |units| DynQuantity::new(5, units).pretty().to_string());
    let mut schema = json_schema!({
        "description": format!("A number and {unit}, such as \"{text}\""),
        "examples": [text],
    });
    if generator.contract().is_serialize() {
        schema.insert("type".into(), "string".into());
    } else {
        let mut forms = Vec::from([json_schema!({"type": "string"}), pair]);
        if example.is_none_or(|units| units == NoUnits) {
            forms.push(json_schema!({"type": "number"}));
        }
        schema.insert("anyOf".into(), forms.into());
    }
    schema
}

/// A quantity, or a holder of quantities, for which [`Bare`] has a JSON schema. This trait is sealed.
///
/// The holders are those of [`bare`](crate::serde::bare), and the number type must be `JsonSchema`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::serde::Bare;
///
/// let schema = schemars::schema_for!(Bare<Vec<Qty<u!("km")>>>);
/// assert_eq!(schema.as_value()["items"]["description"], "In km");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no schema as bare numbers",
    note = "put `Bare` around the quantity itself, as in `VecDeque<Bare<Q>>`; its number type needs `JsonSchema`"
)]
pub trait BareSchema: Parameters {
    #[doc(hidden)]
    const IS_OPTION: bool = false;

    #[doc(hidden)]
    fn bare_schema(generator: &mut SchemaGenerator) -> Schema;
}

impl<T: JsonSchema, D, U: Units> BareSchema for Quantity<T, D, U> {
    fn bare_schema(generator: &mut SchemaGenerator) -> Schema {
        let (mut schema, units) = (T::json_schema(generator), U::VALUE);
        if U::TERMS.iter().next().is_some() {
            schema.insert(
                "description".into(),
                format!("In {}", DynUnits::from(units).pretty()).into(),
            );
        }
        schema
    }
}

macro_rules! holders {
    ($([$($generics:tt)*] $holder:ty => $wrapped:ty $(, optional if $is_option:expr)?;)*) => {$(
        impl<Q: BareSchema, $($generics)*> BareSchema for $holder
        where
            $wrapped: JsonSchema,
        {
            $(const IS_OPTION: bool = $is_option;)?

            fn bare_schema(generator: &mut SchemaGenerator) -> Schema {
                <$wrapped>::json_schema(generator)
            }
        }
    )*};
}

holders! {
    [] Option<Q> => Option<Bare<Q>>, optional if true;
    [] Box<Q> => Bare<Q>, optional if Q::IS_OPTION;
    [] Box<[Q]> => Vec<Bare<Q>>;
    [] VecDeque<Q> => Vec<Bare<Q>>;
    [] Vec<Q> => Vec<Bare<Q>>;
    [const N: usize] [Q; N] => [Bare<Q>; N];
    [K] BTreeMap<K, Q> => BTreeMap<K, Bare<Q>>;
}

#[cfg(feature = "std")]
holders!([K, H] std::collections::HashMap<K, Q, H> => BTreeMap<K, Bare<Q>>;);

impl<K, Q: JsonSchema> JsonSchema for Tagged<K, Q> {
    fn inline_schema() -> bool {
        Q::inline_schema()
    }

    fn schema_name() -> Cow<'static, str> {
        Q::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        Q::schema_id()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Q::json_schema(generator)
    }
}

impl<K, Q: BareSchema> BareSchema for Tagged<K, Q> {
    fn bare_schema(generator: &mut SchemaGenerator) -> Schema {
        Q::bare_schema(generator)
    }
}
