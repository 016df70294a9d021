use unitful::prelude::*;

fn main() {
    let _ = promote![1.0 * u!("m"), 2.0 * u!("s")];
}
