//! The filter of `bare.rs`, on states.

use nalgebra::{Matrix3, Vector3};
use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, State};

#[derive(Clone, Copy, State)]
struct Drone {
    position: Qty<u!("m"), Vector3<f64>>,
    velocity: Qty<u!("m/s"), Vector3<f64>>,
    tilt: Qty<u!("rad"), Vector3<f64>>,
    accelerometer_bias: Qty<u!("m/s^2"), Vector3<f64>>,
    gyroscope_bias: Qty<u!("rad/s"), Vector3<f64>>,
}

#[derive(Clone, Copy, State)]
struct Fix {
    position: Qty<u!("m"), Vector3<f64>>,
}

struct Filter {
    x: Drone,
    p: Covariance<Drone>,
}

impl Filter {
    fn predict(&mut self, dt: Qty<u!("s")>, force: Qty<u!("m/s^2"), Matrix3<f64>>) {
        let step = Matrix3::<f64>::identity() * dt;
        let f = Matrix::<Drone, Drone>::identity()
            .with(Drone::position, Drone::velocity, step)
            .with(Drone::velocity, Drone::tilt, force * dt)
            .with(Drone::velocity, Drone::accelerometer_bias, -step)
            .with(Drone::tilt, Drone::gyroscope_bias, -step);
        let q = Covariance::from_std_devs(Drone::from_array([0.01; 15]));
        self.x = f * self.x;
        self.p = f * self.p * f.transpose() + q;
    }

    fn update(&mut self, z: Fix) -> Option<()> {
        let h =
            Matrix::<Fix, Drone>::zeros().with(Fix::position, Drone::position, Matrix3::identity());
        let r = Covariance::from_std_devs(Fix { position: Vector3::repeat(3.0) * u!("m") });
        let k = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse()?;
        self.x += k * (z - h * self.x);
        self.p = (Matrix::identity() - k * h) * self.p;
        Some(())
    }
}

fn main() {
    let p = Covariance::from_std_devs(Drone::from_array([1.0; 15]));
    let mut filter = Filter { x: Drone::from_array([0.0; 15]), p };
    filter.predict(0.01 * u!("s"), Vector3::new(0.0, 0.0, 9.81).cross_matrix() * u!("m/s^2"));
    filter.update(Fix { position: Vector3::new(1.0, 2.0, 3.0) * u!("m") });
    println!("{}", filter.x.position.x());
}
