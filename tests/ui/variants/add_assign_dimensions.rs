use unitful::prelude::*;

fn main() {
    let mut x = 1.0 * u!("m"); x += 1.0 * u!("kg");
}
