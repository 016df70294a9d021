use unitful::si::f64::*;

fn main() {
    let _ = Time::ZERO + std::time::Duration::ZERO;
}
