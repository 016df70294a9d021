use approx_0_7::*;
use unitful::prelude::*;

#[test]
fn each_test_works_across_units() {
    assert_abs_diff_eq!(20.0 * u!("°C"), 68.1 * u!("°F"), epsilon = 0.06 * u!("K"));
    assert_abs_diff_ne!(1.0 * u!("m"), 1004.0 * u!("mm"), epsilon = 0.003 * u!("m"));
    let sum = 0.1 * u!("m") + 0.2 * u!("m");
    assert_relative_eq!(sum, 30.0 * u!("cm"));
    assert_relative_ne!(1000.0 * u!("m"), 1.02 * u!("km"), max_relative = 0.01 * u!("m"));
    assert_ulps_eq!(sum, 30.0 * u!("cm"), epsilon = 0.0 * u!("m"), max_ulps = 1);
    assert_ulps_ne!(sum, 30.0 * u!("cm"), epsilon = 0.0 * u!("m"), max_ulps = 0);
}

#[test]
fn the_defaults_are_those_of_the_number() {
    assert_eq!(relative_eq!(1e-30 * u!("kg"), 2e-30 * u!("kg")), relative_eq!(1e-30, 2e-30));
    assert_relative_ne!(1e-30 * u!("kg"), 2e-30 * u!("kg"));
}
