use unitful::prelude::*;

fn main() {
    let _ = 1 * u!("mm").fixed() + 2 * u!("cm").fixed();
}
