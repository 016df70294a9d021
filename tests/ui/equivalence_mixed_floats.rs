use unitful::prelude::*;

fn main() {
    let _ = (u!("g") * 90f32).to_via(u!("mol"), 180.156 * u!("g/mol"));
}
