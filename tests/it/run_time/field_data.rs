//! The spellings of field data, with and without the dimension known.

use unitful::prelude::*;

/// Checks that `text` is `value` of `units`.
#[track_caller]
fn is(text: &str, value: f64, units: &str) {
    let found = uparse(text).unwrap().try_to(units.parse::<DynUnits>().unwrap()).unwrap().value();
    assert!((found / value - 1.0).abs() < 1e-12, "{text}: {found}");
}

#[test]
fn other_spellings_of_units() {
    for (spellings, units) in [
        (&["delta_degC", "∆°C"][..], "Δ°C"),
        (&["delta_degF"], "Δ°F"),
        (&["psia"], "psi"),
        (&["bara"], "bar"),
        (&["Nm"], "N m"),
        (&["kNm"], "kN m"),
        (&["r/min", "r / min"], "turn/min"),
        (&["kts"], "kn"),
        (&["g0", "gn"], "ge"),
        (&["mcg"], "μg"),
        (&["Cel"], "°C"),
        (&["amu"], "Da"),
        (&["E_h"], "Eh"),
        (&["mD"], "millidarcy"),
        (&["degrees_north", "degrees_east"], "°"),
        (&["counts"], "count"),
        (&["fl. oz.", "fl oz"], "floz"),
        (&["inH₂O", "inches H2O"], "inH2O"),
    ] {
        for spelling in spellings {
            assert_eq!(spelling.parse::<DynUnits>(), units.parse(), "{spelling}");
        }
    }
    assert_eq!(u!("mNm/A"), u!("mN m/A"));
    assert_eq!(u!("A/Nm"), u!("A/(N m)"));
    assert!("r/h".parse::<DynUnits>().is_err());
}

#[test]
fn prefixes_and_products() {
    is("2 kvarh", 7.2e6, "J");
    is("2 MVAh", 7.2e9, "J");
    is("1 MBps", 8.0, "Mbit/s");
    is("60 mU/L", 1.0, "nkat/L");
    is("140 mEq/L", 0.14, "M");
    is("290 mOsm/kg", 0.29, "molal");
    is("5 mIU/mL", 5.0, "IU/L");
    is("1 MeV/c^2", 1.602_176_634e-13 / 299_792_458.0_f64.powi(2), "kg");
    is("1 barg", 2.01325, "bar");
    is("6 psig/min", 0.1, "psi/s");
    assert!(uparse("1 IU").unwrap().try_to(u!("U")).is_err());
    assert_eq!((10.0 * u!("dBm") + 3.0 * u!("dBi")).to_string(), "13 dBm");
}

#[test]
fn a_newton_meter_takes_no_power() {
    for text in ["1 Nm3/h", "1 Nm³/h", "1 Nm^3", "1 mg/Nm3", "1 Nm-1", "1 kNm^2", "1 cubic Nm"] {
        let message = uparse(text).unwrap_err().to_string();
        assert!(message.contains("depends on its conditions"), "{text}: {message}");
    }
    assert_eq!(uparse("1 (Nm)^2").unwrap().units(), u!("N^2 m^2"));
}

#[test]
fn a_later_spelling_takes_none_from_your_units() {
    unit! { Debye = "1 debye", symbol = "D", prefixes }
    unit! { Sigma = "2 m", symbol = "sig", prefixes }
    unit! { Nautical = "1 nmi", symbol = "Nm" }
    unit! { Roentgen = "1 roentgen", symbol = "r" }
    let registry = Registry::new().with(Debye).and_then(|it| it.with(Sigma)).unwrap();
    let registry = registry.with(Nautical).and_then(|it| it.with(Roentgen)).unwrap();
    assert_eq!(registry.parse_units("mD").unwrap(), u!("m{Debye}"));
    assert_eq!(registry.parse_units("psig").unwrap(), u!("p{Sigma}"));
    assert_eq!(registry.parse_units("Nm2").unwrap(), u!("{Nautical}^2"));
    assert_eq!(registry.parse_units("r/min").unwrap(), u!("{Roentgen}/min"));
}

fn expecting(text: &str, units: &str) -> Result<String, String> {
    let found = Registry::new().parse_expecting(text, units.parse::<DynUnits>().unwrap());
    found.map(|it| it.to_string()).map_err(|error| error.to_string())
}

