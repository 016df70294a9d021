//! UDUNITS.

use unitful::Dialect::Udunits;
use unitful::prelude::*;

use super::{read, reads, refuses, writes};

#[test]
fn codes_of_climate_data() {
    reads(
        Udunits,
        &[
            ("kg m-2 s-1", "kg/(m^2 s)"),
            ("1e-3", "0.001"),
            ("", "1"),
            ("degrees_north", "°"),
            ("hPa", "100 Pa"),
            ("kt", "kn"),
            ("degree_C day", "K d"),
            ("PVU", "1e-6 K m^2/(kg s)"),
            ("molecules cm-2", "mol/6.02214076e23/cm^2"),
            ("dBZ", "dBZ"),
        ],
    );
    assert_eq!(read(Udunits, "W m-2 sr-1 µm-1").unwrap(), u!("W/(m^2 sr μm)"));
}

#[test]
fn every_way_to_write_a_product() {
    for code in [
        "N m2/s",
        "N.m2.s-1",
        "N*m^2*s^-1",
        "N-m**2 per s",
        "N·m²·s⁻¹",
        " newtons METERS+2 / second ",
        "N(m)2(s)-1",
        "N/s m2",
        "N/(s/m2)",
        "(N2 m4/s2)^1/(N m2 s-1)",
    ] {
        assert_eq!(read(Udunits, code).unwrap(), u!("N m^2/s"), "{code}");
    }
    reads(Udunits, &[("(5 m)/(30 s)", "10 m/min"), ("10-3 m 2", "2 mm"), (".5m/1.e1", "5 cm")]);
}

#[test]
fn a_spelling_has_the_meaning_of_the_standard() {
    reads(
        Udunits,
        &[
            ("oz", "floz"),
            ("gal", "0.01 m/s^2"),
            ("cal", "4.1868 J"),
            ("year", "31556925.9747 s"),
            ("a", "100 m^2"),
            ("mph", "10 lx"),
            ("Henries", "H"),
            ("feet", "ft"),
            ("kilom", "km"),
            ("kmeters", "km"),
            ("kilokilometer", "Mm"),
            ("hectokilometer", "100 km"),
            ("femtotonne", "1e-12 kg"),
            ("kbyte", "8000 bit"),
            ("2 pi rad", "turn"),
        ],
    );
}

#[test]
fn an_origin_or_a_logarithm_is_the_built_in_scale() {
    reads(
        Udunits,
        &[
            ("K @ 273.15", "°C"),
            ("(kelvin from 273.15)", "°C"),
            ("K/1.8 @ 459.67", "°F"),
            ("0.555555555555556 K @ 459.67", "°F"),
            ("degC @ -273.15", "K"),
            ("m @ 0", "m"),
            ("bar @ 1.01325", "barg"),
            ("0.1 lg(re 1 mW)", "dBm"),
            ("log(re: V)/20", "dBV"),
            ("mdegC", "0.001 °C"),
            ("mK @ 273150", "0.001 °C"),
            ("0.5 K @ 546.3", "0.5 °C"),
            ("mdegC @ -273150", "mK"),
            ("Pa @ 101325", "0.001 kPag"),
            ("Bm", "10 dBm"),
            ("lg(re V)/3", "20 dBV/3"),
        ],
    );
    let udunits = Registry::new().with_dialect(Udunits);
    assert_eq!(udunits.parse("3*m").unwrap().to_string(), "3 m");
    assert_eq!(udunits.parse("3 lg(re W)").unwrap(), 1.0 * u!("kW"));
    assert_eq!(udunits.parse("20 K @ 273.15").unwrap().to_string(), "20 °C");
}

#[test]
fn what_has_no_size_says_so() {
    for date in ["days since 1850-01-01", "s @ 1970-01-01T00:00:00Z", "hours since 2000"] {
        refuses(Udunits, &[(date, date, "it is a date, not a unit")]);
    }
    for code in ["m @ 10", "K @ 273.16", "lg(re 3 m)", "ln(re W)"] {
        refuses(Udunits, &[(code, code, "has no size")]);
    }
    refuses(Udunits, &[("degrees_west", "degrees_west", "negate")]);
}

#[test]
fn faults_and_traps_are_refused() {
    refuses(
        Udunits,
        &[
            ("psu", "psu", "no UDUNITS unit"),
            ("kkm", "kkm", "no UDUNITS unit"),
            ("KM", "KM", "no UDUNITS unit"),
            ("m/", "", "missing"),
            ("/s", "/", "cannot stand here"),
            ("(m", "(", "never closed"),
            ("m)", ")", "closes nothing"),
            ("m^(2)", "m^", "not a power"),
            ("m -2", "-2", "without a space"),
            ("0 m", "0", "no factor"),
            ("m^1.5", ".5", "ambiguous"),
            ("(m)2.s", "2.", "ambiguous"),
            ("0.1 degC", "0.1 degC", "interval"),
            ("degrees Celsius", "degrees Celsius", "product with an angle"),
            ("degree K", "degree K", "product with an angle"),
            ("degrees N", "degrees N", "product with an angle"),
            ("(K @ 273.15)/s", "@ 273.15", "origin"),
            ("K @ x", "@ x", "no origin"),
            ("dBm/s", "dBm/s", "level"),
        ],
    );
}

#[test]
fn writing() {
    writes(
        Udunits,
        &[
            ("1", Ok("1")),
            ("kg/(m^2 s)", Ok("kg m-2 s-1")),
            ("μg/m^3", Ok("ug m-3")),
            ("0.001", Ok("0.001")),
            ("°", Ok("degree")),
            ("°C", Ok("degC")),
            ("°*K", Ok("degree*K")),
            ("kΩ", Ok("kohm")),
            ("oz", Ok("avoirdupois_ounce")),
            ("gal", Ok("gallon")),
            ("yr", Ok("Julian_year")),
            ("kt", Ok("1000 t")),
            ("L/100km", Ok("L km-1/100")),
            ("fc", Ok("lm ft-2")),
            ("barg", Ok("bar @ 1.01325")),
            ("dBm", Ok("dBm")),
            ("0.001 °C", Ok("mdegC")),
            ("0.5 °C", Ok("0.5 K @ 546.3")),
            ("0.5 dBm", Ok("0.05 lg(re 1e-3 kg m2 s-3)")),
            ("dB", Err("no unit of this dimension")),
            ("m^(1/2)", Err("only whole powers")),
        ],
    );
}
