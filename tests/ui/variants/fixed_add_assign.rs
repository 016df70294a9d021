use unitful::prelude::*;

fn main() {
    let mut x = 1 * u!("mm").fixed(); x += 2 * u!("cm").fixed();
}
