use unitful::prelude::*;

fn main() {
    let _ = u!("m") * 2f32 > 0.0 * u!("m");
}
