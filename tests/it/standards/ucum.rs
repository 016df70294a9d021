//! UCUM.

use unitful::Dialect::Ucum;
use unitful::prelude::*;

use super::{read, reads, refuses, writes};

#[test]
fn codes_of_the_laboratory() {
    reads(
        Ucum,
        &[
            ("mg/dL", "10 g/m^3"),
            ("mm[Hg]", "133.322 Pa"),
            ("[lb_av]", "0.45359237 kg"),
            ("Cel", "°C"),
            ("10*9/L", "1e12 m^-3"),
            ("mL/min/{1.73_m2}", "mL/min"),
            ("meq/(8.h)", "0.125 mmol/hr"),
            ("mg%", "mg/dL"),
            ("m[IU]/mL", "IU/L"),
            ("/100{WBC}", "0.01"),
            ("g/(8.h){shift}", "3 g/d"),
            ("cm[H2O]", "98.0665 Pa"),
            ("dB[SPL]", "dBSPL"),
            ("[m/s2/Hz^(1/2)]", "m s^(-3/2)"),
        ],
    );
    assert_eq!(read(Ucum, "ug/kg/min").unwrap(), u!("μg/kg/min"));
}

#[test]
fn operators_go_from_left_to_right() {
    reads(
        Ucum,
        &[
            ("s/m.mg", "s mg/m"),
            ("/m.s", "s/m"),
            ("kg/(m/(s.A))/K", "kg s A/(m K)"),
            ("2.5", "10"),
            ("m+2.s-2.g0", "m^2/s^2"),
            ("10^-3.10*", "0.01"),
            ("10*-200", "1e-200"),
            ("{beats}", "1"),
            ("4.[pi]", "2 turn"),
        ],
    );
}

#[test]
fn a_spelling_has_the_meaning_of_the_standard() {
    reads(
        Ucum,
        &[
            ("ft", "1e-12 kg"),
            ("pt", "1e-9 kg"),
            ("a", "365.25 d"),
            ("st", "m^3"),
            ("B", "10 dB"),
            ("KiBy", "8192 bit"),
            ("Kim", "1024 m"),
            ("cU/rad", "0.01 U"),
            ("dar", "10 m^2"),
            ("[Btu]", "1054.35 J"),
            ("[ft_br]3", "0.028316779701863862 m^3"),
        ],
    );
}

#[test]
fn invalid_codes_are_refused() {
    refuses(
        Ucum,
        &[
            ("", "", "empty"),
            ("m/", "", "missing"),
            ("m//s", "/", "expected a unit"),
            ("(/m)", "/", "expected a unit"),
            ("{a", "{", "never closed"),
            ("[in_i", "[", "never closed"),
            ("(m", "(", "never closed"),
            ("m)", ")", "closes nothing"),
            ("mg per dL", " ", "no spaces"),
            ("degC", "degC", "no UCUM unit"),
            ("m^2", "m^", "no UCUM unit"),
            ("μg", "μg", "no UCUM unit"),
            ("Qm", "Qm", "no UCUM unit"),
            ("PiBy", "PiBy", "no UCUM unit"),
            ("12h", "12h", "no UCUM unit"),
            ("m-", "m-", "no UCUM unit"),
            ("k[lb_av]", "k[lb_av]", "has a prefix"),
            ("(m)2", "2", "cannot stand here"),
            ("{a}m", "m", "cannot stand here"),
            ("m{a b}", " ", "annotation"),
            ("0", "0", "no factor"),
            ("Cel/h", "Cel/h", "write `K`"),
            ("dB[W]/s", "dB[W]/s", "level"),
        ],
    );
}

#[test]
fn what_has_no_size_says_so() {
    for code in ["[pH]", "[arb'U]", "%[slope]"] {
        refuses(Ucum, &[(code, code, "has no size")]);
    }
    refuses(Ucum, &[("[CFU]/mL", "[CFU]", "arbitrary")]);
}

#[test]
fn a_prefix_or_a_number_on_a_scale_is_its_tick() {
    reads(
        Ucum,
        &[
            ("mCel", "0.001 °C"),
            ("yCel", "1e-24 °C"),
            ("5.Cel", "5 °C"),
            ("[degF]/10", "0.1 °F"),
            ("B[W]", "10 dBW"),
            ("cB[SPL]", "0.1 dBSPL"),
            ("YB[10.nV]", "1e25 dB10nV"),
            ("KiB[V]", "10240 dBV"),
        ],
    );
    let ucum = Registry::new().with_dialect(Ucum);
    assert_eq!(ucum.parse("3 B[W]").unwrap(), 1.0 * u!("kW"));
    assert_eq!(ucum.parse("2 B[V]").unwrap(), 10.0 * u!("V"));
    assert_eq!(ucum.parse_as::<i64>("-150 mCel").unwrap(), 273 * u!("K"));
}

#[test]
fn writing() {
    writes(
        Ucum,
        &[
            ("1", Ok("1")),
            ("mg/dL", Ok("mg/dL")),
            ("kg m/s^2", Ok("kg.m/s2")),
            ("1/min", Ok("/min")),
            ("μΩ", Ok("uOhm")),
            ("°C", Ok("Cel")),
            ("lb", Ok("[lb_av]")),
            ("kWh", Ok("kW.h")),
            ("mM", Ok("mmol/L")),
            ("rpm", Ok("circ/min")),
            ("10^9/L", Ok("10*9/L")),
            ("133.322 Pa", Ok("mm[Hg]")),
            ("0.25 m", Ok("25.10*-2.m")),
            ("Qm", Ok("10*30.m")),
            ("mil_NATO", Ok("[pi].rad/3200")),
            ("dBV", Ok("dB[V]")),
            ("10 dBV", Ok("B[V]")),
            ("0.1 dBV", Ok("cB[V]")),
            ("°C/1000", Ok("mCel")),
            ("V/Hz^(1/2)", Err("only whole powers")),
            ("dBm", Err("cannot write `dBm` in UCUM: it has no such scale")),
            ("psig", Err("no such scale")),
        ],
    );
}

/// UCUM 2.2 has no `Torr`, though `@lhncbc/ucum-lhc` does.
#[test]
fn the_torr_is_read_but_never_written() {
    reads(Ucum, &[("Torr", "133.322 Pa")]);
    for units in ["Torr", "mTorr", "Torr L/s", "133.322 Pa", "133.322 Pa/s"] {
        let code = Ucum.write(units.parse::<DynUnits>().unwrap()).unwrap().to_string();
        assert!(!code.contains("Torr"), "{units} is written as {code}");
    }
    let code = Ucum.write(u!("Torr")).unwrap().to_string();
    super::assert_equivalent(read(Ucum, &code).unwrap(), "101325 Pa/760".parse().unwrap());
}
