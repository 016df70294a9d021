//! Units that a program or its user chooses.

use unitful::prelude::*;
use unitful::si::f64 as si;

use super::prints;

fn units(text: &str) -> DynUnits {
    text.parse().unwrap()
}

#[test]
fn best_of_takes_the_first_unit_that_leaves_one_or_more() {
    let time =
        |seconds: f64| (seconds * u!("s")).pretty().best_of((u!("d"), u!("h"), u!("min"), u!("s")));
    prints! {
        time(129_600.0) => "1.5 d";
        time(3600.0) => "1 h";
        time(-90.0) => "-1.5 min";
        time(59.0) => "59 s";
        time(0.25).auto() => "250 ms";
        time(0.0) => "0 s";
        time(f64::NAN) => "NaN s";
        uparse("90 m").unwrap().pretty().best_of((u!("h"), u!("s"))) => "90 m";
    }
}

#[test]
fn an_exact_number_stays_exact_where_it_can_and_is_a_float_elsewhere() {
    let large = (9_007_199_254_740_993_i64 * u!("m")).pretty();
    prints! {
        large.to(u!("mm")).unwrap() => "9007199254740993000 mm";
        (1500 * u!("mm")).pretty().to(u!("m")).unwrap() => "1.5 m";
        (u!("m") * 200_u8).pretty().to(u!("mm")).unwrap().to(u!("km")).unwrap() => "0.2 km";
        (1500 * u!("m")).pretty().best_of((u!("km"), u!("m"))) => "1.5 km";
        (Ratio::from(3602_i64) * u!("s")).pretty().to(u!("h")).unwrap() => "1801/1800 h";
    }
    assert_eq!(format!("{:.1}", (2000 * u!("m")).pretty().to(u!("km")).unwrap()), "2.0 km");
}

#[test]
fn options_survive_a_conversion() {
    let speed = (10.0 * u!("m/s")).pretty().digits(3).names();
    prints!(speed.to(units("km/h")).unwrap() => "36.0 kilometers per hour";);
}

#[test]
fn a_conversion_follows_the_tag() {
    let rise = si::TemperatureInterval::of(5.0, u!("K"));
    let spin = si::AngularVelocity::of(1.0, u!("turn/s"));
    prints! {
        rise.pretty().to(units("°F")).unwrap() => "9 Δ°F";
        (5.0 * u!("K")).pretty().to(units("°C")).unwrap().digits(5) => "-268.15 °C";
        spin.pretty().to(units("rpm")).unwrap().digits(3) => "60.0 rpm";
        spin.pretty().best_of((u!("Hz"), u!("rpm"))).digits(3) => "60.0 rpm";
    }
    assert_eq!(rise.try_value_in(units("°F")), Ok(9.0));
    assert!(spin.pretty().to(units("Hz")).unwrap_err().to_string().contains("Cycles"));
    assert!(spin.pretty().to(units("rpm")).unwrap().to(units("Hz")).is_err());
    assert!(spin.try_value_in(units("1/min")).is_err());
}

#[test]
fn what_cannot_be_converted_is_an_error() {
    let error = (1 * u!("m")).pretty().to(units("kg")).unwrap_err();
    assert_eq!(error.to_string(), "cannot convert `Length` to `Mass`: their dimensions differ");
    assert!((2.0 * u!("Δ°C")).pretty().to(units("°F")).is_err());
    assert!((1e300 * u!("Ym")).pretty().to(units("ym")).is_err());
    assert!((-1.0 * u!("W")).pretty().to(units("dBm")).is_err());
    assert!((1500 * u!("mm")).try_value_in(units("m")).unwrap_err().is_unrepresentable());
    assert_eq!((1500 * u!("mm")).try_value_in(units("cm")), Ok(150));
}

#[test]
fn factors_have_a_symbol_a_name_and_an_exponent() {
    unit! { Smoot = "67 in", symbol = "sm", prefixes }
    const OWN: DynUnits = DynUnits::of(u!("k{Smoot}"));
    let listed = |units: DynUnits| {
        let factors =
            units.factors().map(|it| format!("{} {} {}", it.symbol(), it.name(), it.exponent()));
        factors.collect::<Vec<_>>()
    };
    assert_eq!(listed(units("Hz^(-1/2) kΩ")), ["kΩ kilohm 1", "Hz hertz -1/2"]);
    assert_eq!(listed(units("L/100km")), ["L liter 1", "100 100 -1", "km kilometer -1"]);
    assert_eq!(listed(OWN), ["ksm kilosmoot 1"]);
    assert_eq!(DynUnits::default().factors().count(), 0);
}

#[test]
fn a_registry_lists_the_units_of_a_dimension() {
    unit! { Sack = "50 kg", symbol = "st" }
    let registry = Registry::new().with(Sack).unwrap();
    let masses: Vec<DynUnits> = registry.units_of(MassDim).collect();
    assert_eq!(masses[..4], [Sack.into(), units("g"), units("kg"), units("t")]);
    assert!(masses.contains(&units("lb")) && !masses.contains(&units("stone")));
    for unit in masses {
        assert_eq!(unit.dimension(), MassDim);
        assert_eq!(registry.parse_units(&unit.pretty().to_string()), Ok(unit));
    }
    assert!(registry.units_of(units("K").dimension()).any(|unit| unit == u!("°F")));
    assert_eq!(registry.units_of(units("m^7").dimension()).count(), 0);
}
