use unitful::prelude::*;

fn main() {
    let _ = (2.0 * u!("J/K")) * (20.0 * u!("°C"));
}
