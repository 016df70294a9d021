use unitful::si::f64::*;

fn main() {
    let _ = ThermodynamicTemperature::ZERO.max(TemperatureInterval::ZERO);
}
