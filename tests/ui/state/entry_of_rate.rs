use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

fn mistake(cart: Cart) {
    let _ = Rate::zeros().with(Cart::v, cart.v);
}

fn main() {}
