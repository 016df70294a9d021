use unitful::prelude::*;
use unitful::tags::{Angle, Torque};

fn main() {
    let _ = (20.0 * u!("N m")).tagged(Torque) + (1.0 * u!("rad")).tagged(Angle);
}
