use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Rod { flux: Qty<u!("W")>, nodes: Qty<u!("K"), nalgebra::SVector<f64, 64>> }

fn mistake(state: Rod) {
    let _ = (Covariance::from_std_devs(state + state).try_inverse(), state.to_array());
}

fn main() {}
