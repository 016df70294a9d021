use nalgebra::{DMatrix, DVector, Matrix2, Rotation2, UnitQuaternion, Vector2, Vector3};
use unitful::prelude::*;

fn vector(x: f64, y: f64, z: f64) -> Vector3<f64> {
    Vector3::new(x, y, z)
}

#[test]
fn a_method_can_follow_at_once() {
    assert_eq!((u!("m") * Vector3::new(1.0, 2.0, 2.0)).norm(), 3.0 * u!("m"));
    assert_eq!((u!("m") * Vector3::new(1.0, 2.0, 2.0)).norm().to_string(), "3 m");
    assert_eq!((u!("m") * Vector3::new(1.0, 2.0, 2.0)).norm().to(u!("cm")).value(), 300.0);
    assert_eq!((u!("m") * Vector3::new(1.0, 2.0, 2.0)).to(u!("cm")).sum().value(), 500.0);
    assert_eq!((Vector3::new(1.0, 2.0, 2.0) * u!("m")).y().to_string(), "2 m");
    assert_eq!((Vector3::new(1.0, 2.0, 2.0) / u!("s")).norm_squared().to_string(), "9 s^-2");
}

#[test]
fn mechanics_carries_its_units() {
    let acceleration = u!("m/s^2") * Vector3::new(0.0, 3.0, -4.0);
    let force = (2.0 * u!("kg") * acceleration).to(u!("N"));
    assert_eq!(force.value(), vector(0.0, 6.0, -8.0));

    let arm = u!("cm") * Vector3::new(50.0, 0.0, 0.0);
    assert_eq!(arm.cross(&force).value_in(u!("N m")), vector(0.0, 4.0, 3.0));
    assert_eq!(force.dot(&(u!("km") * vector(1.0, 1.0, 0.0))).value_in(u!("J")), 6000.0);
    assert_eq!(force.dot(&Vector3::z()), -8.0 * u!("N"));
    assert_eq!(force.normalize(), vector(0.0, 0.6, -0.8));
    assert_eq!(force.normalize() * (5.0 * u!("N")), force / 2.0);

    let mut velocity = u!("km/s") * Vector3::zeros();
    velocity += acceleration * (500.0 * u!("s"));
    velocity *= 2.0;
    assert_eq!(velocity.value(), vector(0.0, 3.0, -4.0));
    assert_eq!((-velocity / (2.0 * u!("s"))).value_in(u!("m/s^2")), vector(0.0, -1500.0, 2000.0));
}

#[test]
#[allow(clippy::op_ref)]
fn numbers_scale_from_either_side() {
    let v = u!("m") * vector(1.0, 2.0, 3.0);
    for double in [2.0 * v, v * 2.0, 2 * v, v * 2, 2.0 * &v, &v * 2.0, v / 0.5, &v + &v] {
        assert_eq!(double.value(), vector(2.0, 4.0, 6.0));
    }
    assert_eq!((2.0 * v).x().value(), 2.0);
    assert_eq!((2.0 * (u!("m") * Vector2::new(3f32, 4.0))).norm().value(), 10f32);
    assert_eq!((v / (2 * u!("s"))).value(), vector(0.5, 1.0, 1.5));
}

#[test]
fn sums_promote_and_comparisons_convert() {
    let (meters, centimeters) =
        (u!("m") * vector(1.0, 2.0, 3.0), u!("cm") * vector(50.0, 0.0, 25.0));
    let sum: Qty<u!("m"), Vector3<f64>> = centimeters + meters;
    assert_eq!(sum.value(), vector(1.5, 2.0, 3.25));
    assert_eq!(meters, u!("mm") * vector(1e3, 2e3, 3e3));
    assert_ne!(meters, u!("mm") * vector(1e3, 2e3, 3.0));
    let total: Qty<u!("m"), Vector3<f64>> = [meters, sum].iter().sum();
    assert_eq!(format!("{total:?}"), "[[2.5, 4.0, 6.25]] m");
}

