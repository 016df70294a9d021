use unitful::prelude::*;

fn main() {
    let mut t = 20.0 * u!("°C"); t -= 1.0 * u!("°C");
}
