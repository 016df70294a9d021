use unitful::prelude::*;

unitful::tag! { Altitude: Length }

fn main() {
    let _ = (2.0 * u!("km")).tagged(Altitude).max(5.0 * u!("m"));
}
