use unitful::prelude::*;

fn longer<U: LengthUnits + ScalarUnits>(a: Qty<U>) {
    let _ = a + 1.0 * u!("m");
}

fn main() {}
