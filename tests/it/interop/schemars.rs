use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use unitful::prelude::*;
use unitful::serde::Bare;

/// The schema of a type, after checking its `type` against what serde writes for `value`.
fn schema_of<Q: JsonSchema + Serialize + DeserializeOwned>(value: Q) -> Value {
    let schema = schema_for!(Q).to_value();
    let kind = match serde_json::to_value(value).unwrap() {
        Value::String(_) => "string",
        Value::Number(_) => "number",
        Value::Array(_) => "array",
        other => panic!("{other}"),
    };
    assert_eq!(schema["type"], kind);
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
        "A number and a unit of the dimension Velocity, such as \"5 km hr^-1\""
    );
    assert_eq!(schema_of(u!("°") * 90_u8)["examples"], json!(["5°"]));
    assert_eq!(schema_of(u!("hr") * Ratio::new(1, 2))["examples"], json!(["5 hr"]));
    assert_eq!(schema_of(2.0 * NoUnits)["examples"], json!(["5"]));
    assert_eq!(schema_of(DimensionedQuantity::from(1 * u!("ft")))["examples"], json!(["5 m"]));
    schema_of(uparse("3 W").unwrap());
    schema_of(DynUnits::from(u!("W")));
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
    let schema = schema_of(Bare(vec![u!("ms") * 20_u8]));
    assert_eq!(schema["items"]["maximum"], 255);
}
