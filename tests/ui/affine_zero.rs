use unitful::prelude::*;

fn main() {
    let _ = <Qty<u!("°C")>>::ZERO;
}
