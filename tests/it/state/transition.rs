//! The exponential of a linear system.

use nalgebra::{DMatrix, Matrix2, Matrix5, SMatrix, Vector5};
use unitful::prelude::*;
use unitful::state::{Matrix, Rate};

use super::{Cart, assert_close, numbers, signed};

fn transition(system: Matrix2<f64>, seconds: f64) -> Matrix2<f64> {
    Matrix::<Rate<Cart>, Cart>::from_bare(system).transition(seconds * u!("s")).to_bare()
}

#[test]
fn known_systems_have_their_solutions() {
    let coasting = Matrix2::new(0.0, 1.0, 0.0, 0.0);
    assert_eq!(transition(coasting, 1e6), Matrix2::new(1.0, 1e6, 0.0, 1.0));
    assert_eq!(transition(coasting, -3.0), Matrix2::new(1.0, -3.0, 0.0, 1.0));
    assert_eq!(transition(coasting, 0.0), Matrix2::identity());

    let (sin, cos) = 100f64.sin_cos();
    let swinging = transition(Matrix2::new(0.0, 1.0, -1e12, 0.0), 1e-4);
    assert_close(swinging.as_slice(), &[cos, -1e6 * sin, sin / 1e6, cos], 1e-12);

    // A state that has all but decayed keeps its digits.
    let (slow, fast) = ((-1f64).exp(), (-200f64).exp());
    let decaying = transition(Matrix2::new(-1.0, 199.0, 0.0, -200.0), 1.0);
    assert_close(decaying.as_slice(), &[slow, 0.0, slow - fast, fast], 1e-12);
}

#[test]
fn a_step_or_an_entry_that_is_not_finite_gives_nan() {
    for bad in [f64::NAN, f64::INFINITY] {
        assert!(transition(Matrix2::identity(), bad).iter().all(|entry| entry.is_nan()));
        assert!(transition(Matrix2::new(0.0, bad, 0.0, 0.0), 1.0).iter().all(|it| it.is_nan()));
    }
    assert_eq!(transition(-Matrix2::identity(), 1e300), Matrix2::zeros());
}

numbers!(Double, f64, 5);
numbers!(Single, f32, 5);

#[test]
fn random_systems_in_random_units_agree_with_nalgebra() {
    let mut random = fastrand::Rng::with_seed(5);
    for round in 0..100 {
        let (size, density) = (10f64.powf(signed(&mut random)), [0.3, 1.0][round % 2]);
        let system =
            Matrix5::from_fn(|_, _| size * signed(&mut random) * f64::from(random.f64() < density));
        let expected = DMatrix::from_column_slice(5, 5, system.as_slice()).exp();

        let units = Vector5::from_fn(|_, _| 10f64.powf(9.0 * signed(&mut random)));
        let scaled = system.map_with_location(|i, j, entry| entry * units[i] / units[j]);
        let dt = 1000.0 * u!("ms");
        let double = Matrix::<Rate<Double>, Double>::from_bare(scaled).transition(dt).to_bare();
        let single = Matrix::<Rate<Single>, Single>::from_bare(scaled.cast()).transition(dt);
        for (found, tolerance) in [(double, 1e-13), (single.to_bare().cast(), 5e-5)] {
            let found = DMatrix::from_fn(5, 5, |i, j| found[(i, j)] / units[i] * units[j]);
            assert!(
                (&found - &expected).norm() < tolerance * expected.norm(),
                "{found} {expected}"
            );
        }
    }
}

#[test]
fn a_long_chain_of_integrators_keeps_its_last_term() {
    numbers!(Chain, f64, 64);
    let system = SMatrix::from_fn(|i, j| f64::from(j == i + 1));
    let found = Matrix::<Rate<Chain>, Chain>::from_bare(system).transition(1.0 * u!("s")).to_bare();
    let factorial: f64 = (1..64).map(f64::from).product();
    assert_close(&[found[(0, 63)]], &[1.0 / factorial], 1e-14);
}
