use unitful::prelude::*;
use unitful::tags::Torque;

fn main() {
    let _ = (20.0 * u!("N m")).tagged(Torque) > 0.0;
}
