use unitful::prelude::*;

fn main() {
    let _ = (10.0 * u!("dBm")).over(1.0 * u!("MHz"));
}
