use unitful::state::State;

#[derive(Clone, Copy, State)]
struct Pair(f64, f64);

#[derive(Clone, Copy, State)]
struct Empty {}

#[derive(Clone, Copy, State)]
union Bits { float: f64 }

#[derive(Clone, Copy, State)]
struct Both<A, B> { a: A, b: B }

#[derive(Clone, Copy, State)]
#[state(rename = "other")]
struct Renamed { x: f64 }

#[derive(Clone, Copy, State)]
struct Skipped { #[state(skip)] x: f64 }

fn main() {}
