use unitful::prelude::*;

fn main() {
    let _ = 3.0 * u!("dB") - 20.0 * u!("dBm");
}
