use unitful::prelude::*;

fn main() {
    let _ = u!("m") * 1f32 < 1.0 * u!("m");
}
