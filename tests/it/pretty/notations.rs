//! How each notation writes units. The expected texts follow the SI Brochure and NIST SP 811.

use unitful::prelude::*;
use unitful::pretty::Pretty;
use unitful::si::f64 as si;
use unitful::tag;

use super::prints;

fn of(text: &str) -> Pretty<f64, DynUnits> {
    uparse(text).unwrap().pretty()
}

#[test]
fn the_default_has_one_slash_and_superscripts() {
    prints! {
        (100.0 * u!("km/h")).pretty() => "100 km/h";
        (4186.0 * u!("J/(kg K)")).pretty() => "4186 J/(kg·K)";
        of("9.81 m/s^2") => "9.81 m/s²";
        of("50 s^-1") => "50 s⁻¹";
        of("50 s^-1 m^-2") => "50 m⁻²·s⁻¹";
        of("3 nV/Hz^(1/2)") => "3 nV/Hz^(1/2)";
        of("2 m^12") => "2 m¹²";
        of("2") => "2";
    }
}

#[test]
fn factors_stand_in_their_usual_order() {
    let usual = ["kW·h", "N·m", "t·km", "mg/(kg·d)", "mW/(m·K)", "m²·K/W", "W/(m²·sr)", "rad·s"];
    for units in usual {
        assert_eq!(units.parse::<DynUnits>().unwrap().pretty().to_string(), units);
    }
    prints!(of("1 K^-1 m^-1 mW") => "1 mW/(m·K)";);
}

#[test]
fn only_the_three_angles_follow_without_a_space() {
    prints! {
        of("30°") => "30°";
        of("30′") => "30′";
        of("3 °/s") => "3 °/s";
        of("20 °C") => "20 °C";
        of("5 %") => "5 %";
        of("30°").ascii() => "30 deg";
    }
}

#[test]
fn base_units_alone_get_a_name() {
    prints! {
        of("12 kg m^2 A^-1 s^-3") => "12 V";
        of("12 kg m^2 A^-1 s^-3").as_written() => "12 kg·m²/(A·s³)";
        of("12 g m^2 A^-1 s^-3") => "12 g·m²/(A·s³)";
        of("12 W/A") => "12 W/A";
        of("12 m^2/s^2") => "12 m²/s²";
        of("12 kg^(1/2) m/s^2") => "12 kg^(1/2)·m/s²";
    }
}

#[test]
fn a_tag_names_base_units_only_if_its_unit_has_their_size() {
    tag! { Airspeed: "kn" }
    tag! { Pitch: "Hz" }
    tag! { Thrust: Force }
    prints! {
        si::Torque::of(5.0, u!("N m")).pretty() => "5 N·m";
        si::Torque::of(5.0, u!("N m")).pretty().as_written() => "5 kg·m²/s²";
        (90 * u!("°")).tagged(unitful::tags::Angle).pretty() => "90°";
        (5 * u!("m/s")).tagged(Airspeed).pretty() => "5 m/s";
        (440 * u!("1/s")).tagged(Pitch).pretty() => "440 Hz";
        (5 * u!("kg m/s^2")).tagged(Thrust).pretty() => "5 N";
    }
}

#[test]
fn every_kind_of_units_and_of_quantity_has_it() {
    prints! {
        u!("km/h").pretty() => "km/h";
        u!("km/h").fixed().pretty().names() => "kilometer per hour";
        u!("km/h").with_context(u!("m/s")).pretty() => "km/h";
        DynUnits::of(u!("kg/(m s^2)")).pretty() => "Pa";
        NoUnits.pretty().siunitx() => "";
        DimensionedQuantity::from(3 * u!("cm^3")).pretty() => "3 cm³";
        (3 * u!("cm^3")).fixed().pretty() => "3 cm³";
    }
}

#[test]
fn numbers_in_units_are_set_off() {
    prints! {
        of("6.5 L/100km") => "6.5 L/(100 km)";
        of("6.5 L/100km").names() => "6.5 liters per (100 kilometers)";
        of("5.2 10^9/L") => "5.2 × (10⁹/L)";
        of("215 × (0.1 °C)").ascii() => "215 * (0.1 degC)";
        of("120 × (mmHg/80)") => "120 × (mmHg/(80))";
    }
}

#[test]
fn ascii_spells_out_what_it_lacks() {
    prints! {
        of("9.81 m/s^2").ascii() => "9.81 m/s^2";
        of("4186 J/(kg K)").ascii() => "4186 J/(kg*K)";
        of("4.7 kΩ").ascii() => "4.7 kohm";
        of("2 Δ°F").ascii() => "2 delta_degF";
        of("1.602e-19 C").ascii() => "1.602e-19 C";
        of("-inf Å").ascii() => "-inf angstrom";
    }
}

