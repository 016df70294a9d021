use core::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_str as from_json, to_string as to_json};
use unitful::prelude::*;

#[derive(Serialize, Deserialize)]
struct Row<Q> {
    field: Q,
}

/// `value` after a trip through each format.
fn trips<Q: Serialize + DeserializeOwned>(value: Q) -> [Q; 4] {
    let row = Row { field: value };
    let mut csv = csv::Writer::from_writer(Vec::new());
    csv.serialize(&row).unwrap();
    let csv = csv.into_inner().unwrap();
    let rows: [Row<Q>; 4] = [
        from_json(&to_json(&row).unwrap()).unwrap(),
        toml::from_str(&toml::to_string(&row).unwrap()).unwrap(),
        csv::Reader::from_reader(&csv[..]).deserialize().next().unwrap().unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&row).unwrap()).unwrap(),
    ];
    rows.map(|row| row.field)
}

/// Compares what `Debug` prints, which has the unit too.
fn assert_returns<Q: Serialize + DeserializeOwned + Debug>(value: Q) {
    let expected = format!("{value:?}");
    for back in trips(value) {
        assert_eq!(format!("{back:?}"), expected);
    }
}

fn refusal<Q: DeserializeOwned + Debug>(json: &str) -> String {
    from_json::<Q>(json).unwrap_err().to_string()
}

unit! { Smoot = "67 in", symbol = "smoot", prefixes }
dimension! { Money, base = Dollar, symbol = "USD", prefixes }

macro_rules! floats {
    ($test:ident, $float:ident, $random:ident) => {
        #[test]
        fn $test() {
            fn check<U: Units>(units: U, x: $float) {
                for back in trips(Quantity::new(x, units)) {
                    assert_eq!(back.value().to_bits(), x.to_bits(), "{x:?} {units}");
                }
            }
            let edges = [0.0, 0.1, 1e-7, 1e20, 1e21, $float::from_bits(1), $float::MAX];
            let mut rng = fastrand::Rng::with_seed(1);
            let random = [(); 100].map(|()| $float::from_bits(rng.$random(..)));
            let random = random.into_iter().filter(|x| !x.is_nan());
            let numbers = edges.into_iter().chain([$float::INFINITY, $float::NAN]).chain(random);
            for x in numbers.flat_map(|x| [x, -x]) {
                check(u!("eV/Hz^(1/2)"), x);
                check(NoUnits, x);
                check(u!("°"), x);
                check(u!("°F"), x);
                check(u!("dBm"), x);
                check(u!("dB"), x);
                check(u!("{Dollar}/k{Smoot}"), x);
                for back in trips(DynQuantity::new(x, u!("°C"))) {
                    assert_eq!(back.value().to_bits(), x.to_bits());
                }
                for back in trips(DimensionedQuantity::from(u!("ft") * x)) {
                    assert_eq!(back.value().to_bits(), x.to_bits());
                }
            }
        }
    };
}

floats!(doubles_keep_their_bits, f64, u64);
floats!(singles_keep_their_bits, f32, u32);

