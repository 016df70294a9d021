use unitful::prelude::*;

fn main() {
    let rise = (2.0 * u!("K")).tagged(unitful::tags::TemperatureInterval);
    let _ = (50.0 * u!("%")).to_via(u!("°C"), rise);
}
