//! serde, with `rust_decimal/serde-float` and `serde_json/arbitrary_precision`.

use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json::from_str;
use unitful::prelude::*;

type Km = Qty<u!("km"), Decimal>;

const LONG: &str = "0.1234567890123456789012345678";

#[test]
fn both_features_are_on() {
    assert_eq!(serde_json::to_string(&Decimal::new(15, 1)).unwrap(), "1.5");
    assert_eq!(from_str::<serde_json::Number>(LONG).unwrap().to_string(), LONG);
}

#[test]
fn a_decimal_pair_has_the_same_bytes_as_without_the_feature() {
    for digits in ["1.5", LONG, "-79228162514264337593543950335"] {
        let length: Km = digits.parse::<Decimal>().unwrap() * u!("km");
        let bytes = postcard::to_allocvec(&length).unwrap();
        assert_eq!(bytes, postcard::to_allocvec(&(digits, "km")).unwrap());
        assert_eq!(postcard::from_bytes::<Km>(&bytes).unwrap(), length);
        assert_eq!(from_str::<Km>(&serde_json::to_string(&length).unwrap()).unwrap(), length);
    }
}

#[test]
fn a_decimal_keeps_every_digit_of_a_json_number() {
    assert_eq!(from_str::<Km>(&format!(r#"[{LONG}, "km"]"#)).unwrap().value().to_string(), LONG);
    assert_eq!(from_str::<Km>(r#"[1.5e3, "m"]"#).unwrap().value(), Decimal::new(15, 1));
    assert_eq!(from_str::<Qty<NoUnits, Decimal>>(LONG).unwrap().value().to_string(), LONG);
}

#[test]
fn a_bare_fraction_is_read() {
    assert_eq!(from_str::<Qty<NoUnits>>("0.5").unwrap().value(), 0.5);
    assert_eq!(from_str::<unitful::si::f32::Angle>("-2.5e-1").unwrap().value(), -0.25);
    assert_eq!(from_str::<Qty<NoUnits, Ratio<i64>>>("0.125").unwrap().value(), Ratio::new(1, 8));
    assert_eq!(from_str::<DynQuantity>("1e30").unwrap().value(), 1e30);
    assert_eq!(from_str::<DynUnits>("0.001").unwrap(), "0.001".parse::<DynUnits>().unwrap());
    assert_eq!(from_str::<Qty<u!("m")>>(r#"[1.5, "km"]"#).unwrap().value(), 1500.0);

    #[derive(Deserialize)]
    struct Flattened {
        #[serde(flatten)]
        rest: std::collections::BTreeMap<String, Qty<NoUnits>>,
    }
    assert_eq!(from_str::<Flattened>(r#"{"share": 0.5}"#).unwrap().rest["share"].value(), 0.5);
}

#[test]
fn a_number_is_still_no_unit() {
    let error = from_str::<Qty<u!("m")>>("0.5").unwrap_err().to_string();
    assert!(error.contains("the unit is missing after `0.5`"), "{error}");
    let error = from_str::<DynQuantity>("[5, 0.5]").unwrap_err().to_string();
    assert!(error.contains("a second number"), "{error}");
    assert!(from_str::<Qty<NoUnits>>(r#"{"value": 0.5}"#).is_err());
}
