use unitful::prelude::*;

fn main() {
    let _ = (20.0 * u!("°C")).recip();
}
