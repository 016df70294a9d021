use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

fn mistake(f: Matrix<Cart, Cart>) {
    let _ = f * (2.0 * u!("s"));
}

fn main() {}
