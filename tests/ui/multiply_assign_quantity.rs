use unitful::prelude::*;

fn main() {
    let mut x = 1.0 * u!("m"); x *= 2.0 * u!("m");
}
