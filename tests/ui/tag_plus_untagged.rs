use unitful::prelude::*;
use unitful::tags::Torque;

fn main() {
    let torque = (20.0 * u!("N m")).tagged(Torque);
    let _ = torque + 1.0 * u!("J");
}
