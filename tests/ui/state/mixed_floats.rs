use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s"), f32> }

fn mistake(state: Cart) {
    let _ = (Covariance::from_std_devs(state + state).try_inverse(), state.to_array());
}

fn main() {}