#[test]
fn the_dimension_picks_the_meaning() {
    for (text, units, meant) in [
        ("20 C", "K", "20 °C"),
        ("20 C", "A s", "20 C"),
        ("-40F", "°C", "-40 °F"),
        ("2 C", "Δ°C", "2 K"),
        ("3 C/min", "K/s", "3 K/min"),
        ("50 kt", "m/s", "50 kn"),
        ("50 kt", "kg", "50 kt"),
        ("2 g", "m/s^2", "2 ge"),
        ("80 KPH", "m/s", "80 kph"),
        ("80 KM/H", "m/s", "80 km/hr"),
        ("120 NM", "N m", "120 N m"),
        ("120 NM", "m", "120 nmi"),
        ("409 ft-lb", "J", "409 ft lbf"),
        ("30 lb/in2", "Pa", "30 lbf/in^2"),
        ("0.5 W/mK", "W/(m K)", "0.5 W/(m K)"),
        ("8 W/m2K", "W/(m^2 K)", "8 W/(m^2 K)"),
        ("4.2 kJ/kg K", "J/(kg K)", "4.2 kJ/(kg K)"),
        ("9.8 ms-2", "m/s^2", "9.8 m/s^2"),
        ("3000 1/min", "rpm", "3000 rpm"),
        ("3000/min", "rad/s", "3000 rpm"),
        ("3000 U/min", "rpm", "3000 turn/min"),
        ("3000 1/min", "Hz", "3000 min^-1"),
        ("50 1/s", "rad/s", "50 s^-1"),
        ("60 fps", "Hz", "60 Hz"),
        ("60 fps", "m/s", "60 ft/s"),
        ("90 MG/DL", "g/L", "90 mg/dL"),
        ("45 % RH", "%", "45 %"),
        ("1013 mb", "Pa", "1013 mbar"),
        ("5'11\"", "m", "71 in"),
        ("5′ 11″", "m", "71 in"),
        ("12°30'15\"", "rad", "45015″"),
        ("6 FT 9 IN", "m", "81 in"),
        ("1h30m", "s", "90 min"),
        ("150 cdeg", "°", "150*(0.01 deg)"),
        ("3 Unit_MeterPerSeconSquar", "m/s^2", "3 m/s^2"),
        ("0.5", "1", "0.5"),
    ] {
        assert_eq!(expecting(text, units), Ok(uparse(meant).unwrap().to_string()), "{text}");
    }
}

