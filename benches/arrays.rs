//! Vectors and arrays with units, against the same work without.
//!
//! Run it with `cargo bench -p unitful-benches --bench arrays`. Both sides of a job read
//! and write the same memory, so that neither gains from where its data happens to lie.
//! Where the code lies can still move a ratio by 15%, which
//! `RUSTFLAGS=-Cllvm-args=-align-loops=64` evens out.

mod support;

use std::cell::Cell;
use std::hint::black_box;

use nalgebra::{DMatrix, DVector, Matrix3, Vector3};
use ndarray::Array1;
use support::Comparison;
use unitful::prelude::*;

const BODIES: usize = 1000;
const ELEMENTS: usize = 1_000_000;

type Vector = Vector3<f64>;

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut random = || rng.f64() + 0.5;
    small_vectors(&mut random);
    large_matrix(&mut random);
    long_arrays(&mut random);
}

/// Times two ways to make a vector of each pair of inputs.
fn for_each_body<A: Copy>(
    job: &str,
    inputs: &[(A, Vector)],
    bare: impl Fn(A, Vector) -> Vector,
    with_units: impl Fn(A, Vector) -> Vector,
) {
    #[inline(never)]
    fn fill<A: Copy>(
        out: &[Cell<Vector>],
        inputs: &[(A, Vector)],
        f: impl Fn(A, Vector) -> Vector,
    ) {
        for (slot, &(first, second)) in out.iter().zip(inputs) {
            slot.set(f(first, second));
        }
    }

    assert!(inputs.iter().all(|&(a, b)| bare(a, b) == with_units(a, b)), "{job}: results differ");
    let out = vec![Cell::new(Vector::zeros()); inputs.len()];
    Comparison::new(job)
        .with("bare", || fill(black_box(&out), black_box(inputs), &bare))
        .with("unitful", || fill(black_box(&out), black_box(inputs), &with_units))
        .run();
}

fn small_vectors(random: &mut impl FnMut() -> f64) {
    let inputs = [(); BODIES].map(|()| (random(), Vector::from_fn(|_, _| random())));
    for_each_body(
        "force = mass × vector",
        &inputs,
        |mass, acceleration| mass * acceleration,
        |mass, acceleration| (mass * u!("kg") * (u!("m/s^2") * acceleration)).value_in(u!("N")),
    );

    let inputs = inputs.map(|(_, force)| (Vector::from_fn(|_, _| random()), force));
    for_each_body(
        "torque = cross product",
        &inputs,
        |arm, force| arm.cross(&force),
        |arm, force| (u!("m") * arm).cross(&(u!("N") * force)).value_in(u!("N m")),
    );

    let inputs = inputs.map(|(_, shift)| (Matrix3::from_fn(|_, _| random()), shift));
    for_each_body(
        "3×3 matrix × vector",
        &inputs,
        |stiffness, shift| stiffness * shift,
        |stiffness, shift| (u!("N/m") * stiffness * (u!("m") * shift)).value_in(u!("N")),
    );
}

fn large_matrix(random: &mut impl FnMut() -> f64) {
    let stiffness = u!("N/m") * DMatrix::from_fn(200, 200, |_, _| random());
    let shift = u!("m") * DVector::from_fn(200, |_, _| random());
    Comparison::new("200×200 matrix × vector")
        .with("bare", || black_box(stiffness.value_ref()) * black_box(shift.value_ref()))
        .with("unitful", || black_box(&stiffness) * black_box(&shift))
        .run();
}

fn long_arrays(random: &mut impl FnMut() -> f64) {
    let mut array = || Array1::from_shape_simple_fn(ELEMENTS, &mut *random);
    let (x, v, t) = (u!("m") * array(), u!("m/s") * array(), u!("s") * array());
    let error = u!("mm") * array();
    let (bare_x, bare_v, bare_t) = (x.value_ref(), v.value_ref(), t.value_ref());

    Comparison::new("array v * t + x")
        .with("bare", || black_box(bare_v) * black_box(bare_t) + black_box(bare_x))
        .with("unitful", || black_box(&v) * black_box(&t) + black_box(&x))
        .run();
    Comparison::new("array quotient")
        .with("bare", || black_box(bare_x) / black_box(bare_t))
        .with("unitful", || black_box(&x) / black_box(&t))
        .run();
    Comparison::new("array m + mm")
        .with("bare", || black_box(bare_x) + black_box(error.value_ref()) / 1000.0)
        .with("unitful", || black_box(&x) + black_box(&error))
        .run();
    Comparison::new("array m to ft, copied")
        .with("bare", || black_box(bare_x) * (1.0 / 0.3048))
        .with("unitful", || black_box(&x).view().to(u!("ft")))
        .run();

    // There and back, so that the numbers stay in range.
    let owned = Cell::new(array());
    Comparison::new("array to ft, in place")
        .with("bare", || owned.set(black_box(owned.take() * (1.0 / 0.3048)) * 0.3048))
        .with("unitful", || {
            owned.set(black_box((u!("m") * owned.take()).to(u!("ft"))).value_in(u!("m")));
        })
        .run();
}
