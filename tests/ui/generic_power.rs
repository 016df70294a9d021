use unitful::prelude::*;

fn area<U: ScalarUnits>(side: Qty<U>) {
    let _ = side.powi::<2>();
}

fn main() {}
