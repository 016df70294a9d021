//! Users' own units, dimensions and preferences.

#[path = "definitions/advice.rs"]
mod advice;
#[path = "definitions/attributes.rs"]
mod attributes;
#[path = "definitions/chains.rs"]
mod chains;
#[path = "definitions/steps.rs"]
mod steps;

use std::f64::consts::{LN_10, PI};

use unitful::prelude::*;

unit! { pub Smoot = "67 in", symbol = "smoot", prefixes }
unit! { pub Reaumur = "5/4 K", symbol = "Ré" }
affineunit! { pub DegReaumur = "218.52 {Reaumur}", symbol = "°Ré" }
affineunit! { pub Barg = "1.01325 bar", symbol = "barg" }
dimension! { pub Money, base = Dollar, symbol = "USD", prefixes }
derived_dimension! { pub Wage = "{Dollar}/hr" }
derived_dimension! { pub Jerk = "m/s^3" }

/// Compiles only if the two values have one type.
fn same<T>(_: T, _: T) {}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-14 * expected.abs(), "{found} is not {expected}");
}

#[test]
fn a_unit_is_a_type_and_a_value() {
    const BRIDGE: Qty<Smoot> = Quantity::new(364.4, Smoot);
    assert_eq!(BRIDGE.to_string(), "364.4 smoot");
    assert_close(BRIDGE.value_in(u!("m")), 364.4 * 1.7018);
    same(u!("{Smoot}"), Smoot);
    same(u!("{Smoot}^2/hr"), Smoot * Smoot / u!("hr"));
}

#[test]
fn conversions_are_exact() {
    let inches: Qty<u!("in"), i64> = (2 * Smoot).to(u!("in"));
    assert_eq!(inches.value(), 134);
    assert_eq!((1 * u!("ft")).to(Smoot).value(), Ratio::new(12, 67));
    assert_eq!((1 * Smoot + 1 * u!("m")).to_string(), "13509/5000 m");
}

#[test]
fn prefixes_apply() {
    let pace = 2 * u!("k{Smoot}/hr");
    assert_eq!(pace.to_string(), "2 ksmoot hr^-1");
    assert_eq!(pace.to(u!("in/hr")).value(), 134_000);
    assert_eq!((3 * u!("M{Dollar}")).to(u!("k{Dollar}")).to_string(), "3000 kUSD");
}

#[test]
fn sizes_take_every_notation() {
    macro_rules! sizes {
        ($($text:literal in $units:literal = $expected:expr;)*) => {$({
            unit! { Own = $text, symbol = "own" }
            assert_close((1.0 * Own).value_in(u!($units)), $expected);
        })*};
    }
    sizes! {
        "0.3048 m" in "ft" = 1.0;
        "5/9 K" in "Ra" = 1.0;
        "1e-26 W/(m^2 Hz)" in "Jy" = 1.0;
        "π/180" in "°" = 1.0;
        "pi / 180 rad" in "°" = 1.0;
        "2π rad/s" in "rpm" = 60.0;
        "1000/(4π) A/m" in "A/m" = 250.0 / PI;
        "20/ln10 dB" in "dB" = 20.0 / LN_10;
        "2^(1/2) * 10^-3 m" in "mm" = 2f64.sqrt();
        "km/hr" in "m/s" = 1.0 / 3.6;
        "12" in "1" = 12.0;
        "1/s" in "Hz" = 1.0;
        "3 W/°F" in "W/K" = 5.4;
        "9999999999999999961 m" in "m" = 1e19;
        "2 k{Smoot}^2/{Reaumur}" in "in^2/K" = 2e6 * 67.0 * 67.0 * 0.8;
    }
}

#[test]
fn a_large_prime_works_with_exact_numbers() {
    // The largest prime below 2^63.
    unit! { Huge = "9223372036854775783 m", symbol = "huge" }
    unit! { Huger = "2 {Huge}", symbol = "huger" }
    assert_eq!((1 * Huge).to(u!("m")).value(), 9_223_372_036_854_775_783);
    assert_eq!((3 * Huger).to(Huge).value(), 6);
}

