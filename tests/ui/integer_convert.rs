use unitful::prelude::*;

fn main() {
    let _: Qty<u!("V"), i32> = (u!("mV") * 3300i32).convert();
}
