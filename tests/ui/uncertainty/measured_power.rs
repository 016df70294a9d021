use unitful::prelude::*;

fn main() {
    let length = (93.6 * u!("cm")).plus_minus(1.0 * u!("mm"));
    let _ = length.powi::<2>();
}