#[test]
fn exact_numbers_return() {
    macro_rules! check {
        ($($integer:ident)*) => {$(
            for x in [$integer::MIN, 0, $integer::MAX] {
                assert_returns(u!("km") * x);
                assert_returns(NoUnits * x);
                assert_returns(u!("dBm") * x);
                assert_returns(u!("°F") * Ratio::new_raw(x | 1, 2));
                assert_returns(u!("1/s") * Ratio::new(1, $integer::MAX));
            }
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn run_time_types_keep_their_units() {
    assert_returns(uparse("9.81 ft/s^2").unwrap());
    assert_returns(DynQuantity::from(2.0));
    assert_returns(DimensionedQuantity::from(3 * u!("k{Dollar}")));
    assert_returns(Some(DynUnits::default()));
    assert_returns(DynUnits::from(u!("kW hr")));
    assert_returns(None::<Qty<u!("m")>>);
    assert_returns(Some(5.0 * u!("%")));
}

#[test]
fn reading_converts() {
    assert_eq!(from_json::<Qty<u!("m")>>(r#""6 ft 9 in""#).unwrap().value(), 2.0574);
    assert_eq!(from_json::<Qty<u!("m"), u16>>(r#""1.5 \u006bm""#).unwrap().value(), 1500);
    assert_eq!(from_json::<Qty<u!("°C")>>(r#"[212, "°F"]"#).unwrap().value(), 100.0);
    let bytes = postcard::to_allocvec(&(1.0 * u!("W"))).unwrap();
    assert_eq!(postcard::from_bytes::<Qty<u!("dBm")>>(&bytes).unwrap().value(), 30.0);
    assert_eq!(postcard::from_bytes::<DynQuantity>(&bytes).unwrap().to_string(), "1 W");
    assert!(postcard::from_bytes::<Qty<u!("J")>>(&bytes).is_err());
}

#[test]
fn reading_refuses_with_a_reason() {
    type Meters = Qty<u!("m"), i32>;
    for bare in ["5", "5.5", r#""5""#] {
        assert!(refusal::<Meters>(bare).contains("unit is missing"));
        assert!(refusal::<Qty<u!("rad")>>(bare).contains("unit is missing"));
        assert!(refusal::<DimensionedQuantity<f64, LengthDim>>(bare).contains("unit is missing"));
    }
    for (json, reason) in [
        (r#""5 s""#, "dimension"),
        (r#"[5, "s"]"#, "dimension"),
        (r#""1 mm""#, "exact"),
        (r#"[1, "mm"]"#, "exact"),
        (r#"[2000000000, "km"]"#, "range"),
        (r#""5 metr""#, "unknown unit"),
        ("[5]", "length"),
        ("null", "5 km"),
    ] {
        assert!(refusal::<Meters>(json).contains(reason), "{json}");
    }
    assert!(refusal::<Qty<u!("m"), Ratio<i32>>>(r#"[[1, 0], "m"]"#).contains("zero"));
    assert!(refusal::<DynQuantity>(r#""3 smoot""#).contains("unknown unit"));
    assert!(from_json::<Meters>(r#"[5, "m", 1]"#).is_err());
    assert!(toml::from_str::<Row<Meters>>(r#"field = [5, "m", 1]"#).is_err());
}

#[test]
fn flattened_fields_and_untagged_enums_work() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Limit {
        Distance(Qty<u!("m")>),
        Time(Qty<u!("s")>),
        Count(Qty<NoUnits, u8>),
    }
    #[derive(Serialize, Deserialize)]
    struct Outer {
        #[serde(flatten)]
        inner: Row<Option<Limit>>,
    }

    let mut csv = csv::Reader::from_reader("field\n2 km\n1 min\n7\n".as_bytes());
    let limits: Vec<_> = csv.deserialize().map(|row: csv::Result<Outer>| row.unwrap()).collect();
    assert_eq!(to_json(&limits).unwrap(), r#"[{"field":"2000 m"},{"field":"60 s"},{"field":"7"}]"#);
    let outer: Outer = from_json(r#"{"field": [2, "min"]}"#).unwrap();
    assert_eq!(outer.inner.field, Some(Limit::Time(120.0 * u!("s"))));
}

#[test]
fn a_generic_struct_derives_both_traits() {
    type Meters = u!("m");
    #[derive(Serialize, Deserialize)]
    struct Rod<T: Real> {
        length: Qty<Meters, T>,
    }
    let rod: Rod<f32> = from_json(r#"{"length": "10 cm"}"#).unwrap();
    assert_eq!(to_json(&rod).unwrap(), r#"{"length":"0.1 m"}"#);
}

#[test]
fn bare_fields_hold_numbers() {
    #[derive(Serialize, Deserialize)]
    struct Report {
        #[serde(with = "unitful::serde::bare")]
        wind: Qty<u!("km/hr")>,
        #[serde(with = "unitful::serde::bare::option")]
        gust: Option<Qty<u!("km/hr"), u8>>,
    }
    let json = r#"{"wind":18.0,"gust":40}"#;
    let report: Report = from_json(json).unwrap();
    assert_eq!(report.wind, 5.0 * u!("m/s"));
    assert_eq!(to_json(&report).unwrap(), json);
}

#[cfg(feature = "num-complex")]
#[test]
fn complex_numbers_are_pairs() {
    use num_complex::{Complex64, c64};
    assert_eq!(to_json(&(u!("Ω") * c64(3.0, -4.0))).unwrap(), r#"[[3.0,-4.0],"Ω"]"#);
    let wave: Qty<u!("°F"), Complex64> = from_json(r#"[[100, 5], "°C"]"#).unwrap();
    assert_eq!(wave.value(), c64(212.0, 9.0));
    assert!(from_json::<Qty<u!("dBV"), Complex64>>(r#"[[1, 1], "V"]"#).is_err());
    assert!(refusal::<Qty<u!("V"), Complex64>>(r#""5 V""#).contains("pair"));
}

#[cfg(feature = "nalgebra")]
#[test]
fn vectors_are_pairs() {
    let arm: Qty<u!("m"), nalgebra::Vector2<f64>> = from_json(r#"[[50, 25], "cm"]"#).unwrap();
    assert_eq!(to_json(&arm).unwrap(), r#"[[0.5,0.25],"m"]"#);
}

#[cfg(feature = "ndarray")]
#[test]
fn arrays_are_pairs() {
    let bytes = postcard::to_allocvec(&(u!("V") * ndarray::array![1, 2]).view()).unwrap();
    let volts: Qty<u!("mV"), ndarray::Array1<i32>> = postcard::from_bytes(&bytes).unwrap();
    assert_eq!(to_json(&volts).unwrap(), r#"[{"v":1,"dim":[2],"data":[1000,2000]},"mV"]"#);
}
