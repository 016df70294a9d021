use unitful::prelude::*;

fn area<A: ScalarUnits, B: ScalarUnits>(a: Qty<A>, b: Qty<B>) {
    let _ = a * b;
}

fn main() {}
