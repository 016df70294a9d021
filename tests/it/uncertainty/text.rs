//! Reading the forms with an uncertainty.

use unitful::prelude::*;
use unitful::si::f64::TemperatureInterval;
use unitful::uncertainty::Measured;
use unitful::{LengthDim, ParseError, Tagged, TemperatureDim, tags};

use super::support::{assert_close, assert_refused};

fn read<U: Units>(text: &str, _: U) -> Result<Measured, ParseError> {
    text.parse::<Qty<U, Measured>>().map(Quantity::value)
}

#[track_caller]
fn assert_reads(text: &str, units: impl Units, value: f64, uncertainty: f64) {
    let found = read(text, units).unwrap();
    assert_close(found.nominal(), value);
    assert_close(found.uncertainty(), uncertainty);
}

#[test]
fn each_form_gives_the_nearest_floats() {
    for (texts, value, uncertainty) in [
        ("9.81 ± 0.02 m|9.81±0.02m|(9.81 +/- 0.02) m| ( 9.81 +- 0.02 )m |9.81(2) m", 9.81, 0.02),
        ("9.81 (2) m|9.81(0.02) m|9,81(2) m|9.81 m ± 2 cm|981(2)e-2 m|9.81 ± 2e-2 m", 9.81, 0.02),
        ("-9.810(20) m|(−9.81 ± 0.02) m|-(9.81 ± 0.02) m|-9.81 m +/- 20 mm", -9.81, 0.02),
        ("6.674(15)e-11 m|6.674(15)×10⁻¹¹ m|(6.674 ± 0.015) x 10^-11 m", 6.674e-11, 1.5e-13),
        ("6.674e-11 ± 1.5e-13 m|6.674 00(1500)E-11 m", 6.674e-11, 1.5e-13),
        ("1230(120) m|1.23(12)e3 m|1 230 ± 120 m|1.23 km ± 120 m", 1230.0, 120.0),
        ("12.3(12) m|12.3(1.2) m", 12.3, 1.2),
        ("0.00(5) m|0 ± 0.05 m", 0.0, 0.05),
        ("1 1/2 ± 1/16 m|(1½ ± 0.0625) m", 1.5, 0.0625),
        ("5 ± 0 m|5(0) m|5 m ± 0 %", 5.0, 0.0),
        ("(0 ± inf) m", 0.0, f64::INFINITY),
        ("-200 m ± 5 %|-200 m ± 50 ‰", -200.0, 10.0),
    ] {
        for text in texts.split('|') {
            assert_eq!(read(text, u!("m")), Ok(Measured::new(value, uncertainty)), "{text}");
        }
    }
}

#[test]
fn both_parts_convert() {
    assert_reads("93.6 cm ± 1 mm", u!("m"), 0.936, 0.001);
    assert_reads("6 ft 9 in ± 1 in", u!("m"), 2.0574, 0.0254);
    assert_reads("10 kΩ ± 5 %", u!("Ω"), 1e4, 500.0);
    assert_reads("10 V ± 30 ppm", u!("mV"), 1e4, 0.3);
    assert_reads("500 ppm ± 30 ppm", u!("ppm"), 500.0, 30.0);
    assert_reads("500 ppm ± 2 %", u!("ppm"), 500.0, 10.0);
    assert_reads("(50 ± 5) %", NoUnits, 0.5, 0.05);
    assert_reads("9.8 ± 0.1", NoUnits, 9.8, 0.1);
    assert_reads("(30.0 ± 0.5)°", u!("′"), 1800.0, 30.0);
    assert_reads("(5 ± 1)/s", u!("Hz"), 5.0, 1.0);
}

#[test]
fn an_uncertainty_beside_a_reading_or_a_level_is_a_difference() {
    for text in
        ["20.0 ± 0.5 °C", "20 °C ± 0.5 °C", "20 °C ± 0.5 K", "293.15 K ± 0.9 °F", "20 °C ± 0.5 Δ°C"]
    {
        assert_reads(text, u!("°F"), 68.0, 0.9);
        assert_reads(text, u!("K"), 293.15, 0.5);
        let scalar: DimensionedQuantity<Measured, TemperatureDim> = text.parse().unwrap();
        assert_close(scalar.value().uncertainty(), 0.5);
    }
    assert_reads("2.0(5) °C", u!("Δ°F"), 3.6, 0.9);
    let rise: Tagged<tags::TemperatureInterval, Qty<u!("K"), Measured>> =
        "2.0(5) °C".parse().unwrap();
    assert_eq!(rise.nominal(), TemperatureInterval::from_value(2.0));

    // A decibel is ln(10) / 10 of a power.
    let per_decibel = 10_f64.ln() / 10.0;
    for text in ["10.0(5) dBm", "10 dBm ± 0.5 dB", "10 dBm ± 0.5 dBm"] {
        assert_reads(text, u!("dBW"), -20.0, 0.5);
        assert_reads(text, u!("mW"), 10.0, 5.0 * per_decibel);
    }
    assert_reads("10 mW ± 1 %", u!("dBm"), 10.0, 0.01 / per_decibel);
}

#[test]
fn a_type_knows_its_own_units_and_run_time_types_keep_theirs() {
    unit! { Smoot = "67 in", symbol = "smoot" }
    assert_reads("364.4 smoot ± 6.7 in", u!("{Smoot}"), 364.4, 0.1);

    let any: DynQuantity<Measured> = "93.6 cm ± 1 mm".parse().unwrap();
    assert_eq!(any.to_string(), "(93.60 ± 0.10) cm");
    let length: DimensionedQuantity<Measured, LengthDim> = "2.5(1) ft".parse().unwrap();
    assert_eq!(length.to_string(), "(2.50 ± 0.10) ft");
    assert_refused(
        "wrong dimension",
        "2.5(1) s".parse::<DimensionedQuantity<Measured, LengthDim>>(),
    );
}

