use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

fn mistake(cart: Cart, rate: Rate<Cart>) {
    let _ = cart + rate;
}

fn main() {}