#[test]
fn affine_units_have_their_own_zero() {
    assert_eq!((80 * DegReaumur).to(u!("°C")).value(), Ratio::from(100));
    assert_eq!((32 * u!("°F")).to(DegReaumur).value(), Ratio::from(0));
    assert_eq!((80 * DegReaumur - 20 * DegReaumur).to_string(), "60 Ré");
    assert_eq!((0 * Barg).to(u!("atm")).value(), Ratio::from(1));
    same(u!("{DegReaumur}"), DegReaumur);
    same(u!("W/{DegReaumur}"), u!("W/{Reaumur}"));
    same(absoluteunit(Barg), u!("bar"));
}

#[test]
fn a_zero_may_be_negative_or_zero() {
    affineunit! { AboveDeadSea = "-430 m", symbol = "mDS" }
    affineunit! { AboveSea = "0 ft", symbol = "ftASL" }
    assert_eq!((430.0 * AboveDeadSea).value_in(AboveSea), 0.0);
    assert_eq!((30.0 * AboveDeadSea).value_in(u!("m")), -400.0);
}

#[test]
fn levels_are_of_power_or_of_root_power() {
    logunit! { DbK = "1 K", symbol = "dBK", power }
    logunit! { DbSmoot = "1 m{Smoot}", symbol = "dBsm", root_power }
    assert_close((100.0 * u!("K")).value_in(DbK), 20.0);
    assert_close((1.0 * Smoot).value_in(DbSmoot), 60.0);
    assert_eq!((20.0 * DbK + 3.0 * u!("dB")).to_string(), "23 dBK");
    same(u!("{DbK}"), DbK);
}

#[test]
fn dimensions_give_three_names() {
    fn pay(wage: impl Wage<Value = f64>, time: impl Time<Value = f64>) -> impl Money<Value = f64> {
        wage.to(u!("{Dollar}/hr")) * time.to(u!("hr"))
    }
    fn symbols(money: impl MoneyUnits, wage: impl WageUnits, jerk: impl JerkUnits) -> String {
        format!("{money}, {wage}, {jerk}")
    }
    assert_eq!(pay(2.0 * u!("{Dollar}/min"), 1.0 * u!("d")).value_in(Dollar), 2880.0);
    assert_eq!(
        symbols(Dollar.fixed(), u!("k{Dollar}/yr"), u!("ft/s^3").with_context(u!("m/s^3"))),
        "USD, kUSD yr^-1, ft s^-3"
    );
    same(MoneyDim / TimeDim, WageDim);
    same(dimension(Dollar), MoneyDim);
    assert_eq!(WageDim.to_string(), "Money T^-1");
    assert_eq!((1.0 * u!("k{Dollar}") + 5.0 * Dollar).to_string(), "1005 USD");
}

#[test]
fn written_out_types_tell_impls_apart() {
    trait Label {
        const LABEL: &str;
    }
    macro_rules! label {
        ($([$($generics:tt)*] $type:ty => $label:literal;)*) => {$(
            impl<$($generics)*> Label for $type {
                const LABEL: &str = $label;
            }
        )*};
    }
    label! {
        [T, U] Quantity<T, MoneyDim, U> => "money";
        [T, U] Quantity<T, JerkDim, U> => "jerk";
        [T, U] Quantity<T, LengthDim, U> => "length";
        [T, U] Quantity<T, VelocityDim, U> => "velocity";
        [] Dollar => "dollar";
        [] Smoot => "smoot";
        [] DegReaumur => "réaumur";
        [] u!("m") => "meter";
    }
    assert_eq!([Qty::<Dollar>::LABEL, Qty::<Smoot>::LABEL], ["money", "length"]);
    assert_eq!([Dollar::LABEL, Smoot::LABEL, DegReaumur::LABEL], ["dollar", "smoot", "réaumur"]);
}

#[test]
fn units_in_braces_take_impls_of_foreign_traits() {
    struct Rate(f64);
    impl From<u!("{Dollar}/hr")> for Rate {
        fn from(_: u!("{Dollar}/hr")) -> Self {
            Self(1.0)
        }
    }
    impl std::ops::Mul<Rate> for u!("{Smoot}") {
        type Output = Qty<Smoot>;

        fn mul(self, rate: Rate) -> Qty<Smoot> {
            rate.0 * self
        }
    }
    assert_eq!((Smoot * Rate::from(Dollar / u!("hr"))).to_string(), "1 smoot");
}

