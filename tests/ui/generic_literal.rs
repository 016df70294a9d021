use unitful::prelude::*;

fn main() {
    fn f<T: Real>(x: Qty<u!("m"), T>) -> Qty<u!("m"), T> { x * 0.5 } f(1.0 * u!("m"));
}
