use unitful::prelude::*;

fn main() {
    let _ = 1.0 * u!("mm").fixed() == 0.1 * u!("cm").fixed();
}
