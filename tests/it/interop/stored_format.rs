//! The golden files in `tests/data/stored`. They were written from the guide's page, not by the
//! library, and they never change: data like them is on users' disks.

use serde::{Deserialize, Serialize};
use unitful::prelude::*;

#[derive(Debug, Serialize, Deserialize)]
struct Record {
    whole: Qty<u!("km")>,
    single: Qty<u!("μm"), f32>,
    tiny: Qty<u!("C")>,
    huge: Qty<u!("kg")>,
    negative_zero: Qty<NoUnits>,
    negative_nan: Qty<u!("V/Hz^(1/2)")>,
    silence: Qty<u!("dBm")>,
    gain: Qty<u!("dB"), i8>,
    angle: Qty<u!("°"), i16>,
    reading: Qty<u!("°C")>,
    ratio: Qty<u!("hr"), Ratio<u32>>,
    product: Qty<u!("m^2*kg/(s^2*K)"), u8>,
    length: DimensionedQuantity<f64, LengthDim>,
    any: DynQuantity,
    units: DynUnits,
    no_units: DynUnits,
    #[serde(with = "unitful::serde::bare")]
    bare: Qty<u!("ms"), u8>,
}

fn record() -> Record {
    Record {
        whole: 5.0 * u!("km"),
        single: u!("μm") * 0.1,
        tiny: 1.602176634e-19 * u!("C"),
        huge: 1e21 * u!("kg"),
        negative_zero: -0.0 * NoUnits,
        negative_nan: -f64::NAN * u!("V/Hz^(1/2)"),
        silence: f64::NEG_INFINITY * u!("dBm"),
        gain: u!("dB") * -3,
        angle: u!("°") * 90,
        reading: -273.15 * u!("°C"),
        ratio: u!("hr") * Ratio::new(1801, 1800),
        product: u!("m^2*kg/(s^2*K)") * 7,
        length: (2.5 * u!("ft")).into(),
        any: (9.81 * u!("m/s^2")).into(),
        units: u!("hr*kW").into(),
        no_units: NoUnits.into(),
        bare: u!("ms") * 20,
    }
}

/// The binary form has every bit, and it is pinned too.
fn bits(record: &Record) -> Vec<u8> {
    postcard::to_allocvec(record).unwrap()
}

#[test]
fn json() {
    let golden = include_str!("../../data/stored/record.json");
    assert!(serde_json::to_string_pretty(&record()).unwrap().lines().eq(golden.lines()));
    assert_eq!(bits(&serde_json::from_str(golden).unwrap()), bits(&record()));
}

#[test]
fn toml() {
    let golden = include_str!("../../data/stored/record.toml");
    assert!(toml::to_string(&record()).unwrap().lines().eq(golden.lines()));
    assert_eq!(bits(&toml::from_str(golden).unwrap()), bits(&record()));
}

#[test]
fn csv() {
    let golden = include_str!("../../data/stored/record.csv");
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(record()).unwrap();
    assert!(String::from_utf8(writer.into_inner().unwrap()).unwrap().lines().eq(golden.lines()));
    let read = csv::Reader::from_reader(golden.as_bytes()).deserialize().next().unwrap();
    assert_eq!(bits(&read.unwrap()), bits(&record()));
}

#[test]
fn postcard() {
    let lines = include_str!("../../data/stored/record.postcard.hex").lines();
    let digits = lines.flat_map(|line| line.split_whitespace().skip(1));
    let golden: Vec<_> = digits.map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect();
    assert_eq!(bits(&record()), golden);
    assert_eq!(bits(&postcard::from_bytes(&golden).unwrap()), golden);
}
