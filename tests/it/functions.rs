//! The mathematical functions that need `std` or `libm`.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4, PI};

use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same};

#[test]
fn roots_track_units() {
    assert_same((4.0 * u!("Hz")).sqrt(), 2.0 * u!("Hz^(1/2)"));
    assert_same((u!("m^2") * 9f32).sqrt(), u!("m") * 3f32);
    assert_same((9 * u!("m^2")).sqrt(), 3.0 * u!("m"));
    assert_same((-8.0 * u!("m^3")).cbrt(), -2.0 * u!("m"));
    assert_same((4.0 * u!("m^2")).powr::<3, 2>(), 8.0 * u!("m^3"));
    // This is 9 where the platform's cube root is exact.
    assert_same((27.0 * u!("m^3")).powr::<2, 3>(), 27f64.cbrt().powi(2) * u!("m^2"));
    assert_same((16.0 * u!("s")).powr::<-1, 4>(), 0.5 * u!("s^(-1/4)"));
    assert_same((1.0 * u!("L")).cbrt().to(u!("cm")), 10.0 * u!("cm"));
    assert!((-1.0 * u!("m^2")).sqrt().is_nan());
}

#[test]
fn hypot_and_mul_add_take_other_units() {
    assert_same((3.0 * u!("m")).hypot(400.0 * u!("cm")), 5.0 * u!("m"));
    assert_near((3e200 * u!("m")).hypot(4e200 * u!("m")), 5e200 * u!("m"));
    assert_same((2.0 * u!("m/s")).mul_add(3.0 * u!("s"), 50.0 * u!("cm")), 6.5 * u!("m"));
    assert_same((2 * u!("cm")).mul_add(3, 1 * u!("m")), 106 * u!("cm"));
    // The f64 nearest to 0.1 exceeds it by 2^-54 / 10, which two roundings would lose.
    assert_same((0.1 * u!("m")).mul_add(10.0, -1.0 * u!("m")), f64::EPSILON / 4.0 * u!("m"));
}

#[test]
fn functions_of_a_pure_number_apply_the_scale_first() {
    macro_rules! check {
        ($($function:ident)*) => {$(
            assert_near((50.0 * u!("%")).$function(), 0.5f64.$function());
            assert_near((500 * u!("mm/m")).$function(), 0.5f64.$function());
        )*};
    }
    check!(exp exp_m1 exp2 ln ln_1p log2 log10 sinh cosh tanh asinh atanh sin cos tan);
    assert_near((150.0 * u!("%")).acosh(), 1.5f64.acosh());
    assert_same((400.0 * u!("%")).powf(1.5), 8.0);
    assert_same((u!("V/mV") * 1f32).log10(), 3f32);
}

#[test]
fn right_angles_are_exact() {
    for quarters in (-9..=9).chain([4_000_000_001]) {
        let [sin, cos] = [0, 1].map(|shift| [0.0, 1.0, 0.0, -1.0][(quarters + shift) as usize % 4]);
        let (degrees, turns) = (90 * quarters * u!("°"), quarters as f64 / 4.0 * u!("turn"));
        assert_eq!([degrees.sin(), degrees.cos()], [sin, cos]);
        assert_eq!([turns.sin(), turns.cos()], [sin, cos]);
        assert_eq!(degrees.tan().abs(), (sin / cos).abs());
    }
    assert_same((u!("°") * 180f32).sin(), 0f32);
}

#[test]
fn any_unit_of_angle_works() {
    assert_near((30.0 * u!("°")).sin(), 0.5);
    assert_near((-3600 * u!("′")).cos(), 0.5);
    assert_near((50.0 * u!("gon")).sin(), FRAC_1_SQRT_2);
    assert_near((135.0 * u!("°")).tan(), -1.0);
    assert_near((500.0 * u!("mrad")).sin(), 0.5f64.sin());
    assert!((f64::INFINITY * u!("°")).sin().is_nan());
    for degrees in (-720..720).step_by(7).map(f64::from) {
        let (sin, cos) = (degrees * u!("°")).sin_cos();
        assert!((sin - degrees.to_radians().sin()).abs() < 1e-14, "{degrees}");
        assert!((cos - degrees.to_radians().cos()).abs() < 1e-14, "{degrees}");
    }
}

#[test]
fn inverse_functions_give_radians() {
    assert_near((100.0 * u!("cm")).atan2(1.0 * u!("m")), FRAC_PI_4 * u!("rad"));
    assert_near((-1 * u!("m")).atan2(-100 * u!("cm")), -0.75 * PI * u!("rad"));
    assert_near((50.0 * u!("%")).asin(), PI / 6.0 * u!("rad"));
    assert_near((50.0 * u!("%")).acos(), PI / 3.0 * u!("rad"));
    assert_near((1.0 * NoUnits).atan(), FRAC_PI_4 * u!("rad"));
}
