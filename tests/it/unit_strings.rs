//! `u!`: every form of the grammar, and its agreement with the products that the types compute.

use unitful::prelude::*;

/// Compiles only if the two values have one type.
fn same<U>(_: U, _: U) {}

/// Each string is a type and a constant value, has the type of `expected`, and prints as `text`.
macro_rules! spellings {
    ($expected:expr, $text:literal: $($string:literal),+) => {$({
        const UNITS: u!($string) = u!($string);
        same(UNITS, $expected);
        assert_eq!(UNITS.to_string(), $text, "{}", $string);
    })+};
}

/// The string has the type of the product of the factors, taken from either end.
macro_rules! product {
    ($string:literal = $first:literal $(* $rest:literal)+) => {
        same(u!($string), u!($first) $(* u!($rest))+);
        same(u!($string), product!(@reversed $first $($rest)+));
    };
    (@reversed $last:literal) => { u!($last) };
    (@reversed $first:literal $($rest:literal)+) => { product!(@reversed $($rest)+) * u!($first) };
}

#[test]
fn products_and_quotients() {
    spellings!(u!("N") * u!("m"), "N m": "N*m", "N m", "m N", "N·m", "N⋅m", " N * m ");
    spellings!(u!("W") / u!("K") / u!("K"), "W K^-2": "W/K/K", "W/K^2", "W/(K K)");
    spellings!(u!("J") / (u!("kg") * u!("K")), "J kg^-1 K^-1": "J/(kg K)", "J/kg/K");
    spellings!(u!("s").recip(), "s^-1": "1/s", "/s", "m/(m s)");
    spellings!(NoUnits, "": "1", "V/V", "m^0");
}

#[test]
fn powers() {
    spellings!(u!("m") * u!("m"), "m^2": "m^2", "m**2", "m²", "m2", "m m");
    spellings!(u!("s").powi::<-2>(), "s^-2": "s^-2", "s^(-2)", "s⁻²", "s-2");
    spellings!(u!("Hz").sqrt(), "Hz^(1/2)": "Hz^(1/2)", "Hz^0.5", "Hz^(2/4)");
    spellings!(u!("m/s").powi::<2>(), "m^2 s^-2": "(m/s)^2");
    spellings!(u!("m/s").powi::<32>(), "m^32 s^-32": "(m/s)^32");
    spellings!(u!("N").powr::<-5, 3>(), "N^(-5/3)": "N^(-5/3)");
}

#[test]
fn prefixes_and_names() {
    spellings!(u!("μm"), "μm": "\u{3bc}m", "\u{b5}m", "um", "micrometre", "MICROMETERS");
    spellings!(u!("kg"), "kg": "kilogram", "Kilograms", r"kg");
    spellings!(u!("ft"), "ft": "feet", "foot");
    spellings!(u!("KiB"), "KiB": "kibibyte");
    assert_eq!((1.0 * u!("Qm")).value_in(u!("qm")), 1e60);
    assert_eq!((1 * u!("KiB")).to(u!("bit")).value(), 8192);
}

#[test]
fn an_affine_unit_is_its_interval_unless_it_stands_alone() {
    spellings!(u!("°C"), "°C": "degC", "℃", "(°C)", "°C^1");
    spellings!(u!("W") / u!("K"), "W K^-1": "W/°C");
    spellings!(u!("Ra").recip(), "Ra^-1": "1/°F");
    spellings!(u!("K"), "K": "°C m/m");
    spellings!(u!("dBm"), "dBm": "dBm^1");
}

#[test]
fn a_preference_is_the_second_argument() {
    const JOULE: u!("J", Derived) = u!("J", unitful::Derived,);
    same(JOULE, u!("J").prefer(Derived));
    same(u!("J",), u!("J"));

    macro_rules! forward {
        ($units:expr, $preference:ty) => {
            u!($units, $preference)
        };
    }
    same(forward!("J", Derived), JOULE);
}

#[test]
fn braces_take_any_unit_type() {
    type Speed = u!("km/hr");
    type Metre = u!("m");
    type Celsius = u!("°C");
    type Level = u!("dBm");
    type Work = u!("J", Derived);
    type Rigid = FixedUnits<u!("mm")>;

    spellings!(u!("km/hr"), "km hr^-1": "{Speed}", "{ Speed }", "k{Metre}/hr");
    spellings!(u!("km^2/hr"), "km^2 hr^-1": "{Speed}^2 hr");
    spellings!(u!("°C"), "°C": "{Celsius}");
    spellings!(u!("W/K"), "W K^-1": "W/{Celsius}");
    spellings!(u!("dBm"), "dBm": "{Level}");
    spellings!(u!("J/s", Derived), "J s^-1": "{Work}/s");
    spellings!(u!("mm"), "mm": "{Rigid}");
    spellings!(u!("s"), "s": "s {unitful::NoUnits}", "s {::unitful::NoUnits}", "s {Metre}^0");
    same(u!("{Metre}/s", Derived), u!("m/s", Derived));

    fn free<U: Units>(_: U) -> u!("{U}") {
        u!("{U}")
    }
    same(free(u!("m").fixed()), u!("m"));
}

