use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Body { mass: Qty<u!("kg")>, attitude: nalgebra::Matrix3<f64> }

fn mistake(state: Body) {
    let _ = (Covariance::from_std_devs(state + state).try_inverse(), state.to_array());
}

fn main() {}
