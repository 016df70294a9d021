use unitful::prelude::*;

fn main() {
    let _ = (1 * u!("m")).min(1 * u!("cm"));
}
