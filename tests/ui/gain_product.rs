use unitful::prelude::*;

fn main() {
    let _ = 1.0 * u!("W") * (3.0 * u!("dB"));
}
