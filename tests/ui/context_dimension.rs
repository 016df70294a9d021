use unitful::prelude::*;

fn main() {
    let _ = u!("nm").with_context(u!("s"));
}
