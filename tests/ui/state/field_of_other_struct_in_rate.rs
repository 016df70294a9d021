use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }

#[derive(Clone, Copy, State)]
struct Fix { range: Qty<u!("m")> }

fn mistake(rate: Rate<Cart>) {
    let _ = rate.get(Fix::range);
}

fn main() {}
