use unitful::prelude::*;

fn main() {
    let _ = (10.0 * u!("kΩ")).within(5.0 * u!("%"));
}
