//! `Converter` and `parse_header`.

use unitful::Converter;
use unitful::prelude::*;

#[test]
fn a_converter_gives_the_bits_of_to() {
    macro_rules! check {
        ($($from:tt => $to:tt),*) => {$(
            check!(@ f32 u32, $from, $to);
            check!(@ f64 u64, $from, $to);
        )*};
        (@ $float:ident $bits:ident, $from:tt, $to:tt) => {
            let mut rng = fastrand::Rng::with_seed(13);
            let mut numbers = vec![0.0, -0.0, $float::MAX, $float::INFINITY, $float::from_bits(1)];
            numbers.extend((0..100).map(|_| $float::from_bits(rng.$bits(..))));
            numbers.extend((0..100).map(|_| rng.$float() * 400.0 - 100.0));

            let converter = Converter::new($from.parse::<DynUnits>().unwrap(), u!($to)).unwrap();
            let mut converted = numbers.clone();
            converter.convert_slice(&mut converted);
            let bits = |x: $float| (!x.is_nan()).then_some(x.to_bits());
            for (x, in_slice) in numbers.into_iter().zip(converted) {
                let expected = bits((u!($from) * x).to(u!($to)).value());
                assert_eq!(bits(in_slice), expected, "{x:e} {} to {}", $from, $to);
                assert_eq!(bits(converter.convert(x)), expected, "{x:e} {} to {}", $from, $to);
            }
        };
    }
    check!(
        "m" => "m", "km/hr" => "m/s", "mm" => "m", "°" => "rad", "Qm^11" => "qm^11",
        "°C" => "K", "K" => "°C", "°F" => "°C", "°C" => "°F", "°F" => "K", "mK" => "°C",
        "dBm" => "W", "W" => "dBm", "dBm" => "dBW"
    );
}

#[test]
fn a_converter_follows_the_definitions() {
    let convert = |from: &str, to: &str, x: f64| {
        let [from, to]: [DynUnits; 2] = [from, to].map(|units| units.parse().unwrap());
        Converter::new(from, to).map(|converter| converter.convert(x))
    };
    assert_eq!(convert("mi", "m", 1.0), Ok(1609.344));
    assert_eq!(convert("°F", "°C", -40.0), Ok(-40.0));
    assert_eq!(convert("dBm", "W", 30.0), Ok(1.0));
    let error = convert("m", "s", 1.0).unwrap_err().to_string();
    assert_eq!(error, "cannot convert `Length` to `Time`: their dimensions differ");
}

#[test]
fn a_header_splits_into_a_name_and_units() {
    for (header, name, units) in [
        ("speed [km/h]", "speed", "km/hr"),
        ("\u{feff} speed(km/h) ", "speed", "km/hr"),
        ("speed / km/h", "speed", "km/hr"),
        ("speed / km / h", "speed", "km/hr"),
        ("speed / (km/h)", "speed", "km/hr"),
        ("speed, mean, km / h", "speed, mean", "km/hr"),
        ("speed, [ km/h ]", "speed", "km/hr"),
        ("T /°C", "T", "°C"),
        ("温度（℃）", "温度", "°C"),
        ("c (J/(kg K))", "c", "J/(kg K)"),
        ("c / J/(kg K)", "c", "J/(kg K)"),
        ("c, J / (kg K)", "c", "J/(kg K)"),
        ("noise / V/Hz^(1/2)", "noise", "V/Hz^(1/2)"),
        ("wind (10 m) [m/s]", "wind (10 m)", "m/s"),
        ("TG [0.1 °C]", "TG", "0.1 °C"),
        ("TG (0.1 °C)", "TG", "0.1 °C"),
        ("salinity [0.001]", "salinity", "0.001"),
        ("rain [0.1 mm]", "rain", "0.1 mm"),
        ("time(s)", "time", "s"),
        ("u* [m/s]", "u*", "m/s"),
        ("area (m2)", "area", "m^2"),
        ("dose [mg/kg]", "dose", "mg/kg"),
        ("dose / day (mg)", "dose / day", "mg"),
        ("T, min (°C)", "T, min", "°C"),
        ("in/out / %", "in/out", "%"),
        ("rate (1/min)", "rate", "1/min"),
        ("efficiency [1]", "efficiency", "1"),
        ("fuel (L/100km)", "fuel", "L/100km"),
        ("cells (10^9/L)", "cells", "10^9/L"),
        ("salinity (1e-3)", "salinity", "1e-3"),
        ("output [1000 t]", "output", "1000 t"),
        ("[m]", "", "m"),
    ] {
        assert_eq!(
            Registry::new().parse_header(header),
            (name, Some(units.parse().unwrap())),
            "{header}"
        );
    }
}

#[test]
fn what_is_no_unit_stays_in_the_name() {
    let headers = "|time|m|km/h|N/A|x,y,h|depth (est.)|mass [ton]|list []|ratio [-]|x, 2|a / 2|x[1]|x [2]|\
                   trial (1)|sales (2024)|season (2020/21)|wind (10 m)|rain (24h)|density [20 °C]|wind [10 m]|CI [95%]|\
                   absorbance [280 nm]|NaCl (0.1 M)|voltage (L1)|log(m)|Day(s)|height (ft in)|T (°C/°F)|\
                   Winkel [Grad]|dust (mg/nm3)|WBC (109/L)|wind, 10 m|\
                   power [kW] raw|flow, xyzzy / h|a / xyzzy / s|x / m (1)|m)|(m|smith, john";
    for header in headers.split('|') {
        assert_eq!(Registry::new().parse_header(header), (header, None));
    }
}

#[test]
fn a_header_may_name_a_registered_unit() {
    unit! { Smoot = "67 in", symbol = "smoot" }
    let registry = Registry::new().with(Smoot).unwrap();
    assert_eq!(registry.parse_header("span [smoot]"), ("span", Some(Smoot.into())));
}
