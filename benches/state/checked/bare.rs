//! A filter for inertial navigation, on bare matrices.

use nalgebra::{Matrix3, SMatrix, SVector, Vector3};

type Drone = SVector<f64, 15>;
type Square = SMatrix<f64, 15, 15>;

struct Filter {
    x: Drone,
    p: Square,
}

impl Filter {
    fn predict(&mut self, dt: f64, force: Matrix3<f64>) {
        let step = Matrix3::<f64>::identity() * dt;
        let mut f = Square::identity();
        f.fixed_view_mut::<3, 3>(0, 3).copy_from(&step);
        f.fixed_view_mut::<3, 3>(3, 6).copy_from(&(force * dt));
        f.fixed_view_mut::<3, 3>(3, 9).copy_from(&-step);
        f.fixed_view_mut::<3, 3>(6, 12).copy_from(&-step);
        let q = Square::from_diagonal(&Drone::repeat(0.01 * 0.01));
        self.x = f * self.x;
        self.p = f * self.p * f.transpose() + q;
    }

    fn update(&mut self, z: Vector3<f64>) -> Option<()> {
        let mut h = SMatrix::<f64, 3, 15>::zeros();
        h.fixed_view_mut::<3, 3>(0, 0).copy_from(&Matrix3::identity());
        let r = Matrix3::from_diagonal(&Vector3::repeat(3.0 * 3.0));
        let k = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse()?;
        self.x += k * (z - h * self.x);
        self.p = (Square::identity() - k * h) * self.p;
        Some(())
    }
}

fn main() {
    let mut filter = Filter { x: Drone::zeros(), p: Square::identity() };
    filter.predict(0.01, Vector3::new(0.0, 0.0, 9.81).cross_matrix());
    filter.update(Vector3::new(1.0, 2.0, 3.0));
    println!("{}", filter.x[0]);
}
