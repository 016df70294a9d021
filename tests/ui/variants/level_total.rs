use unitful::prelude::*;

fn main() {
    let _: Qty<u!("dBm")> = [20.0 * u!("dBm")].into_iter().sum();
}
