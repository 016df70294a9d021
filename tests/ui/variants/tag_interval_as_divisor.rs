use unitful::si::f64::*;

fn main() {
    let _ = ThermodynamicTemperature::of(20.0, u!("°C")) % TemperatureInterval::of(2.0, u!("K"));
}
