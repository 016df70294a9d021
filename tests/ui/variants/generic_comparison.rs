use unitful::prelude::*;

fn shorter<A: LengthUnits + ScalarUnits, B: LengthUnits + ScalarUnits>(a: Qty<A>, b: Qty<B>) {
    let _ = a < b;
}

fn main() {}
