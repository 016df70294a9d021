use unitful::prelude::*;

fn main() {
    let units: DynUnits = "ft".parse().unwrap();
    let _ = (1.0 * u!("m")).to(units);
}
