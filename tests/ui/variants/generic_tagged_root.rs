use unitful::prelude::*;

fn apply<K, U: ScalarUnits>(a: unitful::Tagged<K, Qty<U>>) {
    let _ = a.sqrt();
}

fn main() {}
