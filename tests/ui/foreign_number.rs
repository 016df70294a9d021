use unitful::prelude::*;

fn main() {
    let _ = u!("m") * std::num::Wrapping(2u8);
}
