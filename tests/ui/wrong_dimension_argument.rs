use unitful::prelude::*;

fn main() {
    fn f(_: impl Length<Value = f64>) {} f(1.0 * u!("s"));
}
