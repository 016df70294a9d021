use unitful::prelude::*;

fn main() {
    let _ = (u!("mm") * 5u16).const_to(u!("m"));
}
