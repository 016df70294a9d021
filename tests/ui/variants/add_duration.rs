use unitful::prelude::*;

fn main() {
    let _ = 1 * u!("s") + std::time::Duration::ZERO;
}
