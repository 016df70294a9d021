//! The physical constants, against SciPy and against one another.

use std::f64::consts::PI;

use unitful::constants::*;
use unitful::prelude::*;

/// What a few operations on `f64` can lose.
const ROUNDING: f64 = 1e-15;
/// CODATA prints most measured values to 11 or 12 digits.
const PRINTED_DIGITS: f64 = 2e-11;

#[track_caller]
fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual / expected - 1.0).abs() <= tolerance, "{actual:e} is not {expected:e}");
}

/// The values and units are those of `scipy.constants.physical_constants` in SciPy 1.17.1.
#[test]
fn values_are_those_of_scipy() {
    assert_close(SPEED_OF_LIGHT.value_in(u!("m s^-1")), 299_792_458.0, ROUNDING);
    assert_close(PLANCK.value_in(u!("J Hz^-1")), 6.626_070_15e-34, ROUNDING);
    assert_close(REDUCED_PLANCK.value_in(u!("J s")), 1.054_571_817_646_156_5e-34, ROUNDING);
    assert_close(ELEMENTARY_CHARGE.value_in(u!("C")), 1.602_176_634e-19, ROUNDING);
    assert_close(BOLTZMANN.value_in(u!("J K^-1")), 1.380_649e-23, ROUNDING);
    assert_close(AVOGADRO.value_in(u!("mol^-1")), 6.022_140_76e23, ROUNDING);
    assert_close(GAS_CONSTANT.value_in(u!("J mol^-1 K^-1")), 8.314_462_618_153_24, ROUNDING);
    assert_close(FARADAY.value_in(u!("C mol^-1")), 96_485.332_123_310_01, ROUNDING);
    assert_close(GRAVITATIONAL.value_in(u!("m^3 kg^-1 s^-2")), 6.674_3e-11, ROUNDING);
    assert_close(STANDARD_GRAVITY.value_in(u!("m s^-2")), 9.806_65, ROUNDING);
    assert_close(VACUUM_PERMEABILITY.value_in(u!("N A^-2")), 1.256_637_061_27e-6, ROUNDING);
    assert_close(VACUUM_PERMITTIVITY.value_in(u!("F m^-1")), 8.854_187_818_8e-12, ROUNDING);
    assert_close(VACUUM_IMPEDANCE.value_in(u!("ohm")), 376.730_313_412, ROUNDING);
    assert_close(ELECTRON_MASS.value_in(u!("kg")), 9.109_383_713_9e-31, ROUNDING);
    assert_close(PROTON_MASS.value_in(u!("kg")), 1.672_621_925_95e-27, ROUNDING);
    assert_close(NEUTRON_MASS.value_in(u!("kg")), 1.674_927_500_56e-27, ROUNDING);
    assert_close(ATOMIC_MASS.value_in(u!("kg")), 1.660_539_068_92e-27, ROUNDING);
    assert_close(BOHR_MAGNETON.value_in(u!("J T^-1")), 9.274_010_065_7e-24, ROUNDING);
    assert_close(BOHR_RADIUS.value_in(u!("m")), 5.291_772_105_44e-11, ROUNDING);
    assert_close(RYDBERG.value_in(u!("m^-1")), 10_973_731.568_157, ROUNDING);
    assert_close(FINE_STRUCTURE.value_in(u!("1")), 0.007_297_352_564_3, ROUNDING);
    assert_close(
        STEFAN_BOLTZMANN.value_in(u!("W m^-2 K^-4")),
        5.670_374_419_184_431_4e-8,
        ROUNDING,
    );
    assert_close(MAGNETIC_FLUX_QUANTUM.value_in(u!("Wb")), 2.067_833_848_461_929_5e-15, ROUNDING);
}

#[test]
fn exact_constants_follow_from_the_defining_ones() {
    let (c, h, e, k) = (SPEED_OF_LIGHT, PLANCK, ELEMENTARY_CHARGE, BOLTZMANN);
    assert_close((h / REDUCED_PLANCK).value_in(NoUnits), 2.0 * PI, ROUNDING);
    assert_close((AVOGADRO * k / GAS_CONSTANT).value_in(NoUnits), 1.0, ROUNDING);
    assert_close((AVOGADRO * e / FARADAY).value_in(NoUnits), 1.0, ROUNDING);
    assert_close((h / e / MAGNETIC_FLUX_QUANTUM).value_in(NoUnits), 2.0, ROUNDING);
    let radiation = STEFAN_BOLTZMANN * (h / k) * (h / k) * (h / k) * c * c / k;
    assert_close(radiation.value_in(NoUnits), 2.0 * PI.powi(5) / 15.0, 2.0 * ROUNDING);
}

#[test]
fn measured_constants_agree_with_one_another() {
    let (c, h, e, hbar) = (SPEED_OF_LIGHT, PLANCK, ELEMENTARY_CHARGE, REDUCED_PLANCK);
    let (mu, epsilon, alpha) = (VACUUM_PERMEABILITY, VACUUM_PERMITTIVITY, FINE_STRUCTURE);
    let mass = ELECTRON_MASS;
    assert_close((mu * epsilon * c * c).value_in(NoUnits), 1.0, PRINTED_DIGITS);
    assert_close((mu * c / VACUUM_IMPEDANCE).value_in(NoUnits), 1.0, PRINTED_DIGITS);
    assert_close((e * e / (epsilon * h * c * alpha)).value_in(NoUnits), 2.0, PRINTED_DIGITS);
    assert_close((e * hbar / (mass * BOHR_MAGNETON)).value_in(NoUnits), 2.0, PRINTED_DIGITS);
    assert_close((hbar / (mass * c * alpha * BOHR_RADIUS)).value_in(NoUnits), 1.0, PRINTED_DIGITS);
    assert_close((alpha / (BOHR_RADIUS * RYDBERG)).value_in(NoUnits), 4.0 * PI, PRINTED_DIGITS);
}

#[test]
fn units_agree_with_the_constants_that_define_them() {
    assert_close(ATOMIC_MASS.value_in(u!("Da")), 1.0, ROUNDING);
    assert_close(STANDARD_GRAVITY.value_in(u!("ge")), 1.0, ROUNDING);
    assert_close(SPEED_OF_LIGHT.value_in(u!("ly/yr")), 1.0, ROUNDING);
    assert_close(ELEMENTARY_CHARGE.value_in(u!("eV/V")), 1.0, ROUNDING);
    assert_close(BOHR_RADIUS.value_in(u!("bohr")), 1.0, ROUNDING);
    assert_close((PLANCK * SPEED_OF_LIGHT * RYDBERG).value_in(u!("Ry")), 1.0, PRINTED_DIGITS);
}
