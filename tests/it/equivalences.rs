//! `to_via`. The expected values of the physical laws are CODATA 2022's energy conversion factors.

use std::f64::consts::{PI, TAU};

use unitful::constants::BOLTZMANN;
use unitful::equivalences::{
    Cycles, Equivalence, Inversely, MassEnergy, Reciprocal, Spectral, Thermal,
};
use unitful::prelude::*;
use unitful::tag;

use crate::assertions::{assert_near, assert_same};

/// The tables cut an exact value off after ten digits.
#[track_caller]
fn assert_tabled<D, U>(actual: Quantity<f64, D, U>, tabled: f64) {
    let actual = actual.value();
    assert!((actual / tabled - 1.0).abs() < 1e-9, "{actual} is not {tabled}");
}

#[test]
fn a_turn_is_a_cycle() {
    assert_same((60.0 * u!("rpm")).to_via(u!("Hz"), Cycles), 1.0 * u!("Hz"));
    assert_same((1.0 * u!("Hz")).to_via(u!("rad/s"), Cycles), TAU * u!("rad/s"));
    assert_same((50 * u!("Hz")).to_via(u!("rpm"), Cycles), 3000.0 * u!("rpm"));
    assert_same((u!("°/s") * 720f32).to_via(u!("Hz"), Cycles), u!("Hz") * 2f32);
    assert_same((3000.0 * u!("1/min")).to_via(u!("rpm"), Cycles), 3000.0 * u!("rpm"));
    assert_near((PI * u!("mrad/ms")).to_via(u!("Hz"), Cycles), 0.5 * u!("Hz"));
}

#[test]
fn cycles_is_a_plain_conversion_between_two_of_a_kind() {
    assert_same((1.0 * u!("rps")).to_via(u!("rad/s"), Cycles), TAU * u!("rad/s"));
    assert_same((1.0 * u!("kHz")).to_via(u!("Hz"), Cycles), 1000.0 * u!("Hz"));
}

#[test]
fn your_own_units_of_angle_count_too() {
    unit! { Krpm = "1000 rpm", symbol = "krpm" }
    assert_same((3.0 * Krpm).to_via(u!("Hz"), Cycles), 50.0 * u!("Hz"));
    unit! { Step = "0.002 rad", symbol = "step" }
    assert_near((1000.0 * PI * u!("{Step}/s")).to_via(u!("Hz"), Cycles), 1.0 * u!("Hz"));
}

#[test]
fn photons() {
    assert_tabled((1.0 * u!("eV")).to_via(u!("Hz"), Spectral), 2.417_989_242e14);
    assert_tabled((1.0 * u!("eV")).to_via(u!("1/m"), Spectral), 8.065_543_937e5);
    assert_tabled((1.0 * u!("Hz")).to_via(u!("eV"), Spectral), 4.135_667_696e-15);
    assert_tabled((1.0 * u!("Hz")).to_via(u!("1/m"), Spectral), 3.335_640_951e-9);
    assert_tabled((1.0 * u!("1/m")).to_via(u!("J"), Spectral), 1.986_445_857e-25);
    assert_tabled((1.0 * u!("J")).to_via(u!("1/m"), Spectral), 5.034_116_567e24);
    assert_tabled((1.0 * u!("Eh")).to_via(u!("Hz"), Spectral), 6.579_683_920_499_9e15);
    assert_tabled((532.0 * u!("nm")).to_via(u!("eV"), Spectral), 1_239.841_984 / 532.0);
    assert_tabled((2.0 * u!("eV")).to_via(u!("nm"), Spectral), 1_239.841_984 / 2.0);
    assert_same((1.0 * u!("Hz")).to_via(u!("J"), Spectral), 6.626_070_15e-34 * u!("J"));
    assert_same((1.0 * u!("m")).to_via(u!("Hz"), Spectral), 299_792_458.0 * u!("Hz"));
    assert_same((500 * u!("nm")).to_via(u!("1/cm"), Spectral), 20_000.0 * u!("1/cm"));
    assert_same((500.0 * u!("nm")).to_via(u!("μm"), Spectral), 0.5 * u!("μm"));
    assert_same((0.0 * u!("eV")).to_via(u!("nm"), Spectral), f64::INFINITY * u!("nm"));
}

#[test]
fn an_angular_frequency_goes_by_the_reduced_planck_constant() {
    assert_tabled((1.0 * u!("rad/s")).to_via(u!("eV"), Spectral), 6.582_119_569e-16);
    assert_near((2.0 * u!("m")).to_via(u!("rad/m"), Spectral), PI * u!("rad/m"));
    assert_near((PI * u!("rad/m")).to_via(u!("m"), Spectral), 2.0 * u!("m"));
}

