use unitful::si::f64::*;

fn main() {
    let _ = TemperatureInterval::ZERO - ThermodynamicTemperature::ZERO;
}
