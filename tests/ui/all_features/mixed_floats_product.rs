use unitful::prelude::*;

fn main() {
    let x = 2f64; let _ = x * (u!("m") * 1f32);
}
