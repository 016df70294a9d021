use unitful::prelude::*;

fn main() {
    let _ = unitful::power_gain(1.0 * u!("W"));
}
