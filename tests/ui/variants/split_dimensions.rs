use unitful::prelude::*;

fn main() {
    let _ = (1.0 * u!("m")).split((u!("ft"), u!("s")));
}
