use unitful::prelude::*;

fn main() {
    let _capacity: Qty<u!("J/kg K")>;
}