#[test]
fn what_fits_twice_or_not_at_all_is_refused() {
    for (text, units, words) in [
        ("5 mw", "W", "is ambiguous: write `mW` or `MW`"),
        ("5 MG/M3", "g/L", "is ambiguous"),
        ("5 KG/ML", "g/L", "is ambiguous"),
        ("30 m", "s", "is ambiguous"),
        ("2 ton", "kg", "is ambiguous"),
        ("5 Mb", "B", "is ambiguous"),
        ("250 Calories", "J", "`kcal` or `cal`"),
        ("90 Grad", "rad", "`deg`"),
        ("5 mt/hr", "kg/s", "`t`"),
        ("90 × (deg/2)", "°", "MAVLink"),
        ("50 Hz", "rpm", "revolutions or radians"),
        ("50 1/s", "rpm", "revolutions or radians"),
        ("60 rpm", "Hz", "a cycle may be a revolution"),
        ("33.9° S", "°", "compass"),
        ("1 Nm3/h", "L/s", "depends on its conditions"),
        ("1 NM3/H", "L/s", "no reading"),
        ("1 month", "s", "28 to 31 days"),
        ("1,500 KM", "m", "thousands"),
        ("50", "%", "has no unit"),
        ("50", "m", "has no unit"),
        ("50 -", "%", "expected a unit"),
        ("5 kg", "m", "no reading with the dimension of `m`"),
        ("5 A", "s", "no reading"),
        ("5 mm", "m^2", "no reading"),
        ("5 U/L", "L^-1", "no reading"),
        ("5 metr", "m", "no reading"),
    ] {
        let message = expecting(text, units).expect_err(text);
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn a_second_number_is_never_a_factor() {
    for (text, units) in [
        ("1.23(4) m", "m"),
        ("1.23 (4) M", "m"),
        ("70 (154 lb)", "kg"),
        ("68 (20 °C)", "K"),
        ("20 25 C", "K"),
        ("45 (30%)", "%"),
        ("5 11\"", "m"),
        ("5'110\"", "m"),
        ("48 51.4'", "°"),
        ("-70 10 dBm", "W"),
        ("90 deg/2", "°"),
        ("120 mmHg/80", "Pa"),
        ("120 MMHG/80", "Pa"),
        ("20 C/68", "K"),
        ("5 MG per 1/2 dl", "g/L"),
    ] {
        assert!(expecting(text, units).is_err(), "{text}");
    }
}

#[test]
fn a_distrusted_spelling_is_refused_wherever_it_stands() {
    let (registry, units) = (Registry::new(), |text: &str| text.parse::<DynUnits>().unwrap());
    for text in ["nm³/h", "nm3/min", "mg/nm3", "kWh/mt", "Nm/Grad", "109/L", "103/uL"] {
        let error = registry.parse_units_expecting(text, units(text)).unwrap_err();
        assert!(error.to_string().contains("ambiguous"), "{error}");
    }
    for text in ["nm^3", "deg/24h", "1109/L", "10^109/L"] {
        assert_eq!(registry.parse_units_expecting(text, units(text)), Ok(units(text)));
    }
}

#[test]
fn field_data_scales_its_numbers() {
    let (registry, units) = (Registry::new(), |text: &str| text.parse::<DynUnits>().unwrap());
    for (text, meant) in [
        ("0.1/min", "0.1 rpm"),
        ("krpm", "1000 rpm"),
        ("mdegC", "0.001 °C"),
        ("0.1C", "0.1 °C"),
        ("mbarg", "0.001 barg"),
        ("K/uL", "1000/μL"),
        ("10*9/L", "1e9/L"),
        ("G/L", "1e9/L"),
        ("G/L", "g/L"),
        ("mg%", "mg/dL"),
    ] {
        assert_eq!(registry.parse_units_expecting(text, units(meant)), Ok(units(meant)), "{text}");
    }
}

#[test]
fn the_registry_keeps_its_own_units_and_its_comma() {
    unit! { Ton = "2000 lb", symbol = "mt" }
    let registry = Registry::new().with(Ton).unwrap().with_decimal_comma();
    assert_eq!(registry.parse_expecting("1,500 KM", u!("m")).unwrap().to_string(), "1.5 km");
    assert_eq!(registry.parse_units_expecting("mt/HR", u!("kg/s")).unwrap(), u!("{Ton}/hr"));
}

/// Whatever is read has the dimension, and a fault is a part of the text.
#[test]
fn any_text_is_read_in_the_dimension_or_refused() {
    reads_or_refuses_any_mix(
        "m|M|KG|g|C|S|NM|Nm|lb|FT|'|\"|°|é|Unit_|Secon|/|/|-| | |2|0|^|(|)|.|per|%|1e|\u{feff}",
        ["m", "J", "K", "m/s^2", "°", "rpm"],
    );
    reads_or_refuses_any_mix(
        "gal|ft|k|μ|lb|bar|Btu|t|m|US|th|g|é|°F|[|]|{|}|(|)| |/|-|_|2|:30|'|\"|(US)|[UK]|dry ",
        ["m", "L", "kg", "Pa", "J", "s"],
    );
    assert!(expecting(&format!("5 {}", "MM ".repeat(300)), "m").is_err());
}

fn reads_or_refuses_any_mix(pieces: &str, targets: [&str; 6]) {
    let pieces: Vec<_> = pieces.split('|').collect();
    let targets = targets.map(|it| it.parse::<DynUnits>().unwrap());
    let (registry, mut rng, mut read) = (Registry::new(), fastrand::Rng::with_seed(6), 0);
    for _ in 0..1500 {
        let mut text = String::from(rng.choice(["5 ", "5", "-1.5 ", ""]).unwrap());
        (0..rng.usize(1..6)).for_each(|_| text += *rng.choice(&pieces).unwrap());
        let target = *rng.choice(&targets).unwrap();
        match registry.parse_expecting(&text, target) {
            Ok(found) => {
                assert_eq!(found.dimension(), target.dimension(), "{text}");
                read += 1;
            }
            Err(error) => assert!(text.get(error.span()).is_some(), "{text}: {error}"),
        }
    }
    assert!(read > 10, "{read}");
}
