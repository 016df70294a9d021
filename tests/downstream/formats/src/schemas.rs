//! The derive of schemars, beside that of serde.

use schemars::{JsonSchema, schema_for};
use serde::Deserialize;
use serde_json::json;
use unitful::prelude::*;
use unitful::serde::Bare;

type Km = Qty<u!("km")>;

#[test]
fn a_field_is_required_only_if_serde_needs_it() {
    #[derive(Deserialize, JsonSchema)]
    #[allow(dead_code)]
    struct Trip {
        length: Km,
        climb: Bare<Km>,
        detour: Option<Km>,
        toll_road: Bare<Option<Km>>,
        ferry: Bare<Box<Option<Km>>>,
        #[serde(default, with = "unitful::serde::bare")]
        #[schemars(with = "Bare<Option<Km>>")]
        tunnel: Option<Km>,
    }

    let whole = json!({"length": "5 km", "climb": 1, "detour": "1 km", "toll_road": 2, "ferry": 3, "tunnel": 4});
    let schema = schema_for!(Trip).to_value();
    for field in whole.as_object().unwrap().keys() {
        let mut rest = whole.clone();
        rest.as_object_mut().unwrap().remove(field);
        let is_required = schema["required"].as_array().unwrap().contains(&json!(field));
        assert_eq!(is_required, serde_json::from_value::<Trip>(rest).is_err(), "{field}");
    }
    assert_eq!(schema["required"], json!(["length", "climb"]));
}
