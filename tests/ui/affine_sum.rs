use unitful::prelude::*;

fn main() {
    let _ = 32 * u!("°F") + 1 * u!("°F");
}
