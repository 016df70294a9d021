use glam::{DMat3, DQuat, DVec2, DVec3, DVec4, Mat2, Mat3, Mat3A, Quat, Vec2, Vec3, Vec3A, Vec4};
use unitful::prelude::*;

#[test]
fn every_vector_type_converts_as_its_components_do() {
    macro_rules! check {
        ($($vector:ident $float:ident),*) => {$(
            let mut rng = fastrand::Rng::with_seed(5);
            for _ in 0..50 {
                let [a, b] = [(); 2].map(|()| $vector::from_slice(&[(); 4].map(|()| rng.$float())));
                let (a, b) = (a.map(|x| x * 90.0) + $vector::X, b - $vector::Y * rng.$float());
                let (sum, warm) = (a * u!("ft") + u!("mm") * b, (u!("°F") * a).to(u!("°C")));
                for (index, part) in sum.quantities().enumerate() {
                    let expected = u!("ft") * a[index] + u!("mm") * b[index];
                    assert_eq!(part.value(), expected.value());
                    assert_eq!(warm.at(index).value(), (u!("°F") * a[index]).value_in(u!("°C")));
                }
                assert_eq!((a * u!("m")).dot(b * u!("N")).value_in(u!("J")), a.dot(b));
                assert_eq!((2.0 * (a * u!("m")) / 4.0).value(), a * 0.5);
            }
        )*};
    }
    check!(Vec2 f32, Vec3 f32, Vec3A f32, Vec4 f32, DVec2 f64, DVec3 f64, DVec4 f64);
}

#[test]
fn a_float_quantity_scales_a_vector_from_either_side() {
    let acceleration = Vec3::new(0.0, 3.0, -4.0) * u!("m/s^2");
    let (mass, step) = (u!("kg") * 2.0, u!("ms") * 500.0);
    let force: Qty<u!("N"), Vec3> = (mass * acceleration).convert();
    assert_eq!(force.to_string(), "[0, 6, -8] N");
    assert_eq!(force / mass, acceleration);
    assert_eq!((Vec3::Z * mass).value(), (mass * Vec3::Z).value());
    assert_eq!((-force).z().value(), 8.0);

    let mut velocity = u!("m/s") * Vec3::ZERO;
    velocity += acceleration * step;
    velocity *= 4.0;
    velocity /= 2.0;
    velocity -= Vec3::Y * u!("km/s");
    assert_eq!(velocity.value(), Vec3::new(0.0, -997.0, -4.0));
    let total: Qty<u!("N"), Vec3> = [force, force].into_iter().sum();
    assert_eq!(total.norm().to_string(), "20 N");
    assert_eq!(DVec2::X * u!("km"), DVec2::X * 1000.0 * u!("m"));
    assert_eq!((2.0 * u!("s") * (DVec2::X / u!("s"))).value(), DVec2::new(2.0, 0.0));
}

#[test]
#[allow(clippy::needless_borrows_for_generic_args, reason = "references are under test")]
fn the_methods_give_the_units_of_their_results() {
    let (arm, mut force) = (DVec3::X * 50.0 * u!("cm"), DVec3::new(0.0, 6.0, -8.0) * u!("N"));
    assert_eq!(arm.cross(&force).value_in(u!("N m")), DVec3::new(0.0, 4.0, 3.0));
    assert_eq!(force.dot(&DVec3::Y).to_string(), "6 N");
    assert_eq!(force.norm_squared().to_string(), "100 N^2");
    assert!(force.normalize().abs_diff_eq(DVec3::new(0.0, 0.6, -0.8), 1e-15));
    assert_eq!(force.element_sum().to_string(), "-2 N");
    force.set(0, 2.0 * u!("kN"));
    assert_eq!((force.x().value(), force.y().value()), (2000.0, 6.0));
    assert_eq!(force.component_mul(arm).value_in(u!("J")), DVec3::X * 1000.0);
    assert_eq!(arm.component_div(force).x().to_string(), "0.025 cm N^-1");
}

#[test]
fn rotations_keep_the_unit() {
    let half_turn = Quat::from_xyzw(0.0, 0.0, 1.0, 0.0);
    assert_eq!((half_turn * (Vec3::X * u!("ft"))).value_in(u!("in")), Vec3::X * -12.0);
    assert_eq!(Mat3::from_quat(half_turn) * (Vec3::Y * u!("m")), -Vec3::Y * u!("m"));
    assert_eq!(Mat3A::from_quat(half_turn) * (Vec3A::Z * u!("m")), Vec3A::Z * u!("m"));
    assert_eq!(Mat2::from_cols(Vec2::Y, -Vec2::X) * (Vec2::X * u!("m")), Vec2::Y * u!("m"));
    let quarter = DQuat::from_rotation_z(std::f64::consts::FRAC_PI_2);
    for turned in [quarter * (DVec3::X * u!("m")), DMat3::from_quat(quarter) * (DVec3::X * u!("m"))]
    {
        assert!((turned - DVec3::Y * u!("m")).norm() < 1.0 * u!("pm"));
    }
}

#[cfg(feature = "serde")]
#[test]
fn vectors_are_stored_as_pairs() {
    let arm: Qty<u!("m"), Vec2> = serde_json::from_str(r#"[[50, 25], "cm"]"#).unwrap();
    assert_eq!(serde_json::to_string(&arm).unwrap(), r#"[[0.5,0.25],"m"]"#);
}

#[cfg(all(feature = "nalgebra", feature = "std"))]
#[test]
fn the_paths_of_nalgebra_methods_still_resolve() {
    let points = [u!("m") * nalgebra::Vector2::new(1.0, 2.0)];
    assert_eq!(points.iter().map(Quantity::y).next(), Some(2.0 * u!("m")));
}

#[cfg(feature = "approx")]
#[test]
fn vectors_are_close() {
    let (a, b) = (DVec2::new(1.0, 2.0) * u!("m"), DVec2::new(100.0, 200.1) * u!("cm"));
    approx::assert_abs_diff_eq!(a, b, epsilon = 0.002 * u!("m"));
    approx::assert_relative_ne!(a, b);
}
