use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy)]
struct Cart { x: Qty<u!("m")> }

fn filter<X: State>(_: X) {}

fn mistake(cart: Cart) {
    filter(cart);
}

fn main() {}
