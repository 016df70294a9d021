use unitful::prelude::*;

fn main() {
    let _ = (2.0 * u!("°C")).is_sign_positive();
}
