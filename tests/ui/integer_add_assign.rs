use unitful::prelude::*;

fn main() {
    let mut x = 1 * u!("m"); x += 1 * u!("cm");
}
