//! The grammar of unit strings.

use unitful_syntax::{
    Catalog, Error, ErrorKind, UNITS, Vocabulary, Word, is_symbol, lookup, parse_units,
};

use crate::support::{check_reads, check_refuses, show};

/// The factors that `text` has, in order, each as `symbol^exponent`.
fn read(text: &str) -> Result<String, Error> {
    let mut factors = Vec::new();
    parse_units(text, &Catalog, |unit, exponent| {
        factors.push(show(unit.prefix.symbol(), UNITS[unit.index].symbols[0], exponent));
        Ok(())
    })?;
    Ok(factors.join(" "))
}

#[track_caller]
fn reads(expected: &str, texts: &[&str]) {
    check_reads(read, expected, texts);
}

#[track_caller]
fn refuses(text: &str, blamed: &str, words: &str) {
    check_refuses(read, text, blamed, words);
}

#[test]
fn products() {
    reads("N m", &["N*m", "N m", "N·m", "N⋅m", "N × m", " N * m ", "N.m", "N-m", "(N)(m)"]);
    reads("N m", &["newton meters", "newton-metre", "1*N*m", "N\u{a0}m"]);
    reads("", &["1", " 1 ", "(1)"]);
}

#[test]
fn quotients_go_left_to_right() {
    reads("m s^-1", &["m/s", "m / s", "m per s", "meters PER second", "m*(1/s)", "m∕s"]);
    reads("W K^-1 K^-1", &["W/K/K"]);
    reads("J kg^-1 K^-1", &["J/(kg K)", "J/(kg·K)", "J per kg per K"]);
    reads("J kg^-1 K", &["J/kg*K", "(J/kg) K", "J/(kg/K)"]);
    reads("s^-1", &["1/s", "/s", "per second", "1 / s"]);
}

#[test]
fn a_product_after_a_divisor_shows_both_readings() {
    refuses("J/kg K", "J/kg K", "write `J/(kg K)` or `(J/kg) K`");
    refuses("J/kg·K", "J/kg·K", "write `J/(kg·K)` or `(J/kg)·K`");
    refuses("A (W/m^2 K sr/s)", "W/m^2 K sr", "write `W/(m^2 K sr)` or `(W/m^2) K sr`");
    refuses("W/m2K", "W/m2K", "`W/(m2K)`");
    refuses("Btu/hr-ft", "Btu/hr-ft", "ambiguous");
    refuses("watts per meter kelvin", "watts per meter kelvin", "`watts per (meter kelvin)`");
}

#[test]
fn powers() {
    reads("m^2", &["m^2", "m**2", "m²", "m2", "m ^ 2", "m^+2", "m^(2)", "m^2.0", "m^(4/2)"]);
    reads("m^2", &["square meters", "sq m", "sq. m", "meters squared", "Square Metre"]);
    reads("ft^3", &["cubic feet", "cu ft", "ft cubed", "ft³"]);
    reads("s^-1", &["s^-1", "s^(-1)", "s-1", "s−1", "s^−1", "s⁻¹", "s**-1", "s^-(1)"]);
    reads("Hz^1/2", &["Hz^(1/2)", "Hz^0.5", "Hz^.5", "Hz^( 1 / 2 )", "Hz¹ᐟ²"]);
    reads("m^2 s^-2", &["(m/s)^2", "(m/s)²", "m²s⁻²", "m2s-2", "m^2.s^-2", "((m/s)^4)^(1/2)"]);
    reads("m s^-2", &["meters per second squared", "m/s2"]);
    reads("m^-12", &["m⁻¹²"]);
}

#[test]
fn malformed_powers() {
    refuses("m^", "^", "not a power");
    refuses("m^x", "^", "not a power");
    refuses("m^(1/0)", "^(1/0)", "not a power");
    refuses("m12", "12", "write `^`");
    refuses("m2.5", "2.5", "write `^`");
    refuses("m^2^3", "m^2^3", "two powers");
    refuses("square m^2", "square m^2", "two powers");
    refuses("Hz^1/2", "2", "`Hz^(1/2)`");
}

