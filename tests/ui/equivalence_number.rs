use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("kg")).to_via(u!("mol"), 18.0);
}
