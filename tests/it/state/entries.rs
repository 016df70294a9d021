//! The entries of a matrix, their units, and the operators.

use nalgebra::{Matrix2, Matrix2x3, RowVector2, SMatrix, Vector2, Vector3};
use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, Per, Rate, State};

use super::{Cart, Fix, assert_close, signed};

#[test]
fn an_entry_has_the_unit_of_its_row_over_that_of_its_column() {
    let numbers = Matrix2::new(1.0, 2.0, 3.0, 4.0);
    let f = Matrix::<Cart, Cart>::from_bare(numbers);
    let a = Matrix::<Rate<Cart>, Cart>::from_bare(numbers);
    let p = Covariance::<Cart>::from_bare(numbers);
    let information = Matrix::<Per<Cart>, Cart>::from_bare(numbers);

    let _: [Qty<NoUnits>; 2] = [f.get(Cart::x, Cart::x), a.get(Cart::x, Cart::v)];
    let time: Qty<u!("s")> = f.get(Cart::x, Cart::v);
    let stiffness: Qty<u!("s^-2")> = a.get(Cart::v, Cart::x);
    let mirrored: Qty<u!("s^-2")> = a.transpose().get(Cart::x, Cart::v);
    let link: Qty<u!("m^2/s")> = p.get(Cart::x, Cart::v);
    let weight: Qty<u!("s^2/m^2")> = information.get(Cart::v, Cart::v);
    let values = [time.value(), stiffness.value(), mirrored.value(), link.value(), weight.value()];
    assert_eq!(values, [2.0, 3.0, 3.0, 2.0, 4.0]);
}

#[test]
fn an_entry_goes_in_in_any_unit() {
    let h = Matrix::<Fix, Cart>::zeros().with(Fix::range, Cart::x, 50.0 * u!("%")).with(
        Fix::range,
        Cart::v,
        2.0 * u!("min"),
    );
    assert_eq!(h.to_bare(), RowVector2::new(0.0005, 0.12));
    assert_eq!(h.with(Fix::range, Cart::x, 1.0).get(Fix::range, Cart::x), 0.001 * u!("km/m"));
    assert_eq!(h * Cart::from_array([2000.0, 25.0]), Fix { range: 4.0 * u!("km") });
}

#[derive(Clone, Copy, State)]
struct Drone {
    mass: Qty<u!("kg")>,
    position: Qty<u!("m"), Vector3<f64>>,
    tilt: Qty<u!("mrad"), Vector2<f64>>,
}

#[test]
fn the_entry_of_a_vector_field_is_a_block() {
    let block = Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    let m = Matrix::<Drone, Drone>::zeros()
        .with(Drone::tilt, Drone::position, block * u!("rad/m"))
        .with(Drone::position, Drone::mass, Vector3::new(7.0, 8.0, 9.0) * u!("m/kg"))
        .with(Drone::mass, Drone::tilt, RowVector2::new(10.0, 11.0) * u!("kg/mrad"))
        .with(Drone::tilt, Drone::tilt, Matrix2::new(12.0, 13.0, 14.0, 15.0));
    let rows = [
        [0.0, 0.0, 0.0, 0.0, 10.0, 11.0],
        [7.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [8.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [9.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [0.0, 1e3, 2e3, 3e3, 12.0, 13.0],
        [0.0, 4e3, 5e3, 6e3, 14.0, 15.0],
    ];
    assert_eq!(m.to_bare(), SMatrix::<f64, 6, 6>::from_row_slice(rows.as_flattened()));
    assert_eq!(m.get(Drone::tilt, Drone::position).value(), block * 1e3);
    assert_eq!(m.get(Drone::mass, Drone::tilt).value(), RowVector2::new(10.0, 11.0));
    assert_eq!(m.transpose().get(Drone::position, Drone::tilt).value(), block.transpose() * 1e3);
}

#[test]
fn a_block_takes_its_float_type_from_the_matrix() {
    let m = Matrix::<Drone, Drone>::zeros().with(Drone::tilt, Drone::tilt, Matrix2::identity());
    let a = Matrix::<Rate<Drone>, Drone>::zeros();
    let a = a.with(Drone::tilt, Drone::tilt, Matrix2::identity() * (2.0 * u!("Hz")));
    assert_eq!(a * (0.5 * u!("s")), m);
}

#[test]
fn the_operators_give_the_numbers_of_nalgebra() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20 {
        let [a, b] = [(); 2].map(|()| SMatrix::<f64, 2, 6>::from_fn(|_, _| signed(&mut random)));
        let c = SMatrix::<f64, 6, 1>::from_fn(|_, _| signed(&mut random));
        let [m, n] = [a, b].map(Matrix::<Cart, Drone>::from_bare);

        assert_eq!((m * Matrix::<Drone, Fix>::from_bare(c)).to_bare(), a * c);
        assert_eq!((m * Drone::from_array(c.into())).to_array(), <[f64; 2]>::from(a * c));
        assert_eq!(m.transpose().to_bare(), a.transpose());
        assert_eq!((-m + n * 3.0 - (0.5 * m) / 7.0).to_bare(), -a + b * 3.0 - (0.5 * a) / 7.0);

        let mut changed = m;
        changed += n;
        changed *= 3.0;
        changed -= m;
        changed /= 7.0;
        assert_eq!(changed.to_bare(), ((a + b) * 3.0 - a) / 7.0);
        assert_ne!(changed, m);
    }
}

#[test]
fn a_rate_times_a_time_is_a_state() {
    let rate = Rate::zeros().with(Cart::x, 36.0 * u!("km/hr")).with(Cart::v, 2.0 * u!("m/s^2"));
    assert_eq!(rate * (0.5 * u!("min")), Cart::from_array([300.0, 60.0]));
    assert_eq!(0.5 * u!("min") * rate, Cart::from_array([300.0, 60.0]));

    let system = Matrix::<Rate<Cart>, Cart>::zeros().with(Cart::x, Cart::v, 1.0);
    let euler = Matrix::identity() + system * (250.0 * u!("ms"));
    assert_eq!(euler.get(Cart::x, Cart::v), 0.25 * u!("s"));
    assert_eq!(Matrix::identity() + 250.0 * u!("ms") * system, euler);
}

#[test]
fn a_covariance_has_deviations_and_correlations() {
    let p = Covariance::<Cart>::from_bare(Matrix2::new(4.0, -3.0, -3.0, 9.0));
    assert_eq!(p.std_devs(), Cart { x: 2.0 * u!("m"), v: 3.0 * u!("m/s") });
    assert_eq!([p.correlation(Cart::x, Cart::v), p.correlation(Cart::v, Cart::v)], [-0.5, 1.0]);

    // The inverse is [[9, 3], [3, 4]] / 27, so (1, 2) gives (9 + 12 + 16) / 27.
    let distance = p.mahalanobis_squared(Cart::from_array([1.0, 2.0])).unwrap();
    assert_close(&[distance], &[37.0 / 27.0], 1e-15);
    assert_eq!(Covariance::zeros().mahalanobis_squared(Cart::from_array([1.0, 2.0])), None);

    let link = Vector3::new(1.0, 2.0, 4.0) * u!("m kg");
    let p = Covariance::from_std_devs(Drone::from_array([2.0, 1.0, 4.0, 16.0, 1.0, 1.0])).with(
        Drone::position,
        Drone::mass,
        link,
    );
    assert_eq!(p.correlation(Drone::position, Drone::mass), Vector3::new(0.5, 0.25, 0.125));
}
