use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Oven { inside: Qty<u!("°C")>, power: Qty<u!("W")> }

fn mistake(state: Oven) {
    let _ = (Covariance::from_std_devs(state + state).try_inverse(), state.to_array());
}

fn main() {}