#[test]
fn strings_are_sorted_as_products_are() {
    product!("lbf^-1 ohm^2 μs^-3" = "lbf^-1" * "ohm^2" * "μs^-3");
    product!("hr g^-1 KiB" = "hr" * "g^-1" * "KiB");
    product!("acre^-3 KiB^(1/2) kN" = "acre^-3" * "KiB^(1/2)" * "kN");
    product!("kn^-3 d mA^-3" = "kn^-3" * "d" * "mA^-3");
    product!("hr °^(1/2) cd" = "hr" * "°^(1/2)" * "cd");
    product!("eV^-3 KiB^(1/2) mA^2" = "eV^-3" * "KiB^(1/2)" * "mA^2");
    product!("kN keV T" = "kN" * "keV" * "T");
    product!("T dam^-3 t^2" = "T" * "dam^-3" * "t^2");
    product!("Ci^(1/2) kPa^2 hPa^-1" = "Ci^(1/2)" * "kPa^2" * "hPa^-1");
    product!("km GW^-3 kn" = "km" * "GW^-3" * "kn");
    product!("cal^-1 °^-1 ppm^-1" = "cal^-1" * "°^-1" * "ppm^-1");
    product!("Hz t eV" = "Hz" * "t" * "eV");
    product!("GiB^(1/2) W km^2" = "GiB^(1/2)" * "W" * "km^2");
    product!("d^2 s^(1/2) G^2" = "d^2" * "s^(1/2)" * "G^2");
    product!("V^-3 cd^-1 ns" = "V^-3" * "cd^-1" * "ns");
    product!("cal hPa lbf" = "cal" * "hPa" * "lbf");
    product!("N Hz^2 K" = "N" * "Hz^2" * "K");
    product!("Ra^(1/2) d cd" = "Ra^(1/2)" * "d" * "cd");
    product!("mg^2 T^2 ns^(1/2)" = "mg^2" * "T^2" * "ns^(1/2)");
    product!("mA Hz^2 hPa^-3" = "mA" * "Hz^2" * "hPa^-3");
    product!("lbf Ci^-1 mL" = "lbf" * "Ci^-1" * "mL");
    product!("Bd^-1 g kPa" = "Bd^-1" * "g" * "kPa");
    product!("ns^-3 T^-3 bit" = "ns^-3" * "T^-3" * "bit");
    product!("Ym^-3 kg^2 cal" = "Ym^-3" * "kg^2" * "cal");
    product!("bit s^-3 μs^2" = "bit" * "s^-3" * "μs^2");
    product!("Ci % ft" = "Ci" * "%" * "ft");
    product!("μs^(1/2) Ra^2 Ci" = "μs^(1/2)" * "Ra^2" * "Ci");
    product!("A^-1 ohm M^-3" = "A^-1" * "ohm" * "M^-3");
    product!("eV lbf^-3 ppm^2" = "eV" * "lbf^-3" * "ppm^2");
    product!("rad Hz^-3 ppm^(1/2)" = "rad" * "Hz^-3" * "ppm^(1/2)");
}

#[test]
fn twelve_units_need_no_recursion_limit() {
    product!(
        "N km hr mol cd Pa ft lb mV GHz B °" =
            "N" * "km" * "hr" * "mol" * "cd" * "Pa" * "ft" * "lb" * "mV" * "GHz" * "B" * "°"
    );
    let all = 2.0 * u!("N km hr mol cd Pa ft lb mV GHz B °");
    assert_eq!((all / all).value_in(NoUnits), 1.0);
    assert_eq!(all.value_in(u!("N m hr mol cd Pa in lb mV GHz B °")), 24_000.0);
}

#[test]
fn strings_without_braces_tell_impls_apart() {
    trait Label {
        const LABEL: &str;
    }
    impl Label for u!("m/s") {
        const LABEL: &str = "speed";
    }
    impl Label for u!("m/s^5") {
        const LABEL: &str = "crackle";
    }
    assert_eq!([<u!("m s^-1")>::LABEL, <u!("m s^-5")>::LABEL], ["speed", "crackle"]);
}
