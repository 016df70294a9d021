//! Reading text, against uom's `FromStr` and a bare `f64`: `cargo bench -p unitful-benches --bench parse`.

mod support;

use std::hint::black_box;

use support::Comparison;
use unitful::{DynQuantity, Qty, Quantity, u, uparse};
use uom::si::f64::{Length, Pressure};

fn main() {
    for text in ["12.5 km", "12.5 m", "12.5 ft", "12.5 kilometers"] {
        let ours = |text: &str| text.parse::<Qty<u!("m")>>().map(Quantity::value).ok();
        against_uom(text, ours, |text| text.parse::<Length>().map(|q| q.value).ok());
    }
    let ours = |text: &str| text.parse::<Qty<u!("Pa")>>().map(Quantity::value).ok();
    against_uom("12.5 psi", ours, |text| text.parse::<Pressure>().map(|q| q.value).ok());

    // uom reads none of these.
    against_f64::<Qty<u!("m/s^2")>>("9.81 m/s^2", "9.81 m/s^2");
    against_f64::<Qty<u!("m")>>("6 ft 9 in", "6 ft 9 in");
    against_f64::<Qty<u!("m"), i64>>("12.5 km into i64", "12.5 km");
    against_f64::<DynQuantity>("12.5 km, uparse", "12.5 km");

    // Names are the slowest words to read.
    let names = |pairs| format!("1 m{}", "*kilometer/kilometer".repeat(pairs));
    let (short, long) = (names(5), names(50));
    assert!(uparse(&long).is_ok());
    Comparison::new("names, by length")
        .with("103 bytes", || uparse(black_box(&short)).is_ok())
        .with("1003 bytes", || uparse(black_box(&long)).is_ok())
        .run();
}

fn against_uom(
    text: &str,
    ours: impl Fn(&str) -> Option<f64>,
    theirs: impl Fn(&str) -> Option<f64>,
) {
    // uom has seven digits of the psi.
    let (found, expected) = (ours(text).unwrap(), theirs(text).unwrap());
    assert!((found / expected - 1.0).abs() < 1e-6, "{text}");
    Comparison::new(text)
        .with("uom", || theirs(black_box(text)))
        .with("unitful", || ours(black_box(text)))
        .with("f64", || black_box("12.5").parse::<f64>().ok())
        .run();
}

fn against_f64<Q: std::str::FromStr>(job: &str, text: &str) {
    assert!(text.parse::<Q>().is_ok(), "{text}");
    Comparison::new(job)
        .with("f64", || black_box("9.81").parse::<f64>().ok())
        .with("unitful", || black_box(text).parse::<Q>().ok())
        .run();
}
