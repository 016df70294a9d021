use unitful::prelude::*;

fn apply<U: ScalarUnits>(a: Qty<U>) {
    let _ = a.powi::<2>();
}

fn main() {}
