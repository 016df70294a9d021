use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

fn mistake(f: Matrix<Cart, Cart>, p: Covariance<Cart>, q: Covariance<Cart>) {
    let _: Covariance<Cart> = f * p * f + q;
}

fn main() {}
