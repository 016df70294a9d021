//! `Measured` in the stored format.

use serde::{Deserialize, Serialize};
use unitful::prelude::*;
use unitful::serde::Bare;
use unitful::uncertainty::Measured;

use super::support::assert_refused;

type Meters = Qty<u!("m"), Measured>;

fn bits(number: Measured) -> [u64; 2] {
    [number.nominal(), number.uncertainty()].map(f64::to_bits)
}

#[test]
fn the_format_is_fixed() {
    let length = u!("km") * Measured::new(1.5, 2e-9);
    assert_eq!(serde_json::to_string(&length).unwrap(), r#""(1.5 ± 2e-9) km""#);
    assert_eq!(serde_json::to_string(&Bare(length)).unwrap(), "[1.5,2e-9]");
    let bytes = [&1.5_f64.to_le_bytes()[..], &2e-9_f64.to_le_bytes(), b"\x02km"].concat();
    assert_eq!(postcard::to_allocvec(&length).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Meters>(&bytes).unwrap(), length.to(u!("m")));
}

#[test]
fn every_bit_comes_back() {
    #[derive(Serialize, Deserialize)]
    struct Record {
        length: Meters,
        share: Qty<u!("%"), Measured>,
        ratio: Qty<NoUnits, Measured>,
        level: Qty<u!("dBm"), Measured>,
        any: DynQuantity<Measured>,
        #[serde(with = "unitful::serde::pretty")]
        room: Qty<u!("°C"), Measured>,
    }

    let mut random = fastrand::Rng::with_seed(7);
    let mut float = |round: usize| match random.usize(..12) {
        at @ ..6 => [0.0, -0.0, f64::INFINITY, f64::MIN, 5e-324, 0.1][at],
        _ if round % 2 == 0 => random.f64() * 100.0,
        _ => f64::from_bits(random.u64(..f64::INFINITY.to_bits())),
    };
    for round in 0..400 {
        let number = Measured::new(float(round), float(round).abs());
        let record = Record {
            length: number * u!("m"),
            share: number * u!("%"),
            ratio: number * NoUnits,
            level: number * u!("dBm"),
            any: (number * u!("°")).into(),
            room: number * u!("°C"),
        };
        let json = serde_json::to_string(&record).unwrap();
        let copies: [Record; 3] = [
            serde_json::from_str(&json).expect(&json),
            toml::from_str(&toml::to_string(&record).unwrap()).unwrap(),
            postcard::from_bytes(&postcard::to_allocvec(&record).unwrap()).unwrap(),
        ];
        for Record { length, share, ratio, level, any, room } in copies {
            let found = [
                length.value(),
                share.value(),
                ratio.value(),
                level.value(),
                any.value(),
                room.value(),
            ];
            assert_eq!(found.map(bits), [bits(number); 6], "{json}");
        }
    }
}

#[test]
fn reading_takes_each_form_and_checks_it() {
    let read = serde_json::from_str::<Meters>;
    for json in [r#""150.0(5) cm""#, r#""1.5 m ± 5 mm""#, r#"[[1500, 5], "mm"]"#] {
        assert_eq!(read(json).unwrap().value(), Measured::new(1.5, 0.005));
    }
    assert_refused("cannot be an uncertainty", read(r#""(1 ± -1) m""#));
    assert_refused("cannot be an uncertainty", read(r#"[[1, -1], "m"]"#));
    assert_refused("no uncertainty", read(r#""1 m""#));
    assert_refused("wrong dimension", read(r#"[[1, 1], "s"]"#));
    assert!(read(r#"[[1, 1e308], "km"]"#).is_err());
    let nan = postcard::to_allocvec(&((1.0, f64::NAN), "m")).unwrap();
    assert!(postcard::from_bytes::<Meters>(&nan).is_err());
    assert_refused("Measured", serde_json::from_str::<Qty<u!("m")>>(r#""(1 ± 0.1) m""#));

    let scalar: DimensionedQuantity<Measured, TemperatureDim> =
        serde_json::from_str(r#"[[20, 0.5], "°C"]"#).unwrap();
    assert_eq!(scalar.to_string(), "(293.15 ± 0.50) K");
}
