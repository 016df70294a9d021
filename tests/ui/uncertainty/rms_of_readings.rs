use unitful::prelude::*;

fn main() {
    let _ = unitful::stats::rms([20.0 * u!("°C")]);
}
