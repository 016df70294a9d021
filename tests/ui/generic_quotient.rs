use unitful::prelude::*;

fn slope<Y: ScalarUnits, X: ScalarUnits>(rise: Qty<Y>, run: Qty<X>) {
    let _ = rise / run;
}

fn main() {}
