//! The repairs that the errors in `tests/ui/macro_*.stderr` advise. Each gives the number that the
//! author of the mistake meant.

use std::f64::consts::PI;

use unitful::prelude::*;

use super::assert_close;

#[test]
fn a_multiple_of_an_affine_unit() {
    // For "0.0078125 °C", "m°C", "2 {Celsius}" and "k{Celsius}", and for `prefixes`.
    type Celsius = u!("°C");
    affineunit! { Tick = "0 °C", step = "0.0078125 °C", symbol = "tick" }
    affineunit! { Milli = "0 °C", step = "mK", symbol = "x" }
    affineunit! { Tenth = "0 {Celsius}", step = "0.1 {Celsius}", symbol = "x" }
    affineunit! { Finer = "1 K", step = "mK", symbol = "x" }
    assert_eq!((3200.0 * Tick).value_in(u!("°C")), 25.0);
    assert_eq!((25_000.0 * Milli).value_in(u!("°C")), 25.0);
    assert_eq!((250.0 * Tenth).value_in(u!("°C")), 25.0);
    assert_eq!((500.0 * Finer).value_in(u!("K")), 1.5);

    unit! { Rise = "0.0078125 K", symbol = "x" }
    assert_eq!((20.0 * u!("°C") + 128.0 * Rise).value_in(u!("°C")), 21.0);
}

#[test]
fn a_zero_that_is_a_reading_or_is_irrational() {
    affineunit! { AboveRoom = "68 °F", step = "1 °F", symbol = "x" }
    assert_close((9.0 * AboveRoom).value_in(u!("°C")), 25.0);

    affineunit! { Behind = "3.141592653589793 rad", symbol = "x" }
    assert_close((PI / 2.0 * Behind).value_in(u!("°")), 270.0);

    affineunit! { Turned = "90°", step = "1/10°", symbol = "x" }
    assert_close((900.0 * Turned).value_in(u!("rad")), PI);

    affineunit! { Below = "-2 m", symbol = "x" }
    affineunit! { Absolute = "0 K", symbol = "x" }
    assert_eq!((5.0 * Below).value_in(u!("m")), 3.0);
    assert_eq!((273.15 * Absolute).value_in(u!("°C")), 0.0);
}

#[test]
fn a_level_in_a_size_or_a_product() {
    unit! { Budget = "100 mW", symbol = "x" }
    assert_close((1.0 * Budget).value_in(u!("dBm")), 20.0);

    let loss = (0.2 * u!("dB/km") * (50.0 * u!("km"))).to(u!("dB"));
    assert_close((3.0 * u!("dBm") - loss).value(), -7.0);

    logunit! { DbmPerKilohertz = "1 mW/kHz", symbol = "x", power }
    assert_close((-144.0 * DbmPerKilohertz).value_in(u!("dBm/Hz")), -174.0);

    logunit! { DbMillikelvin = "1 mK", symbol = "x", power }
    logunit! { DbRoom = "290.15 K", symbol = "x", power }
    assert_close((1.0 * u!("K")).value_in(DbMillikelvin), 30.0);
    assert_close((0.0 * DbRoom).value_in(u!("°C")) + 273.15, 290.15);
}

#[test]
fn a_number_that_is_unclear_or_too_long() {
    unit! { Reduced = "1/(2π) rad", symbol = "x" }
    unit! { Quarter = "1/2*π rad", symbol = "x" }
    unit! { Long = "1.234567890123456789 m", symbol = "x" }
    assert_close((2.0 * PI * Reduced).value_in(u!("rad")), 1.0);
    assert_close((1.0 * Quarter).value_in(u!("°")), 90.0);
    assert_close((1.0 * Long).value_in(u!("mm")), 1_234.567_890_123_457);
}

#[test]
fn a_prefix_on_a_unit_in_braces() {
    unit! { Smoot = "67 in", symbol = "smoot", prefixes }
    unit! { Kibismoot = "1024 {Smoot}", symbol = "x" }
    assert_eq!((1 * u!("k{Smoot}")).value_in(u!("in")), 67_000);
    assert_eq!((1 * Kibismoot).value_in(u!("in")), 67 << 10);
}

#[test]
fn a_spelling_that_is_unknown_or_ambiguous() {
    assert_eq!((1 * u!("meter")).value_in(u!("cm")), 100);
    assert_eq!((1 * u!("kg")).value_in(u!("g")), 1000);
    assert_eq!((1 * u!("N s")).value_in(u!("kg m/s")), 1);
    assert_eq!((1 * u!("J/(kg K)")).value_in(u!("m^2 s^-2 K^-1")), 1);
    assert_eq!((1 * u!("(J/kg) K")).value_in(u!("m^2 s^-2 K")), 1);
    assert_eq!((1 * u!("t")).value_in(u!("kg")), 1000);
    assert_eq!((1 * u!("short_ton")).value_in(u!("lb")), 2000);
    assert_eq!((1 * u!("long_ton")).value_in(u!("lb")), 2240);
}

#[test]
fn a_preference_in_the_wrong_list_or_for_a_reading() {
    preferunits! { Lab, base = ["Ra"], derived = ["J", "cm^2", "mW"] }
    assert_eq!((1.0 * u!("kJ", Lab) + 1.0 * u!("N m")).to_string(), "1001 J");
    assert_eq!((1.0 * u!("m^2", Lab) + 100.0 * u!("mm^2")).to_string(), "10001 cm^2");
    assert_eq!((1.0 * u!("W", Lab) + 1000.0 * u!("μW")).to_string(), "1001 mW");
    assert_close((100.0 * u!("°C", Lab) - 32.0 * u!("°F")).value_in(u!("Ra")), 180.0);
}
