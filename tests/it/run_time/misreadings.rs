//! Text that has two readings, and text that has one only once the type is known.

use std::fmt::Debug;
use std::str::FromStr;

use unitful::ParseError;
use unitful::prelude::*;

/// Checks that `text` is refused in words that hold each of `readings`.
#[track_caller]
fn refuses<Q: FromStr<Err = ParseError> + Debug>(text: &str, readings: &[&str]) {
    let message = text.parse::<Q>().expect_err(text).to_string();
    assert!(readings.iter().all(|it| message.contains(it)), "{text}: {message}");
}

#[track_caller]
fn value<U: Units>(text: &str) -> f64 {
    text.parse::<Qty<U>>().unwrap().value()
}

#[test]
fn a_calorie_with_a_capital() {
    for text in ["250 Calories", "1 Calorie", "250 CALORIES"] {
        refuses::<Qty<u!("kcal")>>(text, &["`kcal` for the food Calorie", "`cal`"]);
        refuses::<DynQuantity>(text, &["`kcal` for the food Calorie", "`cal`"]);
    }
    refuses::<Qty<u!("W")>>("2000 Calories/day", &["`kcal`", "`cal`"]);
    assert_eq!(value::<u!("kcal")>("250 calories"), 0.25);
    assert_eq!(value::<u!("kcal")>("250 Kilocalories"), 250.0);
    assert_eq!(u!("Calorie"), u!("cal"));
}

#[test]
fn a_rate_with_an_angle_on_one_side() {
    let both = &["`rpm`", "`rad/s`"];
    for text in ["3000 1/min", "50 Hz", "50 1/s", "50 kHz", "60 bpm", "50 counts/s"] {
        refuses::<Qty<u!("rpm")>>(text, both);
    }
    for text in ["50 Hz", "3000 1/min", "5 ms^-1"] {
        refuses::<Qty<u!("rad/s")>>(text, both);
    }
    for text in ["60 rpm", "1 rad/s", "360 °/s", "60 r/min"] {
        refuses::<Qty<u!("Hz")>>(text, both);
    }
    refuses::<Qty<u!("s^-1")>>("60 rpm", both);
    refuses::<Qty<u!("rpm/s")>>("1 Hz/s", both);

    assert_eq!(value::<u!("rad/s")>("50 1/s"), 50.0);
    assert_eq!(value::<u!("s^-1")>("50 rad/s"), 50.0);
    assert_eq!(value::<u!("s^-2")>("50 rad/s^2"), 50.0);
    assert_eq!(value::<u!("rpm")>("360 °/s"), 60.0);
    assert_eq!(value::<u!("Hz")>("3000 1/min"), 50.0);
    assert_eq!(value::<u!("W")>("2 N m rad/s"), 2.0);
    // A type that keeps the unit converts nothing, and `try_to` follows the SI.
    let kept: DimensionedQuantity<f64, FrequencyDim> = "60 rpm".parse().unwrap();
    assert_eq!(kept.to_string(), "60 rpm");
    assert_eq!(uparse("1 Hz").unwrap().try_to(u!("rad/s")).unwrap().value(), 1.0);
}

#[test]
fn your_own_unit_has_the_angle_of_its_definition() {
    unit! { Krpm = "1000 rpm", symbol = "krpm" }
    unit! { Surge = "2 {Krpm}", symbol = "surge" }
    assert_eq!(value::<Surge>("3000 rpm"), 1.5);
    refuses::<Qty<Krpm>>("50 Hz", &["revolutions or radians"]);
    refuses::<Qty<Surge>>("50 Hz", &["revolutions or radians"]);
}

#[test]
fn counts_are_no_angle_and_no_share() {
    refuses::<Qty<u!("°")>>("4096 counts", &["size is not known"]);
    refuses::<Qty<u!("%")>>("5 px", &["size is not known"]);
    assert_eq!(value::<NoUnits>("4096 counts"), 4096.0);
    assert_eq!(value::<u!("count")>("4096 counts"), 4096.0);
    assert_eq!(value::<u!("Hz")>("120 counts/min"), 2.0);
}

#[test]
fn a_temperature_per_count() {
    refuses::<Qty<u!("°C")>>("215 °C/count", &["`0.1 °C`", "`K/count`"]);
    assert!("0.1 °C/pixel".parse::<DynUnits>().is_err());
    assert_eq!(value::<u!("V")>("2 mV/count"), 0.002);
}

#[test]
fn a_difference_is_no_reading() {
    refuses::<Qty<u!("°C")>>("2 Δ°C", &["is a difference"]);
    refuses::<Qty<u!("°C"), i32>>("9 delta_degF", &["is a difference"]);
    assert_eq!(value::<u!("K")>("9 Δ°F"), 5.0);
}

