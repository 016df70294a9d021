use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("s")).wrapping_sub(2.0 * u!("s"));
}
