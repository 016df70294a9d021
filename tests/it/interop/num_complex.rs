use num_complex::{Complex, c32, c64};
use unitful::prelude::*;

#[test]
fn ohms_law_holds_for_phasors() {
    let impedance = c64(3.0, 4.0) * u!("Ω");
    let current = 25.0 * u!("V") / impedance;
    assert_eq!(current.value_in(u!("mA")), c64(3000.0, -4000.0));
    assert_eq!(current * impedance, u!("V") * c64(25.0, 0.0));
    assert_eq!((current.norm_sqr() * impedance.re()).value_in(u!("W")), 75.0);
    assert_eq!(impedance.recip().value_in(u!("S")), c64(0.12, -0.16));
    assert_eq!(impedance.powi::<2>().to_string(), "-7+24i Ω^2");
}

#[test]
fn parts_keep_the_unit() {
    let z = u!("kΩ") * Complex::new(3.0, 4.0);
    assert_eq!([z.re(), z.im(), z.norm()], [3.0, 4.0, 5.0].map(|part| part * u!("kΩ")));
    assert_eq!(z.conj(), u!("Ω") * c64(3000.0, -4000.0));
    assert_eq!((u!("V") * c64(0.0, 2.0)).arg().value_in(u!("°")), 90.0);
    assert_eq!(format!("{z:.1}"), "3.0+4.0i kΩ");
}

#[test]
#[allow(clippy::op_ref)]
fn real_numbers_mix_on_either_side() {
    let mut z = u!("Ω") * c64(3.0, 4.0);
    for double in [2.0 * z, z * 2.0, 2 * z, z * 2, &2.0 * &z, z / 0.5, z + z] {
        assert_eq!(double.value(), c64(6.0, 8.0));
    }
    assert_eq!((2.0 * (u!("Ω") * c32(3.0, 4.0))).value(), c32(6.0, 8.0));
    assert_eq!((Complex::I * z).value(), c64(-4.0, 3.0));
    assert_eq!((c64(0.0, 1.0) * (2.0 * u!("Ω"))).value(), c64(0.0, 2.0));
    assert_eq!((2.0 * u!("Ω") * Complex::I).value(), c64(0.0, 2.0));
    assert_eq!((1.0 * u!("kΩ") + z).value_in(u!("Ω")), c64(1003.0, 4.0));
    z += 1.0 * u!("kΩ");
    z *= &c64(0.0, -1.0);
    assert_eq!((-z).value(), c64(-4.0, 1003.0));
}

#[test]
fn an_offset_goes_to_the_real_part() {
    let wave = u!("°C") * c64(100.0, 5.0);
    assert_eq!(wave.value_in(u!("°F")), c64(212.0, 9.0));
    assert_eq!(wave, u!("°F") * c64(212.0, 9.0));
    assert_eq!(wave.im().to_string(), "5 K");
}

#[test]
fn a_dimensionless_quantity_is_a_complex_number() {
    assert_eq!(Complex::<f64>::from(u!("mV/V") * c64(500.0, -250.0)), c64(0.5, -0.25));
    assert_eq!(Complex::<f64>::from(50 * u!("%")), c64(0.5, 0.0));
    assert_eq!(Complex::from(50.0 * u!("%")), c64(0.5, 0.0));
}

#[test]
fn integer_parts_convert_by_whole_factors() {
    assert_eq!((u!("V") * Complex::new(3i16, -4)).value_in(u!("mV")), Complex::new(3000, -4000));
    assert!((u!("V") * Complex::new(3i16, -40)).try_to(u!("mV")).is_err());
}

#[cfg(feature = "nalgebra")]
#[test]
fn vectors_hold_complex_numbers() {
    let field = u!("V/m") * nalgebra::Vector2::new(c64(3.0, 0.0), c64(0.0, 4.0));
    assert_eq!((2.0 * field).to(u!("mV/m")).norm().value(), 10_000.0);
    assert_eq!((field * c64(0.0, 1.0) / (2.0 * u!("s"))).y().re().value(), -2.0);
}

#[cfg(feature = "ndarray")]
#[test]
fn arrays_hold_complex_numbers() {
    let spectrum = u!("V") * ndarray::array![c64(3.0, 0.0), c64(0.0, 4.0)];
    assert_eq!((&spectrum / (2.0 * u!("Ω"))).to(u!("mA")).sum().norm().value(), 2500.0);
    assert_eq!(spectrum, u!("mV") * ndarray::array![c64(3e3, 0.0), c64(0.0, 4e3)]);
}