#[test]
fn each_fault_has_its_words_and_its_place() {
    #[track_caller]
    fn check(units: impl Units, cases: &[(&str, &str, &str)]) {
        for &(text, place, words) in cases {
            let error = read(text, units).expect_err(text);
            assert_eq!(&text[error.span()], place, "{text}: {error}");
            assert!(error.to_string().contains(words), "{text}: {error}");
        }
    }
    check(
        u!("m"),
        &[
            ("9.81 m", "9.81 m", "has no uncertainty"),
            ("9.81 ± 0.02", "9.81 ± 0.02", "unit is missing"),
            ("9.81 m ± 0.02", "0.02", "has no unit"),
            ("9.81 ± -0.02 m", "-0.02", "cannot be an uncertainty"),
            ("9.81(-2) m", "-2", "cannot be an uncertainty"),
            ("9.81 m ± NaN m", "NaN", "cannot be an uncertainty"),
            ("9.81 ±", "9.81 ±", "lacks a number"),
            ("9.81 ± 1,500 m", "1,500", "ambiguous"),
            ("9.81 ± 0.02 mtr", "mtr", "unknown unit `mtr`"),
            ("9.81 m ± 2 Cmm", "Cmm", "unknown unit `Cmm`"),
            ("9.81(2) kg", "kg", "wrong dimension"),
            ("9.81 m ± 2 s", "2 s", "cannot be the uncertainty"),
            ("(9.81 m ± 2 cm)", "(9.81", "two bare numbers"),
            ("6.674 ± 0.015e-11 m", "6.674 ± 0.015e-11", "may apply to both"),
            ("1.2 ± 3e5 m", "1.2 ± 3e5", "may apply to both"),
            ("6.674e-11(15) m", "6.674e-11(15)", "concise form"),
            ("(1/2 ± 1/4)e3 m", "1/2 ± 1/4)e3", "only decimals"),
            ("(5 ± 1) 000 m", " 000", "where the unit should be"),
            ("6 ± 1 ft 9 in", "ft 9 in", "more than one unit"),
            ("1 ± 1e-400 m", "1 ± 1e-400", "out of the range"),
            ("1(1)e308 km", "1(1)e308 km", "out of the range"),
        ],
    );
    let ambiguous = "percentage points";
    check(u!("%"), &[("50 % ± 5 %", "5 %", ambiguous), ("50 ± 5 %", "%", ambiguous)]);
    check(u!("K"), &[("20 °C ± 5 %", "5 %", "zero of the value's unit is arbitrary")]);
    check(u!("rpm"), &[("3000 rpm ± 1 Hz", "1 Hz", "cannot be"), ("50(1) Hz", "Hz", "ambiguous")]);
    check(u!("dBm"), &[("1 W ± 3 dBm", "3 dBm", "cannot be"), ("-1(1) W", "-1(1) W", "no level")]);

    assert_refused("Measured", "9.81(2) m".parse::<Qty<u!("m")>>());
    assert_refused("Measured", "9.81 ± 0.02 m".parse::<Qty<u!("m")>>());
}

#[test]
fn the_limits_of_the_parser_hold_for_the_whole_text() {
    let half = format!("1 m{}", " ".repeat(600));
    let long = format!("{half} ± {half}");
    assert_eq!(read(&long, u!("m")).unwrap_err(), uparse(&long).unwrap_err());
    let deep = format!("{}m{}", "(".repeat(100), ")".repeat(100));
    let limit = uparse(&format!("1 {deep}")).unwrap_err().to_string();
    assert_refused(&limit, read(&format!("1.0(1) {deep}"), u!("m")));
    assert_refused(&limit, read(&format!("1 m ± 1 {deep}"), u!("m")));
    assert!(read("1(1)e99999999999 m", u!("m")).is_err());
}

/// How many decimals `number` shows.
fn decimals(number: &str) -> usize {
    number.split_once('.').map_or(0, |(_, after)| after.len())
}

#[test]
fn every_notation_reads_back_what_it_printed() {
    let mut random = fastrand::Rng::with_seed(100);
    for round in 0..3000 {
        let value = (random.f64() - 0.5) * 10_f64.powi(random.i32(-30..30));
        // Every third uncertainty is just below a power of ten, where rounding carries.
        let digits =
            if round % 3 == 0 { 9.9 + 0.1 * random.f64() } else { 1.0 + 9.0 * random.f64() };
        let place = value.abs().log10().floor() as i32 + random.i32(-12..4);
        let number = Measured::new(value, digits * 10_f64.powi(place));
        let (units, quantity) = (u!("m/s^2"), u!("m/s^2") * number);

        assert_eq!(read(&format!("{number:#} m/s^2"), units), Ok(number));
        let text = quantity.to_string();
        let rounded = read(&text, units).unwrap();
        let half_step = 0.5001 * 10_f64.powi(place - 1 + i32::from(digits >= 9.95));
        assert!((rounded.nominal() - value).abs() <= 1.01 * half_step, "{text} for {number:?}");
        assert!((rounded.uncertainty() - number.uncertainty()).abs() <= half_step, "{text}");

        let (left, right) = text[1..text.find(')').unwrap()].split_once(" ± ").unwrap();
        assert_eq!(decimals(left), decimals(right), "{text}");
        let pretty = || quantity.pretty();
        for other in [pretty(), pretty().ascii(), pretty().concise(), pretty().names()] {
            assert_eq!(read(&other.to_string(), units), Ok(rounded), "{other} for {text}");
        }
    }
}
