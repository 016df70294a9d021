use unitful::prelude::*;

fn main() {
    let _ = 1.0 / (20.0 * u!("°C"));
}
