//! A Kalman filter in `f32`, which follows a vehicle in a plane.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use firmware::Console;
use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, Rate, State};

#[derive(Clone, Copy, State)]
struct Car {
    x: Qty<u!("m"), f32>,
    vx: Qty<u!("m/s"), f32>,
    ax: Qty<u!("m/s^2"), f32>,
    y: Qty<u!("m"), f32>,
    vy: Qty<u!("m/s"), f32>,
    ay: Qty<u!("m/s^2"), f32>,
}

#[derive(Clone, Copy, State)]
struct Fix {
    x: Qty<u!("m"), f32>,
    y: Qty<u!("mm"), f32>,
}

fn main() {
    let f = Matrix::<Rate<Car>, Car>::zeros()
        .with(Car::x, Car::vx, 1.0)
        .with(Car::vx, Car::ax, 1.0)
        .with(Car::y, Car::vy, 1.0)
        .with(Car::vy, Car::ay, 1.0)
        .transition(u!("ms") * black_box(1000f32));
    let push = u!("m/s^2") * 0.2f32;
    let pushes = Covariance::from_std_devs(Car { ax: push, ay: push, ..Car::from_array([0.0; 6]) });
    let q = f * pushes * f.transpose();
    let h = Matrix::<Fix, Car>::zeros().with(Fix::x, Car::x, 1.0).with(Fix::y, Car::y, 1.0);
    let r = Covariance::from_std_devs(Fix::from_array([3.0, 3000.0]));

    let mut car = Car::from_array([0.0; 6]);
    let mut p = Covariance::from_std_devs(Car::from_array([1.0; 6])) * 500.0;
    p = f * p * f.transpose() + q;
    for fix in black_box([[-393.66, 300_400.0], [-375.93, 301_780.0]]).map(Fix::from_array) {
        let k = p * h.transpose() * (h * p * h.transpose() + r).try_inverse().unwrap();
        car = f * (car + k * (fix - h * car));
        p = f * (Matrix::identity() - k * h) * p * f.transpose() + q;
    }

    // numpy gives -277.77625 m, -85.92688 m/s and a standard deviation of 14.31371 m.
    let _ = writeln!(Console, "{:.1}, {:.1}, {:.1}", car.x, car.vy, p.std_devs().x);
}

firmware::entry!(main);
