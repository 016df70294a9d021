use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("kg")).to_via(u!("g"), 5.0 * u!("%"));
}
