use unitful::prelude::*;

fn main() {
    let _ = 0.5 < 1.0 * u!("%");
}
