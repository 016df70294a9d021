use unitful::equivalences::Reciprocal;
use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("s")).to_via(u!("m"), Reciprocal);
}
