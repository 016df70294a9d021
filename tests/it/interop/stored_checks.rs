//! Every route into a quantity passes the same checks and the same limits.

use core::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_str as from_json, from_value, json};
use unitful::prelude::*;

fn refusal<Q: DeserializeOwned + Debug>(json: &str) -> String {
    from_json::<Q>(json).unwrap_err().to_string()
}

/// Reads one value as text, as a pair in JSON and as a binary pair, and returns what text gave.
fn by_every_route<Q: DeserializeOwned + Debug>(number: f64, units: &str) -> Result<String, String> {
    let shown = |value: Q| format!("{value:?}");
    let read = |json| from_value(json).map(shown).map_err(|error| error.to_string());
    let digits = serde_json::to_value(number * NoUnits).unwrap();
    let text = read(json!(format!("{} {units}", digits.as_str().unwrap())));
    assert_eq!(read(json!([number, units])), text);
    let bytes = postcard::to_allocvec(&(number, units)).unwrap();
    assert_eq!(postcard::from_bytes(&bytes).map(shown).ok(), text.clone().ok());
    text
}

#[test]
fn a_pair_gets_the_result_or_the_error_of_text() {
    let error = by_every_route::<Qty<u!("mm")>>(1e308, "km").unwrap_err();
    assert!(error.starts_with("`1e308 km` in `mm` is out of the range of `f64`"), "{error}");
    let error = by_every_route::<Qty<u!("dBm")>>(-1.0, "W").unwrap_err();
    assert!(error.starts_with("`-1 W` in `dBm` is no finite number"), "{error}");
    assert_eq!(by_every_route::<Qty<u!("dBm")>>(0.0, "W").unwrap(), "-inf dBm");
    assert!(by_every_route::<DimensionedQuantity<f64, PowerDim>>(4000.0, "dBm").is_err());

    for number in [0.0, -1.0, 0.1, 50.0, 4000.0, 1e308, -1e308, 5e-324] {
        for units in ["km", "W", "dBm", "°F", "%", "Hz", "rpm", "rad s^-1", "metr", "dBm/s"] {
            let _ = by_every_route::<Qty<u!("mm")>>(number, units);
            let _ = by_every_route::<Qty<u!("mW")>>(number, units);
            let _ = by_every_route::<Qty<u!("dBW")>>(number, units);
            let _ = by_every_route::<Qty<u!("°C")>>(number, units);
            let _ = by_every_route::<Qty<u!("ppm")>>(number, units);
            let _ = by_every_route::<Qty<u!("rpm")>>(number, units);
            let _ = by_every_route::<DimensionedQuantity<f64, PowerDim>>(number, units);
            let _ = by_every_route::<DynQuantity>(number, units);
        }
    }
}

