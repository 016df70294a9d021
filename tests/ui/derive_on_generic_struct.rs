use unitful::prelude::*;

fn main() {
    #[derive(Debug)] struct Rod<T> { length: Qty<u!("m"), T> }
}
