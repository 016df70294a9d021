use unitful::prelude::*;

fn main() {
    let _ = (1.5 * u!("m")).floor();
}
