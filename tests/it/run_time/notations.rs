//! Notations of the trades that look like a product or a power, but are not.

use std::fmt::Debug;
use std::str::FromStr;

use unitful::ParseError;
use unitful::prelude::*;

#[track_caller]
fn is<U: Units>(text: &str, expected: f64) {
    let found = text.parse::<Qty<U>>().unwrap().value();
    assert!((found / expected - 1.0).abs() < 1e-12, "{text}: {found}");
    let expecting = Registry::new().parse_expecting(text, U::VALUE).unwrap();
    assert_eq!(expecting.try_to(U::VALUE).unwrap().value(), found, "{text}");
}

#[track_caller]
fn refuses<Q: FromStr<Err = ParseError> + Debug>(text: &str, words: &[&str]) {
    let message = text.parse::<Q>().expect_err(text).to_string();
    assert!(words.iter().all(|it| message.contains(it)), "{text}: {message}");
}

fn expecting(text: &str, units: impl Into<DynUnits>) -> Result<String, String> {
    let found = Registry::new().parse_expecting(text, units);
    found.map(|it| it.to_string()).map_err(|error| error.to_string())
}

/// The standard atmosphere is 101.325 kPa, and a psi is 0.45359237 × 9.80665 / 0.0254² Pa.
#[test]
fn a_mark_says_where_a_pressure_has_its_zero() {
    for text in ["3 bar(g)", "3 bar-g", "3 bar (g)", "3bar(G)", "3 bar(gauge)", "3000 mbar(g)"] {
        is::<u!("kPa")>(text, 401.325);
    }
    for text in ["300 kPa(g)", "0.3 MPa-g", "3000 hPa(g)", "300000 Pa (g)"] {
        is::<u!("kPa")>(text, 401.325);
    }
    for text in ["3 bar(a)", "3 bar-a", "3 bar (abs)", "3000 mbar(a)", "300 kPa(A)"] {
        is::<u!("kPa")>(text, 300.0);
    }
    is::<u!("Pa")>("10 psi(g)", 101_325.0 + 68_947.572_931_683_6);
    is::<u!("Pa")>("760 Torr(a)", 101_325.0);
    is::<u!("bar/s")>("60 bar(g)/min", 1.0);
    assert_eq!(uparse("3 bar(g)").unwrap().units(), u!("barg"));
    assert_eq!(u!("bar(g)"), u!("barg"));
    assert_eq!(u!("psi-a"), u!("psi"));
    assert_eq!(expecting("300 KPA(G)", u!("Pa")).unwrap(), "300 kPag");
    for text in ["3 mmHg(g)", "3 inH2O-g", "3 atm (g)"] {
        refuses::<DynQuantity>(text, &["gauge pressure", "`barg`"]);
    }
}

#[test]
fn a_product_with_a_gram_stays_one() {
    let product = DynQuantity::from(3.0 * u!("bar*g"));
    assert_eq!(product.to_string(), "3 bar g");
    assert_eq!(uparse("3 bar g").unwrap().units(), product.units());
    assert_eq!(uparse("3 m(g)").unwrap().units(), u!("m*g"));
    assert_eq!(uparse("3 Pa-g-1").unwrap().units(), u!("Pa/g"));
    refuses::<Qty<u!("Pa")>>("3 bar g", &["did you mean `barg`?"]);
}

#[test]
fn angles_solid_angles_and_ratios_are_not_one_another() {
    for text in ["1 sr", "5 %", "3 ppm", "2 deg^2"] {
        refuses::<Qty<u!("°")>>(text, &["not an angle"]);
        refuses::<Qty<u!("rad")>>(text, &["not an angle"]);
        refuses::<unitful::si::f64::Angle>(text, &["not an angle"]);
        assert!(expecting(text, u!("°")).is_err(), "{text}");
    }
    refuses::<Qty<u!("sr")>>("5°", &["not a solid angle"]);
    refuses::<Qty<u!("%")>>("30°", &["ratio"]);
    is::<u!("sr")>("32400 deg^2", std::f64::consts::PI.powi(2));
    is::<u!("°")>("0.25 turn", 90.0);
    is::<u!("%")>("5 mm/m", 0.5);
}

