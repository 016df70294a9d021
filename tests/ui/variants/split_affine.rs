use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("°C")).split((u!("K"), u!("mK")));
}
