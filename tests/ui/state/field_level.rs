use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Link { delay: Qty<u!("ns")>, power: Qty<u!("dBm")> }

fn mistake(state: Link) {
    let _ = (Covariance::from_std_devs(state + state).try_inverse(), state.to_array());
}

fn main() {}
