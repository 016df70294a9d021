//! Printing for people, against a bare `f64`: `cargo bench -p unitful-benches --bench pretty`.

mod support;

use std::hint::black_box;

use support::Comparison;
use unitful::si::f64::{ElectricPotential, SpecificHeatCapacity};
use unitful::{DynQuantity, u};

macro_rules! against_f64 {
    ($($quantity:expr => $text:literal;)*) => {$(
        let quantity = $quantity;
        assert_eq!(quantity.pretty().to_string(), $text);
        Comparison::new($text)
            .with("f64", || black_box(*quantity.value_ref()).to_string())
            .with("pretty", || black_box(&quantity).pretty().to_string())
            .with("{}", || black_box(&quantity).to_string())
            .with("auto, digits", || black_box(&quantity).pretty().auto().digits(3).to_string())
            .run();
    )*};
}

fn main() {
    against_f64! {
        9.81 * u!("m/s^2") => "9.81 m/s²";
        102.7 * u!("km/h") => "102.7 km/h";
        100.0 / 9.58 * u!("m/s") => "10.438413361169102 m/s";
        1.602e-19 * u!("C") => "1.602×10⁻¹⁹ C";
        ElectricPotential::of(12.6, u!("V")) => "12.6 V";
        SpecificHeatCapacity::of(4186.0, u!("J/(kg K)")) => "4186 J/(kg·K)";
        DynQuantity::new(101.325, u!("kPa")) => "101.325 kPa";
    }
}