#[test]
fn names_of_several_words() {
    reads("nmi", &["nautical mile", "Nautical  Miles", "nautical_mile", "nautical-miles"]);
    reads("nmi hr^-1", &["nautical miles per hour"]);
    reads("kWh", &["kilowatt hours", "kilowatt-hour"]);
    reads("psi", &["pounds per square inch"]);
    reads("floz", &["fl oz", "fl. oz", "fl ounces", "fluid ounces"]);
    reads("mmHg", &["mm Hg"]);
    reads("% yr^-1", &["per cent per year"]);
    reads("mph", &["miles per hour"]);
    reads("mi hr^-2", &["miles per hour squared"]);
    reads("mi^2 hr^-1", &["square miles per hour"]);
}

#[test]
fn degrees_and_a_scale_are_one_unit() {
    reads("°C", &["°C", "ºC", "˚C", "° C", "º C", "℃", "deg C", "deg. C", "degrees C", "Deg c"]);
    reads("°C", &["degrees Celsius", "° Celsius", "deg Celsius"]);
    reads("°F", &["deg F", "degrees F", "° F", "°f"]);
    reads("K", &["°K", "degK", "degrees Kelvin"]);
    reads("W °C^-1", &["W/deg C", "W per degree Celsius"]);
    reads("° C", &["°*C"]);
    reads("° K^-1", &["° K^-1", "deg/K"]);
    refuses("J deg K^-1", "deg K", "ambiguous");
}

#[test]
fn digits_within_a_symbol() {
    reads("inH2O", &["inH2O", "in H2O"]);
    reads("inH2O^2", &["inH2O2"]);
    assert!(is_symbol("CO2e") && is_symbol("°Ré") && is_symbol("$"));
    assert!(!["", "2x", "fl oz", "m/s", "per"].into_iter().any(is_symbol));
}

#[test]
fn malformed_strings() {
    refuses("", "", "write `1`");
    refuses("m/", "", "missing");
    refuses("m//s", "/", "expected a unit");
    refuses("()", ")", "expected a unit");
    refuses("1000 m", "1000", "number");
    refuses("m+s", "+", "unexpected");
    refuses("m/(s", "(", "never closed");
    refuses("m)", ")", "closes nothing");
    refuses("m\0", "\0", "`\\u{0}`");
    refuses("kg metr/s", "metr", "unknown unit `metr`");
}

#[test]
fn limits() {
    let nested = |levels| format!("{}m{}", "(".repeat(levels), ")".repeat(levels));
    reads("m", &[&nested(32), &format!("{:1024}", "m")]);
    refuses(&nested(33), "(", "32 levels");
    refuses(&format!("{:1025}", "m"), " ", "1024 bytes");
    reads("m^127", &["m^127"]);
    reads("m^-1/127", &["m^(-1/127)"]);
    refuses("m^128", "^128", "127");
    refuses("m^0.333", "^0.333", "127");
    refuses("(m^100)^2", "m^100", "127");
    let huge = "^(99999999999999999999/88888888888888888888)";
    refuses(&format!("m{huge}"), huge, "127");
}

#[test]
fn braces_go_to_the_vocabulary() {
    struct Echo;
    impl<'t> Vocabulary<'t> for Echo {
        type Unit = (&'static str, &'t str);
        fn resolve(&self, word: Word<'t>) -> Result<Self::Unit, ErrorKind> {
            match word {
                Word::Name(name) => lookup(name).map(|_| ("", name)),
                Word::Scope { prefix, path } => Ok((prefix.name(), path)),
            }
        }
    }
    let mut factors = Vec::new();
    let read_all = parse_units("k{astro::Jansky}² m{ A }/({B} hr)", &Echo, |unit, exponent| {
        factors.push(show(unit.0, unit.1, exponent));
        Ok(())
    });
    assert_eq!(read_all, Ok(()));
    assert_eq!(factors, ["kiloastro::Jansky^2", "milliA", "B^-1", "hr^-1"]);
    refuses("{Smoot}", "{Smoot}", "only in macros");
    refuses("N{Smoot}", "N", "unknown prefix");
    refuses("{Smoot", "{", "never closed");
    refuses("{ }", "{ }", "names no unit");
}
