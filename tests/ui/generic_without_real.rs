use unitful::prelude::*;

fn main() {
    fn f(x: impl Length) { x.to(u!("m")); } f(1.0 * u!("m"));
}