#[test]
fn m_among_the_terms_of_a_time_is_the_minute() {
    for (text, seconds) in [
        ("1m30s", 90.0),
        ("1m 30s", 90.0),
        ("1h30m", 5400.0),
        ("2h5m10s", 7510.0),
        ("1d2m", 86_520.0),
    ] {
        is::<u!("s")>(text, seconds);
    }
    assert_eq!("-1m0.5s".parse::<Qty<u!("ms"), i32>>().unwrap().value(), -60_500);
    // Here it may be a month.
    for text in ["30m", "1yr6m", "1m15d"] {
        assert!(text.parse::<Qty<u!("s")>>().is_err(), "{text}");
        assert!(expecting(text, u!("s")).is_err(), "{text}");
    }
    refuses::<DynQuantity>("1m30s", &["`1min30s`"]);
    refuses::<DynQuantity>("2h 5m 10ms", &["`2h 5min 10ms`"]);
    is::<u!("cm")>("1m30cm", 130.0);
}

#[test]
fn a_clock_is_read_into_a_time() {
    for (text, seconds) in [
        ("1:30:00", 5400.0),
        ("00:01:30.25", 90.25),
        ("-100:00:01", -360_001.0),
        (" 0:00:07,5\n", 7.5),
    ] {
        is::<u!("s")>(text, seconds);
    }
    assert_eq!("1:30:00".parse::<Qty<u!("min"), u8>>().unwrap().value(), 90);
    let kept: DimensionedQuantity<f64, TimeDim> = "1:30:00".parse().unwrap();
    assert_eq!(kept.to_string(), "5400 s");

    refuses::<Qty<u!("s")>>("1:30", &["`1h30min`", "`1min30s`"]);
    assert!(expecting("1:30", u!("s")).unwrap_err().contains("`1min30s`"));
    for text in ["1:60:00", "1:30:5", "1:02:03:04", "1:30:00 pm", "1:30:00 h"] {
        refuses::<Qty<u!("s")>>(text, &["not a time"]);
    }
    refuses::<Qty<u!("°")>>("12:30:15", &["`12°30′15″`"]);
    refuses::<DynQuantity>("12:30:15", &["`12h30min15s`"]);
    is::<u!("s")>("12h30min15s", 45_015.0);
    is::<u!("″")>("12°30′15″", 45_015.0);
}

#[test]
fn a_dash_parts_feet_and_inches() {
    for text in ["3'-2 1/2\"", "3' - 2 1/2\"", "3'-2-1/2\"", "3’–2½”", "3'-2.5''", "3′-2½″"]
    {
        is::<u!("in")>(text, 38.5);
    }
    is::<u!("in")>("3'-0\"", 36.0);
    is::<u!("in")>("-3'-11\"", -47.0);
    is::<u!("″")>("12°-30'-15\"", 45_015.0);
    // These are ranges.
    for text in ["5'-6'", "5'2\"-5'6\"", "3\"-4\""] {
        assert!(text.parse::<Qty<u!("in")>>().is_err(), "{text}");
    }
    assert_eq!("°-2".parse::<DynUnits>().unwrap(), u!("°^-2"));
}

#[test]
fn the_expected_units_in_capitals_are_ambiguous() {
    for (text, units, both) in [
        ("5 MV", "mV", "`mV` or `megavolt`"),
        ("5 ML", "mL", "`mL` or `megaliter`"),
        ("5 PF", "pF", "`pF` or `petafarad`"),
        ("5 MΩ", "mΩ", "`mΩ` or `megaohm`"),
        ("5 MW/K", "mW/K", "`mW` or `megawatt`"),
    ] {
        let message = expecting(text, units.parse::<DynUnits>().unwrap()).unwrap_err();
        assert!(message.contains(both), "{message}");
    }
    assert!(Registry::new().parse_units_expecting("MV", u!("mV")).is_err());
    assert_eq!(expecting("5 megavolt", u!("mV")).unwrap(), "5 MV");
    assert_eq!(expecting("5 MV", u!("kV")).unwrap(), "5 MV");
    assert_eq!(expecting("5 MV/m", u!("mV/m")).unwrap(), "5 MV m^-1");
    // A type reads what another type has printed.
    assert_eq!("5 MV".parse::<Qty<u!("mV")>>().unwrap().value(), 5e9);
}

