use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

#[derive(Clone, Copy, State)]
struct Fix { range: Qty<u!("m")> }

fn mistake(f: Matrix<Cart, Cart>, h: Matrix<Fix, Cart>) {
    let _ = f * h;
}

fn main() {}