#[test]
fn mass_and_energy() {
    assert_tabled((1.0 * u!("Da")).to_via(u!("MeV"), MassEnergy), 931.494_103_72);
    assert_tabled((1.0 * u!("kg")).to_via(u!("eV"), MassEnergy), 5.609_588_603e35);
    assert_tabled((1.0 * u!("J")).to_via(u!("kg"), MassEnergy), 1.112_650_056e-17);
    assert_tabled((1.0 * u!("Eh")).to_via(u!("Da"), MassEnergy), 2.921_262_317_97e-8);
}

#[test]
fn temperature_and_energy() {
    assert_same((1.0 * u!("K")).to_via(u!("J"), Thermal), 1.380_649e-23 * u!("J"));
    assert_tabled((1.0 * u!("eV")).to_via(u!("K"), Thermal), 1.160_451_812e4);
    assert_tabled((1.0 * u!("eV")).to_via(u!("°C"), Thermal), 1.160_451_812e4 - 273.15);
    assert_tabled((26.85 * u!("°C")).to_via(u!("meV"), Thermal), 300.0 * 8.617_333_262e-2);
    assert_tabled((80.33 * u!("°F")).to_via(u!("meV"), Thermal), 300.0 * 8.617_333_262e-2);
    assert_same((100.0 * u!("°C")).to_via(u!("°F"), Thermal), 212.0 * u!("°F"));
}

#[test]
fn reciprocals() {
    assert_same((20.0 * u!("ms")).to_via(u!("Hz"), Reciprocal), 50.0 * u!("Hz"));
    assert_same((u!("kHz") * 4f32).to_via(u!("μs"), Reciprocal), u!("μs") * 250f32);
    assert_same((5 * u!("min/km")).to_via(u!("km/hr"), Reciprocal), 12.0 * u!("km/hr"));
    let liters = 3.785_411_784 / (30.0 * 1.609_344);
    assert_near((30.0 * u!("mpg_US")).to_via(u!("L/km"), Reciprocal), liters * u!("L/km"));
    assert_near((-73.15 * u!("°C")).to_via(u!("1/K"), Reciprocal), 0.005 * u!("1/K"));
    assert_near((0.005 * u!("1/K")).to_via(u!("°C"), Reciprocal), -73.15 * u!("°C"));
    assert_near((30.0 * u!("dBHz")).to_via(u!("ms"), Reciprocal), 1.0 * u!("ms"));
    assert_near((1.0 * u!("ms")).to_via(u!("dBHz"), Reciprocal), 30.0 * u!("dBHz"));
}

#[test]
fn a_period_is_that_of_a_turn_and_a_radius_that_of_a_radian() {
    assert_same((3000.0 * u!("rpm")).to_via(u!("ms"), Reciprocal), 20.0 * u!("ms"));
    assert_same((20.0 * u!("ms")).to_via(u!("rpm"), Reciprocal), 3000.0 * u!("rpm"));
    assert_same((2.0 * u!("rad/s")).to_via(u!("s/rad"), Reciprocal), 0.5 * u!("s/rad"));
    assert_same((0.01 * u!("rad/m")).to_via(u!("m"), Reciprocal), 100.0 * u!("m"));
}

#[test]
fn a_constant_beyond_the_floats_still_gives_a_result_within_them() {
    // hc is 1.986e-55 J Qm.
    let energy = (u!("Qm") * 1e-30f32).to_via(u!("J"), Spectral).value();
    assert!((energy / 1.986_445_9e-25 - 1.0).abs() < 1e-6, "{energy}");
}

#[test]
fn a_quantity_multiplies_or_divides() {
    let (glucose, molar) = (180.156 * u!("g/mol"), 900.0 / 180.156 * u!("mmol/L"));
    assert_near((90.0 * u!("mg/dL")).to_via(u!("mmol/L"), glucose), molar);
    assert_near(molar.to_via(u!("mg/dL"), glucose), 90.0 * u!("mg/dL"));
    assert_same((686 * u!("Hz")).to_via(u!("cm"), 343 * u!("m/s")), 50.0 * u!("cm"));
    assert_same((u!("L") * 2f32).to_via(u!("g"), u!("kg/L") * 0.75f32), u!("g") * 1500f32);
    assert_near((60.0 * u!("rpm")).to_via(u!("m/s"), 50.0 * u!("cm")), PI * u!("m/s"));
    assert_tabled((26.85 * u!("°C")).to_via(u!("meV"), BOLTZMANN), 300.0 * 8.617_333_262e-2);
    assert_near((300.0 * u!("J")).to_via(u!("°C"), 1.0 * u!("J/K")), 26.85 * u!("°C"));
    assert_near((10.0 * u!("mJ")).to_via(u!("dBm"), 0.1 * u!("s")), 20.0 * u!("dBm"));
}

