use unitful::prelude::*;

fn main() {
    let _ = 1.0 * u!("W").with_context(u!("dBm")) + 1.0 * u!("mW");
}
