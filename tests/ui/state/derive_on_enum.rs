use unitful::state::State;

#[derive(Clone, Copy, State)]
enum Mode { Parked, Moving(f64) }

fn main() {}
