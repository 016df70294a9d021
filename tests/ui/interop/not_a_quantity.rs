use unitful::prelude::*;

fn longer(by: impl Length<Value = f64>) {
    let _ = 2.0 * u!("m") + by;
}

fn main() {
    longer(1.0 * u!("ft"));
}