#[test]
fn names_follow_nist() {
    let cases = [
        ("1 ft", "1 foot"),
        ("-1 ft", "-1 foot"),
        ("0.5 kPa", "0.5 kilopascal"),
        ("0 m", "0 meters"),
        ("1.5 ft", "1.5 feet"),
        ("2 H", "2 henries"),
        ("2 Hz", "2 hertz"),
        ("2 lx", "2 lux"),
        ("2 S", "2 siemens"),
        ("2 hp", "2 horsepower"),
        ("2 %", "2 percent"),
        ("2 in", "2 inches"),
        ("2 kΩ", "2 kilohms"),
        ("2 MΩ", "2 megohms"),
        ("2 GΩ", "2 gigaohms"),
        ("20 °C", "20 degrees Celsius"),
        ("30°", "30 degrees"),
        ("2 mmHg", "2 millimeters of mercury"),
        ("2 mph", "2 miles per hour"),
        ("2 MBps", "2 megabytes per second"),
        ("2 Pa s", "2 pascal seconds"),
        ("9.81 m/s^2", "9.81 meters per second squared"),
        ("2 cm^2", "2 square centimeters"),
        ("2 kg/m^3", "2 kilograms per cubic meter"),
        ("3 m^2 K/W", "3 square meter kelvins per watt"),
        ("3 C m^2/V", "3 coulomb meters squared per volt"),
        ("2 J/(kg K)", "2 joules per kilogram per kelvin"),
        ("50/s", "50 per second"),
        ("2 cm^4", "2 centimeters to the power 4"),
        // Without the marks, these would be the psi and the pound-mole.
        ("2 lb/in^2", "2 pounds per (square inch)"),
        ("2 lb*mol", "2 pound*moles"),
        ("2 m/mph", "2 meters per (mile per hour)"),
    ];
    for (text, names) in cases {
        assert_eq!(of(text).names().to_string(), names);
    }
}

#[test]
fn tex_has_negative_powers() {
    prints! {
        of("9.81 m/s^2").latex() => r"9.81\,\mathrm{m\,s^{-2}}";
        of("1.602e-19 C").latex() => r"1.602\times10^{-19}\,\mathrm{C}";
        of("4.7 μΩ").latex() => r"4.7\,\mathrm{{\mu}{\Omega}}";
        of("30°").latex() => r"30\mathrm{{{}^{\circ}}}";
        of("3 Hz^(-1/2)").latex() => r"3\,\mathrm{Hz^{-1/2}}";
        of("-inf %").latex() => r"-\infty\,\mathrm{\%}";
        of("2").latex() => "2";
        of("9.81 m/s^2").siunitx() => r"\qty{9.81}{m.s^{-2}}";
        of("1.602e-19 μΩ").siunitx() => r"\qty{1.602e-19}{\micro \ohm}";
        of("inf m").siunitx() => r"\qty[parse-numbers=false]{\infty}{m}";
        of("2").siunitx() => r"\num{2}";
    }
}

#[test]
fn a_users_symbol_stays_text() {
    unit! { Odd = "2 m", symbol = "US$_%&#", prefixes }
    unit! { Angled = "3 m", symbol = "°µx" }
    prints! {
        (2 * Odd).pretty().latex() => r"2\,\mathrm{US\$\_\%\&\#}";
        (2 * Odd).pretty().siunitx() => r"\qty{2}{US\$\_\%\&\#}";
        (2000 * Odd).pretty().auto().names() => "2 kUS$_%&#";
        (2 * Angled).pretty().ascii() => "2 °µx";
    }
}

#[test]
fn the_width_counts_the_characters_of_the_whole_text() {
    let g = (-9.806_65 * u!("m/s^2")).pretty();
    assert_eq!(format!("[{g:12.2}] [{g:<12.2}]"), "[  -9.81 m/s²] [-9.81 m/s²  ]");
    assert_eq!(format!("[{g:·^12.2}] [{g:012.2}]"), "[·-9.81 m/s²·] [-009.81 m/s²]");
    assert_eq!(format!("[{:>+9.1}]", of("1500 V").auto()), "[  +1.5 kV]");
    assert_eq!(format!("[{0:6}] [{0:>6.1}]", u!("m/s^2").pretty()), "[m/s²  ] [  m/s²]");
}