#[test]
fn no_letter_case_turns_bits_into_bytes() {
    for prefix in "k K m M g G t T p P e E Ki Mi Gi Ti Pi Ei Zi Yi ki gi pi PI".split(' ') {
        for (rest, units) in [("b", "bit"), ("b/s", "bit/s"), ("bps", "bit/s")] {
            let found = expecting(&format!("1 {prefix}{rest}"), units.parse::<DynUnits>().unwrap());
            assert!(!found.as_ref().is_ok_and(|it| it.contains('B')), "{prefix}{rest}: {found:?}");
        }
    }
    assert!(expecting("1 Pib", u!("bit")).unwrap_err().contains("`Pibit` or `PiB`"));
    assert!(expecting("1 MBPS", u!("bit/s")).is_err());
    assert_eq!(
        expecting("1 GIB", u!("bit")),
        Err("`GIB` is ambiguous: write `Gibit` or `GiB`".into())
    );
}

/// A pound is 453.59237 g.
#[test]
fn a_mass_before_a_mole_names_an_amount() {
    for text in ["1 lb-mol/s", "1 lb-mole/s", "1 lbm-mol/s", "1 pound-mole/s"] {
        is::<u!("mol/s")>(text, 453.592_37);
    }
    is::<u!("J/mol")>("1 kJ/kg-mol", 1.0);
    is::<u!("mol")>("2 g-mol", 2.0);
    assert_eq!(u!("lb-mol"), u!("lbmol"));
    assert_eq!(uparse("1 lb mol^-1").unwrap().units(), u!("lb/mol"));
    assert_eq!(uparse("1 g-mol-1").unwrap().units(), u!("g/mol"));
}

#[test]
fn a_large_prefix_before_a_bare_power_may_count_cubic_meters() {
    refuses::<DynQuantity>("1 Mm3", &["`10^6 m^3`", "`Mm^3`"]);
    refuses::<Qty<u!("m^3/s")>>("1 Gm3/d", &["`10^9 m^3`", "`Gm^3`"]);
    refuses::<DynUnits>("t Mm-2", &["`10^-6 m^-2`", "`Mm^-2`"]);
    for text in ["1 Mm3", "1 MM3", "1 Mm³", "1 Gm3"] {
        assert!(expecting(text, u!("m^3")).is_err(), "{text}");
    }
    is::<u!("m^3")>("1 10^6 m^3", 1e6);
    is::<u!("m^3")>("1 Mm^3", 1e18);
    is::<u!("m^3")>("1 km3", 1e9);
    is::<u!("m^-1")>("1 Mm-1", 1e-6);
    assert_eq!(uparse("1 Mm³").unwrap().units(), u!("Mm3"));
}

#[test]
fn the_spellings_of_data_sheets() {
    assert_eq!(uparse("30 dBmW").unwrap().to_string(), "30 dBm");
    is::<u!("W")>("30 dBmW", 1.0);
    is::<u!("°/s")>("250 mdps", 0.25);
    refuses::<Qty<u!("Hz")>>("250 mdps", &["ambiguous"]);
}

#[test]
fn an_uncertainty_needs_a_number_that_holds_it() {
    for text in
        ["9.81(2) m", "9.81 ± 0.02 m", "(9.81 +/- 0.02) m", "93.6 cm ± 1 mm", "6.674(15)e-11 m"]
    {
        refuses::<Qty<u!("m")>>(text, &["`Measured`"]);
        refuses::<DynQuantity<i32>>(text, &["`Measured`"]);
    }
    assert!(!uparse("±5 V").unwrap_err().to_string().contains("Measured"));
}

#[test]
fn a_power_in_words() {
    assert_eq!(uparse("2 meters to the power 4").unwrap().units(), u!("m^4"));
    assert_eq!(uparse("2 hertz to the power (1/2)").unwrap().units(), u!("Hz^(1/2)"));
    assert_eq!(uparse("2 N per meter to the power of -5").unwrap().units(), u!("N m^5"));
    refuses::<DynQuantity>("2 meters to the power", &["not a power"]);
}
