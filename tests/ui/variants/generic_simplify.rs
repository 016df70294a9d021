use unitful::prelude::*;

fn apply<U: ScalarUnits>(a: Qty<U>) {
    let _ = a.simplify();
}

fn main() {}
