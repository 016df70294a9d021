use unitful::prelude::*;

fn main() {
    let _: Qty<u!("m")> = (1.0 * u!("km")).into();
}
