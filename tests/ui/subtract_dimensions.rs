use unitful::prelude::*;

fn main() {
    let _ = 1.0 * u!("N") - 1.0 * u!("J");
}
