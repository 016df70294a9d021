//! `serde::pretty`.

use fastrand::Rng;
use serde::{Deserialize, Serialize};
use unitful::prelude::*;
use unitful::si::f64 as si;

macro_rules! record {
    ($name:ident $(, $attribute:meta)?) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        struct $name {
            $(#[$attribute])?
            supply: si::ElectricPotential,
            $(#[$attribute])?
            stall: Option<si::Torque>,
            $(#[$attribute])?
            room: Qty<u!("°C"), f32>,
            $(#[$attribute])?
            period: Qty<u!("μs"), Ratio<i64>>,
            $(#[$attribute])?
            any: DynQuantity<i32>,
            $(#[$attribute])?
            span: DimensionedQuantity<f64, AreaDim>,
            $(#[$attribute])?
            shown_in: DynUnits,
        }
    };
}

record!(Motor, serde(with = "unitful::serde::pretty"));
record!(PlainMotor);

const TEXT: &str = r#"{"supply":"1.2e-7 V","stall":"0.5 N*m","room":"20.1 degC","period":"1/3 us","any":"7 kohm","span":"2 ft^2","shown_in":"kg/(m*s^2)"}"#;

fn motor() -> Motor {
    Motor {
        supply: si::ElectricPotential::of(1.2e-7, u!("V")),
        stall: Some(si::Torque::of(0.5, u!("N m"))),
        room: u!("°C") * 20.1,
        period: Ratio::new(1, 3) * u!("μs"),
        any: (u!("kΩ") * 7).into(),
        span: (2.0 * u!("ft^2")).into(),
        shown_in: u!("kg/(m s^2)").into(),
    }
}

#[test]
fn serde_json_core_writes_and_reads_it() {
    let mut buffer = [0; 256];
    let len = serde_json_core::to_slice(&motor(), &mut buffer).unwrap();
    assert_eq!(std::str::from_utf8(&buffer[..len]), Ok(TEXT));
    assert_eq!(serde_json_core::from_str::<Motor>(TEXT).unwrap().0, motor());

    let without = TEXT.replace(r#""0.5 N*m""#, "null");
    assert_eq!(serde_json_core::from_str::<Motor>(&without).unwrap().0.stall, None);
    assert!(serde_json_core::from_str::<Motor>(&TEXT.replace("e-7 V", " A")).is_err());
}

#[test]
fn each_way_reads_what_the_other_wrote() {
    let plain: PlainMotor = serde_json::from_str(TEXT).unwrap();
    assert_eq!(
        serde_json::from_str::<Motor>(&serde_json::to_string(&plain).unwrap()).unwrap(),
        motor()
    );

    let bytes = postcard::to_allocvec(&motor()).unwrap();
    assert_eq!(postcard::from_bytes::<PlainMotor>(&bytes).unwrap(), plain);
    assert_eq!(postcard::from_bytes::<Motor>(&bytes).unwrap(), motor());
}

#[test]
fn a_float_keeps_every_bit() {
    #[derive(Serialize, Deserialize)]
    struct Field(#[serde(with = "unitful::serde::pretty")] si::SpecificHeatCapacity);

    let mut rng = Rng::with_seed(20);
    let random = (0..1000).map(|_| f64::from_bits(rng.u64(..))).filter(|it| !it.is_nan());
    for value in random.chain([-0.0, 5e-324, f64::MAX, f64::NEG_INFINITY, 0.1 + 0.2]) {
        let text = serde_json::to_string(&Field(Quantity::from_value(value))).unwrap();
        let Field(read) = serde_json::from_str(&text).unwrap();
        assert_eq!(read.value().to_bits(), value.to_bits(), "{text}");
    }
}

#[test]
fn a_bare_number_is_refused() {
    let error = serde_json::from_str::<Motor>(r#"{"supply": 12}"#).unwrap_err();
    assert!(error.to_string().contains("expected a string with a unit"), "{error}");
}

#[cfg(feature = "num-complex")]
#[test]
fn a_number_that_text_cannot_hold_stays_a_pair() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Field(#[serde(with = "unitful::serde::pretty")] Qty<u!("V"), num_complex::Complex64>);

    let field = Field(u!("V") * num_complex::Complex64::new(3.0, 4.0));
    assert_eq!(serde_json::to_string(&field).unwrap(), r#"[[3.0,4.0],"V"]"#);
    assert_eq!(serde_json::from_str::<Field>(r#"[[3.0,4.0],"V"]"#).unwrap(), field);
}

#[cfg(feature = "uncertainty")]
#[test]
fn an_uncertainty_keeps_every_digit() {
    type Span = Qty<u!("μm"), unitful::uncertainty::Measured>;

    #[derive(Serialize, Deserialize)]
    struct Field(#[serde(with = "unitful::serde::pretty")] Span);

    for (value, doubt) in [(9.798_031, 0.041_7), (1e-30 / 3.0, 1e-33 / 7.0), (2.5, 0.0)] {
        let span = (value * u!("μm")).plus_minus(doubt * u!("μm"));
        let text = serde_json::to_string(&Field(span)).unwrap();
        let Field(read) = serde_json::from_str(&text).unwrap();
        assert!(text.is_ascii(), "{text}");
        assert_eq!((read.nominal().value(), read.uncertainty().value()), (value, doubt), "{text}");
    }
}
