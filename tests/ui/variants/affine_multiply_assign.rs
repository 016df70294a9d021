use unitful::prelude::*;

fn main() {
    let mut t = 20.0 * u!("°C"); t *= 2.0;
}