#[test]
fn an_amount_per_revolution() {
    refuses::<Qty<u!("mm")>>("0.2 mm/rev", &["as 1", "as 2π"]);
    refuses::<Qty<u!("L")>>("45 cc/rev", &["as 1", "as 2π"]);
    assert_eq!(value::<u!("μm/turn")>("0.2 mm/rev"), 200.0);
    assert_eq!(value::<u!("N m")>("3 N m/rad"), 3.0);
}

#[test]
fn an_angle_with_a_compass_letter() {
    let both = &["compass", "`*`"];
    for text in ["33.9° S", "40.7 ° N", "74 deg W", "33 degrees S", "33°54′ S", "33°54′12″ N"]
    {
        refuses::<DynQuantity>(text, both);
        refuses::<Qty<u!("°")>>(text, both);
    }
    refuses::<Qty<u!("S")>>("33.9° S", both);
    refuses::<DynUnits>("° S", both);
    for text in ["40.7°N", "151.2° E", "151.2°E", "33°54'12\"S"] {
        refuses::<Qty<u!("°")>>(text, &["compass"]);
    }
    assert_eq!(uparse("2 ° s").unwrap().units(), u!("°*s"));
    assert_eq!(uparse("2 ° N m").unwrap().units(), u!("°*N*m"));
    assert_eq!(uparse(&(2.0 * u!("°*S")).to_string()).unwrap().units(), u!("°*S"));
    // The first release printed this.
    assert_eq!(value::<u!("°*S")>("2 ° S"), 2.0);
    assert!("2 ° S".parse::<DimensionedQuantity<f64, ElectricalConductanceDim>>().is_ok());
}

#[test]
fn a_bare_zero_is_no_power() {
    for units in ["m0", "kg m0", "s-0", "T0"] {
        refuses::<DynUnits>(units, &["power", "number"]);
    }
    assert_eq!(uparse("2 g0").unwrap().units(), u!("ge"));
    assert_eq!(uparse("1h0min").unwrap().to_string(), "60 min");
    assert_eq!(uparse("5g0.5mg").unwrap().to_string(), "5000.5 mg");
}

unit! { ShortTon = "2000 lb", symbol = "t" }
unit! { MetricTon = "1000 kg", symbol = "t" }

#[test]
fn two_units_with_one_symbol() {
    type Share = Qty<u!("{ShortTon}/t")>;
    let printed = (6.0 * u!("{ShortTon}/t")).to_string();
    refuses::<Share>(&printed, &["`t` is ambiguous", "`short ton`", "`tonne`"]);
    assert_eq!(value::<u!("{ShortTon}/t")>("6 short_ton/tonne"), 6.0);
    #[cfg(feature = "serde")]
    for json in [r#""6 t t^-1""#, r#"[6, "t t^-1"]"#] {
        let message = serde_json::from_str::<Share>(json).unwrap_err().to_string();
        assert!(message.contains("`short ton`") && message.contains("`tonne`"), "{message}");
    }

    unit! { Month = "30 d", symbol = "ms" }
    refuses::<Qty<u!("{Month}/ms")>>("1 ms ms^-1", &["`month`", "`millisecond`"]);

    let error = Registry::new().with(ShortTon).unwrap().with(MetricTon).unwrap_err().to_string();
    assert!(error.contains("`short ton`") && error.contains("`metric ton`"), "{error}");
}

#[test]
fn one_symbol_is_no_clash_where_it_has_one_size() {
    assert_eq!(value::<u!("{MetricTon}/t")>("6 t t^-1"), 6.0);
    unit! { Mile = "1 mi", symbol = "m" }
    assert_eq!(value::<Mile>("6 m"), 6.0);
}

#[test]
fn quotes_in_a_length_or_an_angle() {
    for (text, inches) in [
        ("5'11\"", 71.0),
        ("5' 11\"", 71.0),
        ("5’11”", 71.0),
        ("5'11''", 71.0),
        ("-1' 1\"", -13.0),
        ("120'6\"", 1446.0),
        ("5' 11 1/2\"", 71.5),
        ("6'", 72.0),
        ("3/4\"", 0.75),
        ("1'234 in", 1234.0),
    ] {
        assert_eq!(value::<u!("in")>(text), inches, "{text}");
    }
    assert_eq!(value::<u!("″")>("12°30'15\""), 45_015.0);
    assert_eq!(value::<u!("°")>("-12° 30'"), -12.5);
    let kept: DimensionedQuantity<f64, LengthDim> = "5'11\"".parse().unwrap();
    assert_eq!(kept.to_string(), "71 in");
    refuses::<Qty<u!("%")>>("5'", &["`ft`", "`arcmin`"]);
    refuses::<Qty<u!("s")>>("5'11\"", &["`ft`", "`arcmin`"]);
    refuses::<Qty<u!("in")>>("5'110\"", &["thousands"]);
}

#[test]
fn a_reading_in_a_difference_is_its_interval() {
    assert_eq!(value::<u!("Δ°C")>("2 °C"), 2.0);
    assert_eq!(value::<u!("Δ°F")>("5 degrees C"), 9.0);
    assert_eq!(value::<u!("K")>("0 °C"), 273.15);
}
