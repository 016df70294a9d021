//! Kernels on glam's vectors with units, against the same work without.
//!
//! Run it with `cargo bench -p unitful-benches --bench glam`. Both sides of a job read and write the
//! same memory, and give the same bits.

mod support;

use std::cell::Cell;
use std::hint::black_box;

use glam::{DQuat, DVec3, Quat, Vec3, Vec3A};
use support::Comparison;
use unitful::prelude::*;

const BODIES: usize = 1000;

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    macro_rules! jobs {
        ($($vector:ident $float:ident $rotation:ident),*) => {$(
            let name = |job| format!("{} {job}", stringify!($vector));
            let mut vector = || $vector::from_array([(); 3].map(|()| rng.$float() + 0.5));
            let inputs = [(); BODIES].map(|()| (vector(), vector()));
            let (mass, stiffness, step): ($float, $float, $float) = black_box((2.0, 30.0, 0.01));
            let attitude = black_box($rotation::from_rotation_z(0.3));

            compare(
                name("spring step"),
                &inputs,
                |x, v| x + (v - stiffness * x / mass * step) * step,
                |x, v| {
                    let (x, v, step) = (x * u!("m"), v * u!("m/s"), u!("s") * step);
                    let acceleration = u!("kg/s^2") * stiffness * x / (u!("kg") * mass);
                    (x + (v - acceleration * step) * step).value_in(u!("m"))
                },
            );
            compare(
                name("drag torque"),
                &inputs,
                |arm, v| (attitude * arm).cross(v * (v.length() * mass)),
                |arm, v| {
                    let (arm, v) = (arm * u!("m"), v * u!("m/s"));
                    let drag = v * (v.norm() * (u!("kg/m") * mass));
                    (attitude * arm).cross(drag).value_in(u!("N m"))
                },
            );
            compare(
                name("m + km, in mm"),
                &inputs,
                |a, b| (a + b * 1000.0) * 1000.0,
                |a, b| (a * u!("m") + b * u!("km")).value_in(u!("mm")),
            );
        )*};
    }
    jobs!(Vec3 f32 Quat, Vec3A f32 Quat, DVec3 f64 DQuat);
}

/// Times two ways to make a vector of each pair of inputs.
fn compare<V: Copy + PartialEq>(
    job: String,
    inputs: &[(V, V)],
    bare: impl Fn(V, V) -> V + Copy,
    with_units: impl Fn(V, V) -> V + Copy,
) {
    #[inline(never)]
    fn fill<V: Copy>(out: &[Cell<V>], inputs: &[(V, V)], f: impl Fn(V, V) -> V) {
        for (slot, &(first, second)) in out.iter().zip(inputs) {
            slot.set(f(first, second));
        }
    }

    assert!(inputs.iter().all(|&(a, b)| bare(a, b) == with_units(a, b)), "{job}: results differ");
    let out = vec![Cell::new(inputs[0].0); inputs.len()];
    Comparison::new(job)
        .with("bare", || fill(black_box(&out), black_box(inputs), bare))
        .with("unitful", || fill(black_box(&out), black_box(inputs), with_units))
        .run();
}
