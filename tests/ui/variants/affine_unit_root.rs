use unitful::prelude::*;

fn main() {
    let _ = u!("°C").sqrt();
}
