use unitful::prelude::*;

fn main() {
    let _ = 10.0 * u!("dBm") + 1.0 * u!("mW");
}