#[test]
fn a_single_does_not_overflow_on_its_way_out_of_a_pair() {
    assert!(refusal::<Qty<u!("m"), f32>>(r#"[1e39, "m"]"#).contains("out of the range of `f32`"));
    assert_eq!(from_json::<Qty<u!("m"), f32>>(r#"[3, "km"]"#).unwrap().value(), 3000.0);
    assert_eq!(from_json::<Qty<u!("m"), f32>>(r#"[0.1, "m"]"#).unwrap().value(), 0.1);
}

#[test]
fn a_bare_number_is_refused_in_every_form() {
    let bytes = postcard::to_allocvec(&(50.0 * NoUnits)).unwrap();
    assert!(postcard::from_bytes::<Qty<u!("%")>>(&bytes).is_err());
    assert!(postcard::from_bytes::<Qty<u!("rad")>>(&bytes).is_err());
    assert_eq!(postcard::from_bytes::<Qty<NoUnits>>(&bytes).unwrap().value(), 50.0);

    let texts = ["1/2", "1,5", "1_000", "½", "10^3", "−5", "\u{feff}5 ", "∞", "1 234.5"];
    let pairs = [json!([50, "1"]), json!([50, ""]), json!([50, 1])];
    for bare in texts.map(|text| json!(text)).iter().chain(&pairs).map(ToString::to_string) {
        assert!(refusal::<Qty<u!("rad")>>(&bare).contains("unit is missing"), "{bare}");
        assert!(refusal::<Qty<u!("%")>>(&bare).contains("unit is missing"), "{bare}");
        assert!(refusal::<Qty<u!("m")>>(&bare).contains("unit is missing"), "{bare}");
        assert!(from_json::<Qty<NoUnits>>(&bare).is_ok(), "{bare}");
    }
}

#[test]
fn two_numbers_are_no_pair() {
    for pair in ["[5, 3]", "[5, 0.001]"] {
        assert!(refusal::<DynQuantity>(pair).contains("a second number"), "{pair}");
    }
    assert_eq!(from_json::<Qty<NoUnits>>(r#"[5, "1e-3"]"#).unwrap().value(), 0.005);
}

#[test]
fn long_text_gets_a_short_error() {
    let digits = "1".repeat(10_000_000);
    for value in [json!(digits), json!([1, digits])] {
        let error = from_value::<Qty<u!("m")>>(value).unwrap_err().to_string();
        assert!(error.len() < 200 && error.contains("1024"), "{}", &error[..error.len().min(200)]);
    }
    assert!(refusal::<Qty<u!("m")>>(&format!("\"{}\"", &digits[..1000])).len() < 200);
    #[cfg(feature = "num-complex")]
    {
        let error = from_value::<Qty<u!("V"), num_complex::Complex64>>(json!(digits)).unwrap_err();
        assert!(error.to_string().len() < 200);
    }
}

#[test]
fn an_exact_type_takes_no_number_that_the_format_has_rounded() {
    type Count = Qty<NoUnits, u128>;
    for rounded in ["18446744073709551617", "100000000000000000001", "9007199254740993.0"] {
        assert!(refusal::<Count>(rounded).contains("write it as a string"), "{rounded}");
    }
    assert_eq!(from_json::<Count>(r#""18446744073709551617""#).unwrap().value(), (1 << 64) + 1);
    assert_eq!(from_json::<Count>("18446744073709551615").unwrap().value(), u128::from(u64::MAX));
    assert_eq!(from_json::<Count>("2e15").unwrap().value(), 2_000_000_000_000_000);

    type Share = Qty<NoUnits, Ratio<i128>>;
    assert!(refusal::<Share>("0.1234567890123456789").contains("not exact"));
    assert_eq!(from_json::<Share>("0.1").unwrap().value(), Ratio::new(1, 10));
    assert_eq!(from_json::<Qty<NoUnits>>("18446744073709551617").unwrap().value(), 2f64.powi(64));
}

#[test]
fn xml_reads_what_it_writes() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Leg {
        #[serde(rename = "@climb")]
        climb: Qty<u!("m"), i32>,
        a: Qty<u!("km")>,
        share: Qty<NoUnits>,
        rest: Option<DynQuantity>,
        split: Vec<DimensionedQuantity<f64, TimeDim>>,
        units: DynUnits,
    }
    let xml = "<Leg climb=\"-3 m\"><a>5.5 km</a><share>0.5</share><rest>2 min</rest>\
               <split>1 hr</split><split>5 s</split><units>km hr^-1</units></Leg>";
    let leg: Leg = quick_xml::de::from_str(xml).unwrap();
    assert_eq!((leg.a.value(), leg.split.len()), (5.5, 2));
    assert_eq!(quick_xml::se::to_string(&leg).unwrap(), xml);

    let read = quick_xml::de::from_str::<Qty<u!("m")>>;
    assert_eq!(read("<a>\n  5.5 km\n</a>").unwrap().value(), 5500.0);
    for wrong in ["<a>5.5</a>", "<a/>", "<a unit=\"km\">5 m</a>", "<a>5 m<b>1 m</b></a>"] {
        assert!(read(wrong).is_err(), "{wrong}");
    }
    assert!(refusal::<Qty<u!("m")>>(r#"{"value": 5, "unit": "m"}"#).contains("5 km"));
}

#[test]
fn a_ratio_in_scientific_notation_parses_back() {
    type Hours = Qty<u!("hr"), Ratio<i128>>;
    assert_eq!("1.801e3/1.8e3 hr".parse::<Hours>().unwrap().value(), Ratio::new(1801, 1800));
    let mut rng = fastrand::Rng::with_seed(10);
    for _ in 0..500 {
        let mut term = || (rng.i128(..) >> rng.u32(20..127)) * 10_i128.pow(rng.u32(..5));
        let hours = u!("hr") * Ratio::new(term(), term().abs().max(1));
        for text in [format!("{hours:e}"), format!("{hours:+E}")] {
            assert_eq!(text.parse::<Hours>().unwrap().value(), hours.value(), "{text}");
        }
    }
    assert!("1e0/0e0 hr".parse::<Hours>().is_err());
}

#[cfg(all(feature = "nalgebra", feature = "std"))]
#[test]
fn a_vector_of_any_length_is_stored_and_checked() {
    type Millimeters = Qty<u!("mm"), nalgebra::DVector<f64>>;
    let stored = |x| u!("km") * nalgebra::DVector::from_vec(vec![1.5, x]);
    let json = serde_json::to_string(&stored(2.0)).unwrap();
    let bytes = postcard::to_allocvec(&stored(2.0)).unwrap();
    for back in [from_json::<Millimeters>(&json).unwrap(), postcard::from_bytes(&bytes).unwrap()] {
        assert_eq!(back.value().as_slice(), [1.5e6, 2e6]);
    }
    let huge = serde_json::to_string(&stored(1e308)).unwrap();
    assert!(refusal::<Millimeters>(&huge).contains("out of the range"));
}

#[cfg(feature = "nalgebra")]
#[test]
fn the_parts_of_a_pair_pass_the_checks_of_one_number() {
    type Levels = Qty<u!("dBm"), nalgebra::Vector2<f64>>;
    assert!(from_json::<Levels>(r#"[[1, -1], "W"]"#).is_err());
    let levels: Levels = from_json(r#"[[1, 0], "W"]"#).unwrap();
    assert_eq!(levels.value().as_slice(), [30.0, f64::NEG_INFINITY]);
    assert!(
        refusal::<Qty<u!("%"), nalgebra::Vector2<f64>>>(r#"[[1, 0], "1"]"#).contains("missing")
    );
}

#[test]
fn a_stored_product_that_looks_like_a_bearing_opens() {
    for stored in [r#""3 ° N""#, r#"[3.0, "° N"]"#] {
        let read: DynQuantity = serde_json::from_str(stored).unwrap();
        assert_eq!((read.value(), read.units()), (3.0, u!("°*N").into()), "{stored}");
    }
    for typed in [r#""33.9° S""#, r#"[33.9, "°S"]"#] {
        assert!(serde_json::from_str::<DynQuantity>(typed).is_err(), "{typed}");
    }
}
