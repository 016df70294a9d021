use unitful::prelude::*;

fn main() {
    let _ = 1.0 * u!("m/s^3") + 1.0 * u!("m/s");
}