#[test]
fn your_own_law() {
    unit! { Rim = "2 m", symbol = "rim" }
    unit! { Lap = "3 s", symbol = "lap" }
    struct Wheel;
    impl Equivalence for Wheel {
        type Units = (u!("turn"), Rim, Inversely<Lap>);
    }

    assert_same((90.0 * u!("°")).to_via(u!("cm"), Wheel), 50.0 * u!("cm"));
    assert_same((1.0 * u!("m")).to_via(u!("rad"), Wheel), PI * u!("rad"));
    assert_same((4.0 * u!("m")).to_via(u!("ms"), Wheel), 1500.0 * u!("ms"));
    assert_same((1.0 * u!("s")).to_via(u!("turn"), Wheel), 3.0 * u!("turn"));
}

#[test]
fn any_real_in_generic_code() {
    fn energy<T: Real>(wavelength: Qty<u!("nm"), T>) -> Qty<u!("eV"), T> {
        wavelength.to_via(u!("eV"), Spectral)
    }
    assert_tabled(energy(1.0 * u!("nm")), 1_239.841_984);
    assert_eq!(energy(u!("nm") * 1f32).value(), 1_239.842);
}

#[test]
fn a_tagged_angle_counts_radians_in_any_units() {
    use unitful::si::f64::{AngularVelocity, Torque};

    let spin = AngularVelocity::of(60.0, u!("rpm"));
    assert_near(spin.to_via(u!("Hz"), Cycles), 1.0 * u!("Hz"));
    assert_near(spin.to(u!("rpm")).to_via(u!("Hz"), Cycles), 1.0 * u!("Hz"));
    assert_near(spin.to_via(u!("rad/s"), Cycles), TAU * u!("rad/s"));
    assert_near(spin.to_via(u!("s"), Reciprocal), 1.0 * u!("s"));
    assert_near(spin.to_via(u!("m/s"), 0.5 * u!("m")), PI * u!("m/s"));
    assert_near(Torque::of(6.0, u!("N m")).to_via(u!("N"), 2.0 * u!("m")), 3.0 * u!("N"));
}

#[test]
fn cycles_joins_the_two_aliases_of_a_rate() {
    use unitful::si::f64::{Angle, AngularVelocity, Frequency, Time};

    let one = Frequency::of(1.0, u!("Hz"));
    let spin = one.to_via(u!("rad/s"), Cycles).tagged(unitful::tags::AngularVelocity);
    let spin: AngularVelocity = spin.convert();
    assert_near(spin.untagged(), TAU * u!("1/s"));
    assert_near(spin.to_via(u!("1/s"), Cycles), one);

    let quotient: AngularVelocity = (Angle::FULL_TURN / Time::of(1.0, u!("s"))).into();
    assert_near(quotient.to_via(u!("Hz"), Cycles), 1.0 * u!("Hz"));
    let sum = 60.0 * u!("rpm") + 1.0 * u!("rps");
    assert_near(sum.to(u!("rad/s")).to_via(u!("Hz"), Cycles), 2.0 * u!("Hz"));
}

#[test]
fn an_interval_is_never_a_reading() {
    let rise = (5.0 * u!("K")).tagged(unitful::tags::TemperatureInterval);
    assert_same(rise.to_via(u!("°C"), Thermal), 5.0 * u!("Δ°C"));
    assert_same(rise.to_via(u!("°F"), Thermal), 9.0 * u!("Δ°F"));
    assert_same(rise.to_via(u!("J"), 2.0 * u!("J/K")), 10.0 * u!("J"));
    assert_same((50.0 * u!("%")).to_via(u!("Δ°C"), rise), 2.5 * u!("Δ°C"));

    tag! { Outdoor }
    assert_same((0.0 * u!("K")).tagged(Outdoor).to_via(u!("°C"), Thermal), -273.15 * u!("°C"));
}

#[test]
#[allow(clippy::needless_borrows_for_generic_args)]
fn a_law_may_be_tagged_or_borrowed() {
    use unitful::si::f64::{AngularVelocity, MassConcentration};

    let (dose, solution) = (90.0 * u!("mg"), MassConcentration::of(2.0, u!("g/L")));
    assert_near(dose.to_via(u!("mL"), solution), 45.0 * u!("mL"));
    assert_near(dose.to_via(u!("mL"), &solution), 45.0 * u!("mL"));
    assert_near(dose.to_via(u!("mL"), solution.untagged_ref()), 45.0 * u!("mL"));
    let spin = AngularVelocity::of(10.0, u!("rad/s"));
    assert_near((0.3 * u!("m")).to_via(u!("m/s"), spin), 3.0 * u!("m/s"));
}

#[test]
fn a_cast_brings_a_law_to_any_real() {
    fn amount<T: Real>(mass: Qty<u!("g"), T>) -> Qty<u!("mol"), T> {
        mass.to_via(u!("mol"), (18.0 * u!("g/mol")).cast::<T>())
    }
    assert_same(amount(u!("g") * 36f32), u!("mol") * 2f32);
}
