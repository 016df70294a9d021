use unitful::prelude::*;

fn main() {
    let _ = 2.0 * u!("W") / u!("°C");
}