#[test]
fn preferences_take_units_in_braces() {
    unit! { Cent = "0.01 {Dollar}", symbol = "ct" }
    preferunits! { Campus, base = ["{Smoot}", "lb", "{Cent}"], derived = ["{Dollar}/hr", "kJ"] }
    same(upreferred(u!("kg m {Dollar}/s", Campus)), u!("lb {Smoot} {Cent}/s", Campus));
    let wage = 1.0 * u!("{Cent}/s", Campus) + 1.0 * u!("{Dollar}/min");
    assert_eq!(wage.to_string(), "96 USD hr^-1");
}

#[test]
fn the_derived_preference_has_the_named_units() {
    macro_rules! promotes_to {
        ($($left:literal, $right:literal => $named:literal;)*) => {$(
            same(promote_unit(u!($left, Derived), u!($right)), u!($named, Derived));
        )*};
    }
    promotes_to! {
        "erg", "cal" => "J";
        "dyn", "lbf" => "N";
        "hp", "kW" => "W";
        "bar", "psi" => "Pa";
        "Ah", "mC" => "C";
        "mV", "kV" => "V";
        "kΩ", "V/A" => "Ω";
        "pF", "nF" => "F";
        "mH", "μH" => "H";
        "Mx", "V s" => "Wb";
        "G", "mT" => "T";
        "eV s", "erg s" => "J s";
        "km", "ft" => "m";
    }
}

mod london {
    unitful::unit! { pub Ton = "2240 lb", symbol = "ton" }
    unitful::dimension! { pub Money, base = Coin, symbol = "coin" }
}

mod boston {
    unitful::unit! { pub Ton = "2000 lb", symbol = "ton" }
    unitful::dimension! { pub Money, base = Coin, symbol = "coin" }
}

#[test]
fn one_name_in_two_modules_is_two_units() {
    assert_ne!(london::Ton, boston::Ton);
    assert_eq!((1 * london::Ton).to(boston::Ton).value(), Ratio::new(28, 25));
    assert_eq!((1.0 * u!("{london::Ton}/{boston::Ton}")).value_in(NoUnits), 1.12);

    assert_ne!(london::MoneyDim, boston::MoneyDim);
    let rate = 2.0 * u!("{london::Coin}/{boston::Coin}");
    assert_eq!((rate * (3.0 * boston::Coin)).value_in(london::Coin), 6.0);
}

#[test]
fn one_macro_used_twice_makes_two_units() {
    macro_rules! pace {
        ($size:literal) => {{
            unit! { Pace = $size, symbol = "pace" }
            Pace
        }};
    }
    let (short, long, twin) = (pace!("30 in"), pace!("60 in"), pace!("60 in"));
    assert_eq!((1 * long).to(short).value(), 2);
    assert_eq!((1.0 * long * short).value_in(u!("in^2")), 1800.0);
    assert_ne!(long, twin);
    assert_eq!(1 * long, 1 * twin);

    macro_rules! both {
        () => {
            (pace!("1 m"), pace!("2 m"))
        };
    }
    let (one, two) = both!();
    assert_eq!((1.0 * two / one).value_in(NoUnits), 2.0);
}

mod visibility {
    use unitful::prelude::*;

    unit! { Hidden = "3 m", symbol = "hidden" }
    unit! { pub(super) Shown = "2 {Hidden}", symbol = "shown" }
    affineunit! { pub(crate) Shifted = "1 {self::Hidden}", symbol = "shifted" }
    preferunits! { pub(in crate::definitions) Own, base = ["{Hidden}"] }
}

#[test]
fn a_visible_definition_may_rest_on_a_private_one() {
    assert_eq!((1 * visibility::Shown).to(u!("m")).value(), 6);
    assert_eq!((1.0 * visibility::Shifted).value_in(u!("m")), 6.0);
    assert_eq!(upreferred((6.0 * u!("m")).prefer(visibility::Own)).to_string(), "2 hidden");
}
