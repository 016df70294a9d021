use unitful::prelude::*;

fn main() {
    let _ = (2.0 * u!("m")).max(u!("m"));
}
