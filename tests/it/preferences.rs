//! Preferences, which replace SI base units in promotion.

use unitful::prelude::*;

use crate::assertions::assert_same;

preferunits! { pub Cgs, base = ["cm", "g"] }
preferunits! { pub Ergs, derived = ["g*cm^2/s^2"] }
preferunits! { pub Workshop, base = ["mm"], derived = ["N", "MPa"] }

#[test]
fn base_units_replace_the_si_ones() {
    assert_same(1.0 * u!("m", Cgs) + 5.0 * u!("mm"), 100.5 * u!("cm", Cgs));
    assert_same(5 * u!("km") + 1 * u!("m", Cgs), 500_100 * u!("cm", Cgs));
    assert_same(upreferred((1.0 * u!("N")).prefer(Cgs)), 1e5 * u!("g cm s^-2", Cgs));
    assert_same(upreferred(EnergyDim.prefer(Cgs)), u!("g cm^2 s^-2", Cgs));
    assert_same(upreferred(u!("km/hr").prefer(Cgs)), u!("cm/s", Cgs));
}

#[test]
fn a_derived_rule_covers_one_whole_dimension() {
    let erg = u!("g cm^2 s^-2", Ergs);
    assert_same(promote(2.0 * u!("J", Ergs), 1.0 * u!("kg*m^2/s^2")), (2e7 * erg, 1e7 * erg));
    assert_same(promote_unit(u!("W", Ergs), u!("hp")), u!("kg m^2 s^-3", Ergs));
    assert_same(upreferred(u!("J", Ergs)), u!("kg m^2 s^-2", Ergs));
}

#[test]
fn base_and_derived_go_together() {
    assert_same(promote_unit(u!("psi", Workshop), u!("bar")), u!("MPa", Workshop));
    assert_same(promote_unit(u!("kN", Workshop), u!("lbf")), u!("N", Workshop));
    assert_same(promote_unit(u!("L", Workshop), u!("gal")), u!("mm^3", Workshop));
}

#[test]
fn derived_is_built_in() {
    let joule = u!("J", Derived);
    assert_same(promote(2.0 * joule, 1.0 * u!("kg*m^2/s^2")), (2.0 * joule, 1.0 * joule));

    macro_rules! check {
        ($($units:literal)*) => {$(
            let base = upreferred(u!($units));
            assert_same(promote_unit(u!($units, Derived), base), u!($units, Derived));
        )*};
    }
    check!("J" "N" "W" "Pa" "C" "V" "Ω" "F" "H" "Wb" "T" "J s");
    assert_same(promote_unit(u!("Hz", Derived), u!("kHz")), u!("1/s", Derived));
}

#[test]
fn products_and_powers_keep_a_preference() {
    let length = 2.0 * u!("m", Cgs);
    assert_same(length * (3.0 * u!("N")), 6.0 * u!("N m", Cgs));
    assert_same((6.0 * u!("N")) / length, 3.0 * u!("N/m", Cgs));
    assert_same(length.powi::<2>(), 4.0 * u!("m^2", Cgs));
    assert_same(1.0 / length, 0.5 * u!("1/m", Cgs));
    assert_same(length + 1.0 * u!("km") + 1.0 * u!("m"), 100_300.0 * u!("cm", Cgs));
}

#[test]
fn an_explicit_conversion_takes_the_preference_of_its_target() {
    assert_same((2.0 * u!("m", Cgs)).to(u!("mm")), 2000.0 * u!("mm"));
    assert_same(u!("m", Cgs).prefer(Ergs), u!("m", Ergs));
}

#[test]
fn two_different_preferences_give_the_default() {
    let (a, b) = (1.0 * u!("km", Cgs), 500.0 * u!("mm", Workshop));
    assert_same([a + b, b + a], [1000.5 * u!("m"); 2]);
    assert_same([a * b, b * a], [500.0 * u!("km mm"); 2]);
}

#[test]
fn equal_units_stay_whatever_their_preferences() {
    let (plain, cgs, workshop) = (1 * u!("km"), 1 * u!("km", Cgs), 1 * u!("km", Workshop));
    assert_same([plain + cgs, cgs + plain, cgs + cgs], [2 * u!("km", Cgs); 3]);
    assert_same([cgs + workshop, workshop + cgs], [2 * u!("km"); 2]);
    assert!(cgs == workshop && unit(cgs) == unit(plain));
}

mod with_a_default {
    use crate::assertions::assert_same;

    macro_rules! u {
        ($units:literal) => {
            unitful::u!($units, crate::preferences::Cgs)
        };
    }

    #[test]
    fn a_macro_makes_a_preference_the_default() {
        let sum: unitful::Qty<u!("cm")> = 1.0 * u!("m") + 5.0 * u!("mm");
        assert_same(sum.value(), 100.5);
    }
}
