use unitful::prelude::*;

fn main() {
    let _ = 300.0 * u!("K") - 20.0 * u!("°C");
}
