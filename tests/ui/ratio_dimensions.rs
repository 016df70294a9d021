use unitful::si::f64::*;

fn main() {
    let _ = Length::ZERO.ratio(Time::ZERO);
}
