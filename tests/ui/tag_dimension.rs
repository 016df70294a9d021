use unitful::prelude::*;
use unitful::tags::Torque;

fn main() {
    let _ = (20.0 * u!("m")).tagged(Torque);
}
