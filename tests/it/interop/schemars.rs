//! JSON schemas. serde is the oracle: a schema allows the forms that serde reads or writes.

use std::collections::VecDeque;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use unitful::prelude::*;
use unitful::serde::Bare;

/// Whether `schema` allows the type of `value`, and its length if it is an array.
fn allows(schema: &Value, value: &Value) -> bool {
    if let Some(forms) = schema["anyOf"].as_array() {
        return forms.iter().any(|form| allows(form, value));
    }
    match value {
        Value::String(_) => schema["type"] == "string",
        Value::Number(_) => schema["type"] == "number",
        Value::Array(items) => {
            let limit = |key, default| schema[key].as_u64().unwrap_or(default);
            let lengths = limit("minItems", 0)..=limit("maxItems", u64::MAX);
            schema["type"] == "array" && lengths.contains(&(items.len() as u64))
        }
        _ => false,
    }
}

/// The schema of a type, after checking it against what serde writes for `value`.
fn schema_of<Q: JsonSchema + Serialize + DeserializeOwned>(value: Q) -> Value {
    let (schema, written) = (schema_for!(Q).to_value(), serde_json::to_value(value).unwrap());
    let for_writing = SchemaSettings::default().for_serialize().into_generator();
    let for_writing = for_writing.into_root_schema_for::<Q>().to_value();
    assert!(allows(&schema, &written) && allows(&for_writing, &written), "{schema}");
    assert!(for_writing["type"].is_string(), "{for_writing}");
    for example in schema["examples"].as_array().into_iter().flatten() {
        assert!(serde_json::from_value::<Q>(example.clone()).is_ok(), "{example}");
    }
    schema
}

#[test]
fn a_quantity_is_text_that_names_its_dimension() {
    let schema = schema_of(1.5 * u!("km/hr"));
    assert_eq!(
        schema["description"],
        "A number and a unit of the dimension Velocity, such as \"5 km/h\""
    );
    assert_eq!(schema_of(u!("°") * 90_u8)["examples"], json!(["5°"]));
    assert_eq!(schema_of(u!("hr") * Ratio::new(1, 2))["examples"], json!(["5 h"]));
    assert_eq!(schema_of(unitful::si::f64::Pressure::ZERO)["examples"], json!(["5 Pa"]));
    schema_of(unitful::si::f64::Torque::ZERO);
    schema_of(unitful::si::f64::AngularVelocity::ZERO);
    assert_eq!(schema_of(2.0 * NoUnits)["examples"], json!(["5"]));
    assert_eq!(schema_of(DimensionedQuantity::from(1 * u!("ft")))["examples"], json!(["5 m"]));
    schema_of(uparse("3 W").unwrap());
    schema_of(DynUnits::from(u!("W")));
}

#[test]
fn a_schema_allows_the_forms_that_serde_reads() {
    fn agree<Q: JsonSchema + DeserializeOwned>(unit: &str) {
        let schema = schema_for!(Q).to_value();
        let text = json!(format!("5 {unit}"));
        for form in [text, json!([5, unit]), json!(5), json!([5]), json!([5, unit, 1]), json!(null)]
        {
            let is_read = serde_json::from_value::<Q>(form.clone()).is_ok();
            assert_eq!(allows(&schema, &form), is_read, "{form} in {schema}");
        }
    }
    agree::<Qty<u!("m")>>("km");
    agree::<Qty<u!("%"), i32>>("%");
    agree::<Qty<NoUnits>>("%");
    agree::<unitful::si::f64::Angle>("°");
    agree::<DimensionedQuantity<f64, LengthDim>>("km");
    agree::<DynQuantity>("km");
}

#[cfg(feature = "num-complex")]
#[test]
fn a_compound_number_makes_a_pair() {
    let schema = schema_of(u!("Ω") * num_complex::c64(3.0, 4.0));
    assert_eq!(schema["prefixItems"][1]["type"], "string");
    assert_eq!(schema["maxItems"], 2);
}

#[test]
fn a_bare_quantity_is_its_number() {
    assert_eq!(schema_of(Bare(1.5 * u!("km")))["description"], "In km");
    let time = u!("ms") * 20_u8;
    assert_eq!(schema_of(Bare(vec![time]))["items"]["maximum"], 255);
    assert_eq!(schema_of(Bare(Box::new(VecDeque::from([time]))))["items"]["maximum"], 255);
    assert_eq!(schema_of(Bare(Box::<[_]>::from([time])))["items"]["maximum"], 255);
}
