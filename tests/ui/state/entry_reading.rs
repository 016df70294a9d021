use unitful::prelude::*;
use unitful::state::*;

#[derive(Clone, Copy, State)]
struct Oven { inside: Qty<u!("K")>, duty: f64 }

fn mistake(f: Matrix<Oven, Oven>) {
    let _ = f.with(Oven::inside, Oven::duty, 20.0 * u!("°C"));
}

fn main() {}
