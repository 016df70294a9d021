use unitful::prelude::*;

fn main() {
    let _: Qty<u!("°C")> = [20.0 * u!("°C")].into_iter().sum();
}
