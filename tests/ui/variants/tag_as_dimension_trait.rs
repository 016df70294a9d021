use unitful::prelude::*;
use unitful::tags::Torque;

fn store(_: impl Energy) {}

fn main() {
    store((20.0 * u!("N m")).tagged(Torque));
}
