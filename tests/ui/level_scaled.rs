use unitful::prelude::*;

fn main() {
    let _ = 10.0 * u!("dBm") * 2.0;
}