#[test]
fn matrices_act_on_vectors() {
    let stiffness = u!("N/mm") * Matrix2::new(2.0, -1.0, 0.0, 3.0);
    let shift = u!("mm") * Vector2::new(1.0, 2.0);
    assert_eq!((stiffness * shift).value_in(u!("N")), Vector2::new(0.0, 6.0));
    assert_eq!((stiffness.transpose() * shift).value_in(u!("N")), Vector2::new(2.0, 5.0));
    assert_eq!((stiffness * stiffness).at((0, 1)), -5.0 * u!("N^2/mm^2"));
    assert_eq!(Matrix2::new(0.0, 1.0, 1.0, 0.0) * shift, u!("mm") * Vector2::new(2.0, 1.0));
    assert_eq!(shift.component_mul(&shift).y(), 4.0 * u!("mm^2"));
    assert_eq!(shift.component_div(&(u!("s") * Vector2::new(2.0, 8.0))).y(), 0.25 * u!("mm/s"));

    let turned = Rotation2::new(core::f64::consts::FRAC_PI_2) * shift;
    assert!((turned - u!("mm") * Vector2::new(-2.0, 1.0)).norm() < 1.0 * u!("pm"));
    let arm = u!("m") * vector(1.0, 2.0, 3.0);
    assert_eq!(UnitQuaternion::identity() * arm, arm);
}

#[test]
fn vectors_on_the_heap_are_borrowed_or_reused() {
    let a = u!("m") * DVector::from_vec(vec![1.0, 2.0]);
    let b = u!("cm") * DVector::from_vec(vec![50.0, 25.0]);
    assert_eq!((&a + &b).value().as_slice(), [1.5, 2.25]);
    let matrix = u!("Hz") * DMatrix::from_row_slice(1, 2, &[3.0, 4.0]);
    assert_eq!((&matrix * &a).at(0), 11.0 * u!("m/s"));

    let address = a.value_ref().as_ptr();
    let mut reused = ((a + &b) * 2.0).to(u!("mm"));
    reused -= &b;
    assert_eq!(reused.value_ref().as_ptr(), address);
    assert_eq!(reused.value_ref().as_slice(), [2500.0, 4250.0]);
}

#[test]
fn a_view_converts_into_a_copy() {
    let mut matrix = Matrix2::new(1.0, 2.0, 3.0, 4.0);
    assert_eq!((u!("m") * matrix.column_mut(1)).value_in(u!("cm")), Vector2::new(200.0, 400.0));
    assert_eq!(matrix[(0, 1)], 2.0);
}

#[test]
fn elements_are_quantities() {
    let mut v = u!("m") * vector(1.0, 2.0, 3.0);
    v.set(2, 50.0 * u!("cm"));
    assert_eq!([v.x(), v.at(1), v.z()], [1.0, 2.0, 0.5].map(|x| x * u!("m")));
    assert_eq!(mean(v.quantities().take(2)), Some(1.5 * u!("m")));

    let elements = v.to_quantities();
    assert_eq!((elements + elements).x, 2.0 * u!("m"));
    assert_eq!((-elements).sum(), -3.5 * u!("m"));
    assert_eq!(Quantity::from(elements), v);
}

#[test]
fn readings_and_integers_convert() {
    let probes = u!("°C") * Vector2::new(0.0, 100.0);
    assert_eq!(probes.value_in(u!("°F")), Vector2::new(32.0, 212.0));
    assert_eq!(probes - probes, u!("K") * Vector2::zeros());

    assert_eq!((u!("m") * Vector2::new(1i16, 2)).value_in(u!("mm")), Vector2::new(1000, 2000));
    assert!((u!("m") * Vector2::new(40i16, 2)).try_to(u!("mm")).is_err());
}

#[test]
fn code_can_be_generic_over_the_float() {
    fn momentum<T: Real + nalgebra::RealField>(
        mass: Qty<u!("g"), T>,
        velocity: Qty<u!("m/s"), Vector3<T>>,
    ) -> Qty<u!("N s"), T> {
        (mass * velocity).to(u!("N s")).norm()
    }
    assert_eq!(momentum(u!("g") * 500f32, u!("m/s") * Vector3::new(0.0, 3.0, 4.0)).value(), 2.5);
}
