//! One step of a Kalman filter, on bare matrices and on states, for several sizes.

use std::hint::black_box;

use nalgebra::{RealField, SMatrix, SVector, Vector3};
use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, State};

type Meters = u!("m");
type Speed = u!("m/s");
type Acceleration = u!("m/s^2");
type Radians = u!("rad");
type TurnRate = u!("rad/s");

#[derive(Clone, Copy, State)]
struct Car<T> {
    x: Qty<Meters, T>,
    y: Qty<Meters, T>,
    vx: Qty<Speed, T>,
    vy: Qty<Speed, T>,
    ax: Qty<Acceleration, T>,
    ay: Qty<Acceleration, T>,
}

#[derive(Clone, Copy, State)]
struct Drone<T> {
    position: Qty<Meters, Vector3<T>>,
    velocity: Qty<Speed, Vector3<T>>,
    tilt: Qty<Radians, Vector3<T>>,
    accelerometer_bias: Qty<Acceleration, Vector3<T>>,
    gyroscope_bias: Qty<TurnRate, Vector3<T>>,
}

#[derive(Clone, Copy, State)]
struct Plane<T> {
    x: Qty<Meters, T>,
    y: Qty<Meters, T>,
}

#[derive(Clone, Copy, State)]
struct Space<T> {
    position: Qty<Meters, Vector3<T>>,
}

#[derive(Clone, Copy, State)]
struct Motion<T> {
    position: Qty<Meters, Vector3<T>>,
    velocity: Qty<Speed, Vector3<T>>,
}

/// A filter with `N` states and `M` measurements.
struct Bare<T, const N: usize, const M: usize> {
    x: SVector<T, N>,
    p: SMatrix<T, N, N>,
    f: SMatrix<T, N, N>,
    q: SMatrix<T, N, N>,
    h: SMatrix<T, M, N>,
    r: SMatrix<T, M, M>,
    z: SVector<T, M>,
}

impl<T: RealField + Real, const N: usize, const M: usize> Bare<T, N, M> {
    /// Every matrix is dense, and the filter settles to a steady state.
    fn new() -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        let mut noise = |_, _| T::literal(0.1 * (random.f64() - 0.5));
        Self {
            x: SVector::zeros(),
            p: SMatrix::identity(),
            f: SMatrix::identity() * T::literal(0.7) + SMatrix::from_fn(&mut noise),
            q: SMatrix::identity(),
            h: SMatrix::identity() + SMatrix::from_fn(&mut noise),
            r: SMatrix::identity(),
            z: SVector::repeat(T::literal(1.0)),
        }
    }

    #[inline(never)]
    fn step(&mut self) -> Option<()> {
        self.x = self.f * self.x;
        self.p = self.f * self.p * self.f.transpose() + self.q;
        let s = self.h * self.p * self.h.transpose() + self.r;
        let k = self.p * self.h.transpose() * s.try_inverse()?;
        self.x += k * (self.z - self.h * self.x);
        self.p = (SMatrix::identity() - k * self.h) * self.p;
        Some(())
    }
}

struct Typed<X: State, Z: State> {
    x: X,
    p: Covariance<X>,
    f: Matrix<X, X>,
    q: Covariance<X>,
    h: Matrix<Z, X>,
    r: Covariance<Z>,
    z: Z,
}

impl<X: State, Z: State> Typed<X, Z> {
    #[inline(never)]
    fn step(&mut self) -> Option<()> {
        self.x = self.f * self.x;
        self.p = self.f * self.p * self.f.transpose() + self.q;
        let s = self.h * self.p * self.h.transpose() + self.r;
        let k = self.p * self.h.transpose() * s.try_inverse()?;
        self.x += k * (self.z - self.h * self.x);
        self.p = (Matrix::identity() - k * self.h) * self.p;
        Some(())
    }
}

pub struct Filter {
    pub name: &'static str,
    /// The bare side and the typed one. Each takes so many steps, and returns the first state.
    pub sides: [fn(u32) -> f64; 2],
}

macro_rules! filters {
    ($($state:ident $n:literal, $fix:ident $m:literal, $float:ident;)*) => {
        pub const ALL: &[Filter] = &[$(Filter {
            name: concat!($n, " states, ", $m, " measured, ", stringify!($float)),
            sides: [
                |steps| {
                    let mut filter = Bare::<$float, $n, $m>::new();
                    (0..steps).for_each(|_| black_box(&mut filter).step().unwrap());
                    filter.x[0].nearest_f64()
                },
                |steps| {
                    let Bare { x, p, f, q, h, r, z } = Bare::<$float, $n, $m>::new();
                    let mut filter = Typed {
                        x: $state::<$float>::from_array(x.into()),
                        p: Matrix::from_bare(p),
                        f: Matrix::from_bare(f),
                        q: Matrix::from_bare(q),
                        h: Matrix::from_bare(h),
                        r: Matrix::from_bare(r),
                        z: $fix::<$float>::from_array(z.into()),
                    };
                    (0..steps).for_each(|_| black_box(&mut filter).step().unwrap());
                    filter.x.to_array()[0].nearest_f64()
                },
            ],
        }),*];
    };
}

filters! {
    Car 6, Plane 2, f64;
    Car 6, Plane 2, f32;
    Car 6, Space 3, f64;
    Car 6, Space 3, f32;
    Drone 15, Space 3, f64;
    Drone 15, Space 3, f32;
    Drone 15, Motion 6, f64;
    Drone 15, Motion 6, f32;
}
