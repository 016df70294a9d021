use unitful::prelude::*;

fn main() {
    let _ = (2.0 * u!("m")).ratio(2.0);
}
