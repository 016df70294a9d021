use unitful::prelude::*;

fn main() {
    let mut length = (93.6 * u!("cm")).plus_minus(1.0 * u!("mm"));
    length += length;
}
