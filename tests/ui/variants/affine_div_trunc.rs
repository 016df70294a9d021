use unitful::prelude::*;

fn main() {
    let _ = (20 * u!("°C")).div_trunc(2 * u!("s"));
}
