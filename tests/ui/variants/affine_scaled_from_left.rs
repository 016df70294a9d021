use unitful::prelude::*;

fn main() {
    let _ = 2.0 * (u!("°F") * 32f32);
}
