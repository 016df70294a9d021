use unitful::prelude::*;

fn main() {
    let _ = (5.0 * u!("m")).pretty().best_of(u!("km"));
}
