use unitful::si::f64::*;

// In a constant, `cargo check` finds what otherwise only `cargo build` does.
const _: AngularVelocity = AngularVelocity::of(3000.0, u!("1/min"));

fn main() {}
