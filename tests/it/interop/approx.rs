use approx::*;
use unitful::prelude::*;

#[test]
fn the_tolerance_is_a_quantity() {
    assert_abs_diff_eq!(1.0 * u!("m"), 1.004 * u!("m"), epsilon = 0.005 * u!("m"));
    assert_abs_diff_ne!(1.0 * u!("m"), 1.004 * u!("m"), epsilon = (3.0 * u!("mm")).convert());
    assert_abs_diff_eq!(10 * u!("mV"), 12 * u!("mV"), epsilon = 2 * u!("mV"));
}

#[test]
fn readings_and_levels_differ_by_intervals() {
    assert_abs_diff_eq!(20.0 * u!("°C"), 68.1 * u!("°F"), epsilon = 0.06 * u!("K"));
    assert_abs_diff_ne!(68.1 * u!("°F"), 20.0 * u!("°C"), epsilon = 0.06 * u!("Ra"));
    assert_abs_diff_eq!(33.0 * u!("dBm"), 2.0 * u!("W"), epsilon = 0.02 * u!("dB"));
    assert_abs_diff_ne!(33.0 * u!("dBm"), 2.0 * u!("W"), epsilon = 0.01 * u!("dB"));
}

#[test]
fn relative_and_ulps_work_across_units() {
    let sum = 0.1 * u!("m") + 0.2 * u!("m");
    assert_ne!(sum, 0.3 * u!("m"));
    assert_relative_eq!(sum, 30.0 * u!("cm"));
    assert_ulps_eq!(sum, 30.0 * u!("cm"), epsilon = 0.0 * u!("m"), max_ulps = 1);
    assert_ulps_ne!(sum, 30.0 * u!("cm"), epsilon = 0.0 * u!("m"), max_ulps = 0);
    assert_relative_eq!(1000.0 * u!("m"), 1.005 * u!("km"), max_relative = 0.01 * u!("m"));
    assert_relative_ne!(1000.0 * u!("m"), 1.02 * u!("km"), max_relative = 0.01 * u!("m"));
}

#[test]
fn an_integer_that_overflows_is_not_close() {
    assert_abs_diff_ne!(u!("m") * 100i16, u!("km") * 100i16);
}

#[cfg(feature = "nalgebra")]
#[test]
fn vectors_are_close() {
    let (a, b) = (nalgebra::Vector2::new(1.0, 2.0), nalgebra::Vector2::new(100.0, 200.1));
    assert_abs_diff_eq!(u!("m") * a, u!("cm") * b, epsilon = 0.002 * u!("m"));
    assert_relative_ne!(u!("m") * a, u!("cm") * b);
}

#[cfg(feature = "ndarray")]
#[test]
fn arrays_are_close() {
    let (a, b) = (u!("m") * ndarray::array![1.0, 2.0], u!("cm") * ndarray::array![100.0, 200.1]);
    assert_abs_diff_eq!(a, b, epsilon = 0.002 * u!("m"));
    assert_relative_ne!(a, b);
}

#[cfg(feature = "num-complex")]
#[test]
fn complex_numbers_are_close() {
    let (a, b) = (num_complex::Complex::new(1.0, 2.0), num_complex::Complex::new(1e3, 2001.0));
    assert_abs_diff_eq!(u!("kΩ") * a, u!("Ω") * b, epsilon = 0.002 * u!("kΩ"));
    assert_relative_ne!(u!("kΩ") * a, u!("Ω") * b);
}
