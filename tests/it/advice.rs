//! Each test follows the repair that an error in `tests/ui` suggests, and checks the number.

use std::f64::consts::TAU;

use unitful::equivalences::Cycles;
use unitful::prelude::*;
use unitful::tags::{AngularVelocity, TemperatureInterval, Torque};

/// Asserts that the error of a case still gives this advice, and that `$found` is `$expected`.
macro_rules! follow {
    ($($case:literal says $advice:literal: $found:expr => $expected:expr;)*) => {$(
        let error = include_str!(concat!("../ui/", $case, ".stderr"));
        assert!(error.contains($advice), "{} no longer says {}", $case, $advice);
        let (found, expected): (f64, f64) = ($found, $expected);
        assert!((found - expected).abs() <= 1e-9 * expected.abs(), "{}: {found}", $case);
    )*};
}

#[test]
fn temperatures() {
    let (room, outside) = (20.0 * u!("°C"), 50.0 * u!("°F"));
    follow! {
        "affine_scaled" says "write it in `Δ°C`": (3.0 * (0.029 * u!("Δ°C"))).value_in(u!("K")) => 0.087;
        "affine_scaled" says "t.to(u!(\"K\"))": (room.to(u!("K")) * 2.0).value() => 586.3;
        "affine_power" says "write it in `Δ°C`": (0.5 * u!("Δ°C")).powi::<2>().value_in(u!("K^2")) => 0.25;
        "affine_power" says ".powi::<4>()": room.to(u!("K")).powi::<4>().value() => 293.15f64.powi(4);
        "affine_abs" says "(a - b).abs()": (outside - room).abs().value_in(u!("K")) => 10.0;
        "affine_sum" says "`Δ°F`": (outside + 9.0 * u!("Δ°F")).value_in(u!("°F")) => 59.0;
        "affine_sum" says "a.midpoint(b)": room.midpoint(outside).value() => 15.0;
        "affine_total" says "mean(readings)": mean([room, outside.to(u!("°C"))]).unwrap().value() => 15.0;
        "affine_subtrahend" says "a - b.to(u!(\"K\"))": (300.0 * u!("K") - room.to(u!("K"))).value() => 6.85;
        "affine_subtrahend" says "`Δ°C`": (300.0 * u!("K") - 5.0 * u!("Δ°C")).value() => 295.0;
        "affine_sub_assign" says "`Δ°F`": { let mut t = outside; t -= 9.0 * u!("Δ°F"); t.value() } => 41.0;
        "tag_reading_as_interval" says "`Δ°C`":
            (5.0 * u!("Δ°C")).tagged(TemperatureInterval).value_in(u!("°F")) => 9.0;
    }
}

#[test]
fn gains_and_levels() {
    let (level, gain) = (10.0 * u!("dBm"), 20.0 * u!("dB"));
    follow! {
        "level_sum" says "a.power_sum(b)": level.power_sum(level).value_in(u!("mW")) => 20.0;
        "level_sum" says "a.amplitude_sum(b)": level.amplitude_sum(level).value_in(u!("mW")) => 40.0;
        "level_scaled" says "level.to(u!(\"W\"))": (level.to(u!("W")) * 2.0).value() => 0.02;
        "level_scaled" says "add a gain": (level + gain).value_in(u!("W")) => 1.0;
        "level_plus_linear" says "level.power_sum(other)":
            level.power_sum(5.0 * u!("mW")).value_in(u!("mW")) => 15.0;
        "gain_product" says "gain.power_ratio()": (2.0 * u!("W") * gain.power_ratio()).value() => 200.0;
        "gain_to_number" says ".amplitude_ratio()": gain.amplitude_ratio() => 10.0;
        "density_of_power" says ".to(u!(\"dBm/Hz\"))":
            (1.0 * u!("mW/Hz")).to(u!("dBm/Hz")).over(1.0 * u!("kHz")).value_in(u!("W")) => 1.0;
    }
}

#[test]
fn integers() {
    let (meters, centimeters) = (2 * u!("m"), 160 * u!("cm"));
    follow! {
        "integer_add_assign" says ".round_to(unit)":
            { let mut x = meters; x += centimeters.round_to(u!("m")); x.value() as f64 } => 4.0;
        "integer_min" says "the side with the finer unit": centimeters.min(meters).value() as f64 => 160.0;
        "integer_min" says "promote(a, b)":
            { let (a, b) = promote(meters, centimeters); a.min(b).cast::<f64>().value() } => 1.6;
        "integer_convert" says ".floor_to(unit)": centimeters.floor_to(u!("m")).value() as f64 => 1.0;
    }
}

#[test]
fn units_and_tags() {
    let (length, share) = (1.5 * u!("km"), 50.0 * u!("%"));
    let torque = (2.0 * u!("N m")).tagged(Torque);
    let spin = (60.0 * u!("rpm")).tagged(AngularVelocity);
    let feet: DynUnits = "ft".parse().unwrap();
    follow! {
        "multiply_assign_quantity" says "a *= f64::from(b)":
            { let mut x = length; x *= f64::from(share); x.value() } => 0.75;
        "floor_with_dimension" says ".floor_to(unit)": length.floor_to(u!("km")).value() => 1.0;
        "fixed_sum" says ".free()":
            (length.fixed() + (500.0 * u!("m")).fixed().free()).value() => 2.0;
        "generic_mixed_sum" says "b.to(unit(a))": (length + (500.0 * u!("m")).to(unit(length))).value() => 2.0;
        "generic_quotient" says "a.ratio(b)": length.ratio(500.0 * u!("m")) => 3.0;
        "convert_to_run_time_units" says "q.try_value_in(units)":
            (1.0 * u!("mi")).try_value_in(feet).unwrap() => 5280.0;
        "tag_plus_untagged" says ".tagged(Torque)":
            (torque + (0.1 * u!("kN cm")).tagged(Torque)).value_in(u!("N m")) => 3.0;
        "tag_plus_untagged" says ".to_via(u!(\"rad/s\"), Cycles)": {
            let more = (2.0 * u!("Hz")).to_via(u!("rad/s"), Cycles).tagged(AngularVelocity);
            (spin + more).value_in(u!("rad/s"))
        } => 3.0 * TAU;
        "variants/difference_to_reading" says "`Δ°F`": (0.65 * u!("Δ°C")).value_in(u!("Δ°F")) => 1.17;
        "variants/angular_rate_to_hertz" says ".to_via(unit, Cycles)": spin.to_via(u!("Hz"), Cycles).value() => 1.0;
        "variants/angular_rate_of_hertz" says "write `rpm`":
            unitful::si::f64::AngularVelocity::of(3000.0, u!("rpm")).value() => 50.0 * TAU;
    }
}
