use unitful::prelude::*;

fn main() {
    let _ = (93.6 * u!("cm")).plus_minus(0.1);
}
