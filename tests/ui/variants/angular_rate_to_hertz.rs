use unitful::si::f64::*;

// In a constant, `cargo check` finds what otherwise only `cargo build` does.
const _: f64 = *AngularVelocity::of(3000.0, u!("rpm")).const_to(u!("Hz")).value_ref();

fn main() {}
