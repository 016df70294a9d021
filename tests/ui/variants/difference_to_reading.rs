use unitful::prelude::*;

// In a constant, `cargo check` finds what otherwise only `cargo build` does.
const _: Qty<u!("°F")> = Quantity::new(0.65, u!("Δ°C")).const_to(u!("°F"));

fn main() {}
