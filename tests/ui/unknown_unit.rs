use unitful::prelude::*;

fn main() {
    let _length: Qty<u!("metr")>;
}
