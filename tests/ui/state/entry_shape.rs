use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Drone { position: Qty<u!("m"), nalgebra::Vector3<f64>> }

fn mistake(f: Matrix<Drone, Drone>) {
    let _ = f.with(Drone::position, Drone::position, 1.0);
}

fn main() {}
