use unitful::prelude::*;

fn main() {
    let _ = DimensionedQuantity::from(1.0 * u!("m")) + 1.0 * u!("s");
}
