use unitful::prelude::*;

fn longer<A: LengthUnits + ScalarUnits, B: LengthUnits + ScalarUnits>(a: Qty<A>, b: Qty<B>) {
    let _ = a.max(b);
}

fn main() {}
