use unitful::prelude::*;

fn main() {
    let _: Qty<u!("s")> = (1.0 * u!("m")).convert();
}
