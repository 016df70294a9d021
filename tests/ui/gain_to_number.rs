use unitful::prelude::*;

fn main() {
    let _ = (3.0 * u!("dB")).to(NoUnits);
}
