use unitful::prelude::*;

fn apply<U: ScalarUnits>(a: Qty<U>) {
    let _ = a.recip();
}

fn main() {}
