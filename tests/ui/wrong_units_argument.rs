use unitful::prelude::*;

fn main() {
    fn f(_: impl LengthUnits) {} f(u!("s"));
}
