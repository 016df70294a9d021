use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

fn mistake(f: Matrix<Cart, Cart>, p: Covariance<Cart>) {
    let _ = p + f;
}

fn main() {}
