//! A difference is never a reading, and each way into a type follows the rules of text.
//!
//! What `cargo build` refuses is in the guide, as examples that must fail, and in `tests/ui/variants`.

use unitful::prelude::*;
use unitful::si::f64::{Angle, AngularAcceleration, AngularVelocity, TemperatureInterval};
use unitful::{Converter, DynError};

use crate::assertions::panic_message;

type Change = Qty<u!("Δ°C")>;

fn text(quantity: &str) -> DynQuantity {
    quantity.parse().unwrap()
}

#[track_caller]
fn assert_refused<Q: std::fmt::Debug>(result: Result<Q, DynError>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn at_run_time_a_difference_and_a_reading_do_not_meet() {
    for difference in ["0.65 Δ°C", "0.65 Δ°F", "0.65 Δ°Ré", "3 Δ°C s/min"].map(text) {
        for reading in ["20 °C", "20 °F", "2000 cdegC"].map(text) {
            for (from, to) in [(difference, reading), (reading, difference)] {
                assert_refused(from.try_to(to.units()), "`Δ°F`");
                assert_refused(Converter::new(from.units(), to.units()), "`Δ°F`");
                assert_eq!(from.partial_cmp(&to), None);
            }
            assert!(reading.try_add(difference).is_ok());
        }
        assert_refused(Qty::<u!("°F")>::try_from(difference), "is a difference");
    }
    assert_ne!(text("273.15 Δ°C"), 0.0 * u!("°C"));
    assert_eq!(text("0.65 Δ°C").try_to(u!("Δ°F")).unwrap().to_string(), "1.1700000000000002 Δ°F");

    let change = DimensionedQuantity::from(2.0 * u!("Δ°C"));
    assert!(panic_message(|| change.value_in(u!("°C"))).contains("not a reading"));
    assert_eq!(change.partial_cmp(&(20.0 * u!("°C"))), None);
}

#[test]
fn absolute_scales_keep_both_uses() {
    assert_eq!((300 * u!("K")).to(u!("°C")).to_string(), "537/20 °C");
    assert_eq!((5 * u!("K")).to(u!("Δ°F")).to_string(), "9 Δ°F");
    assert!(text("500 Ra") > text("0 °C") && text("1 Ra") < text("1 Δ°C"));

    // Water boils at 80 °Ré, whose absolute scale has the name of a difference.
    let boiling = 80 * u!("°Ré");
    assert_eq!(boiling.to(absoluteunit(boiling)).to(u!("K")), 100 * u!("°C"));
    let held = DimensionedQuantity::from(80.0 * u!("°Ré"));
    assert!((held.value_in(u!("°C")) - 100.0).abs() < 1e-12);
}

#[test]
fn a_generic_conversion_compiles() {
    fn fahrenheit<U: TemperatureUnits>(t: Qty<U>) -> f64 {
        t.value_in(u!("°F"))
    }
    assert_eq!(fahrenheit(100.0 * u!("°C")), 212.0);
}

#[test]
fn degrees_enter_a_difference_by_their_size() {
    const RISE: Change = Change::of(2.0, u!("°C"));
    assert_eq!(RISE.value(), 2.0);
    assert_eq!(Qty::<u!("Δ°F"), f32>::of(5.0, u!("°C")).value(), 9.0);
    assert_eq!(TemperatureInterval::of(2.0, u!("°C")).value(), 2.0);
    assert_eq!(Change::try_from(text("2 °C")).unwrap().value(), 2.0);
    assert_eq!(TemperatureInterval::try_from(text("9 °F")).unwrap().value(), 5.0);
    assert_eq!(
        Qty::<u!("Δ°F"), i64>::try_from(DynQuantity::from(5 * u!("°C"))).unwrap().value(),
        9
    );
    assert_eq!(<Qty<u!("K")>>::of(2.0, u!("°C")).value(), 275.15);
}

#[test]
fn try_from_takes_what_parse_takes() {
    macro_rules! assert_agree {
        ($($target:ty: $($text:literal)*;)*) => {$($(
            let converted = <$target>::try_from(text($text)).ok().map(|it| it.value());
            assert_eq!(converted, $text.parse::<$target>().ok().map(|it| it.value()), $text);
        )*)*};
    }
    assert_agree! {
        AngularVelocity: "10 Hz" "3000 1/min" "60 rpm" "2 rad/s" "2 1/s";
        AngularAcceleration: "1 Hz/s" "1 rpm/s" "2 1/s^2";
        Qty<u!("rpm")>: "10 Hz" "1 rps" "2 1/s";
        Qty<u!("Hz")>: "60 rpm" "60 1/min";
        Angle: "5 %" "1 sr" "180°" "4096 count" "25 cm/m";
        Qty<u!("mm")>: "0.2 mm/rev" "1 in";
        Qty<u!("°C")>: "2 Δ°C" "212 °F";
    }
    for rate in ["10 Hz", "3000 1/min"] {
        assert_refused(AngularVelocity::try_from(text(rate)), "Cycles");
    }
}

#[test]
fn untagged_conversions_keep_the_rule_of_the_si() {
    let radians_a_second = std::f64::consts::TAU;
    assert_eq!((1.0 * u!("rps")).value_in(u!("Hz")), radians_a_second);
    assert_eq!(text("1 rps").try_to(u!("Hz")).unwrap().value(), radians_a_second);

    let spin = AngularVelocity::of(1.0, u!("rps"));
    assert_eq!(spin.to(u!("rps")).value_in(u!("1/s")), radians_a_second);
}

#[cfg(feature = "serde")]
#[test]
fn stored_values_follow_the_same_rules() {
    use serde_json::from_str;

    for stored in [r#""2 °C""#, r#"[2, "°C"]"#] {
        assert_eq!(from_str::<Change>(stored).unwrap().value(), 2.0);
        assert_eq!(from_str::<TemperatureInterval>(stored).unwrap().value(), 2.0);
    }
    for stored in [r#""10 Hz""#, r#"[3000, "1/min"]"#] {
        assert!(from_str::<AngularVelocity>(stored).unwrap_err().to_string().contains("Cycles"));
    }
}
