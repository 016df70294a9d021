use unitful::prelude::*;

fn main() {
    let _ = unitful::stats::weighted_mean([(20.0 * u!("°C"), 2.0 * u!("kg"))]);
}
