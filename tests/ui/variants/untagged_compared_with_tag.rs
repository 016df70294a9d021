use unitful::prelude::*;
use unitful::tags::Torque;

fn main() {
    let _ = 1.0 * u!("m") < (20.0 * u!("N m")).tagged(Torque);
}
