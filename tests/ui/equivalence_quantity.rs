use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("kg")).to_via(u!("s"), 18.0 * u!("g/mol"));
}
