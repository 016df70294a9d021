use unitful::prelude::*;

fn main() {
    let t = 20.0 * u!("°C"); let _ = -t;
}
