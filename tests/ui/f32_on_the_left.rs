use unitful::prelude::*;

fn main() {
    let _ = 1.5f32 * u!("m");
}
