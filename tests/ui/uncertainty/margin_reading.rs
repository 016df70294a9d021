use unitful::prelude::*;

fn main() {
    let _ = (20.0 * u!("°C")).plus_minus(0.5 * u!("°C"));
}
