use unitful::prelude::*;
use unitful::tags::TemperatureInterval;

fn main() {
    let _ = (2.0 * u!("°C")).tagged(TemperatureInterval);
}
