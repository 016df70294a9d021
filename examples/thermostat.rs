//! Simulates a night in a heated room. The thermostat is set in °F and the weather is in °C.
//!
//! Run it with `cargo run --example thermostat`.

use unitful::prelude::*;

const HEATER: Qty<u!("kW")> = Quantity::new(2.0, u!("kW"));
// Inside a longer unit string, `°C` means its interval.
const LEAKAGE: Qty<u!("W/°C")> = Quantity::new(70.0, u!("W/°C"));
const HEAT_CAPACITY: Qty<u!("kJ/K")> = Quantity::new(900.0, u!("kJ/K"));
const STEP: Qty<u!("min")> = Quantity::new(1.0, u!("min"));

struct Thermostat {
    set_point: Qty<u!("°F")>,
    /// A difference, and so on an absolute scale.
    tolerance: Qty<u!("K")>,
    is_heating: bool,
}

impl Thermostat {
    fn update(&mut self, reading: impl RelativeScaleTemperature<Value = f64>) {
        let shortfall = self.set_point - reading.to(u!("°F"));
        if shortfall.abs() > self.tolerance {
            self.is_heating = shortfall > 0.0 * u!("K");
        }
    }
}

fn main() {
    let mut thermostat =
        Thermostat { set_point: 68.0 * u!("°F"), tolerance: 0.5 * u!("K"), is_heating: false };
    let forecast = [6.0, 4.0, 1.0, -2.0, -3.0, 0.0].map(|degrees| degrees * u!("°C"));
    let mut room = 17.0 * u!("°C");
    let mut used = 0.0 * u!("kWh");

    println!("hour  outside  mean inside");
    for (hour, outside) in forecast.into_iter().enumerate() {
        let mut readings = Vec::new();
        for _ in 0..60 {
            thermostat.update(room);
            let heating = if thermostat.is_heating { HEATER } else { 0.0 * u!("kW") };
            let net = heating - LEAKAGE * (room - outside);
            // `+=` keeps the unit on the left, where `+` would answer in kelvins.
            room += net * STEP / HEAT_CAPACITY;
            used += heating * STEP;
            readings.push(room);
        }
        // Readings have a mean, but no sum.
        let inside = mean(readings).expect("an hour has readings");
        let (celsius, fahrenheit) = (inside.pretty(), inside.to(u!("°F")).pretty());
        println!("{hour:4} {:8} {celsius:8.1} ({fahrenheit:.1})", outside.pretty());
    }
    println!("used {:.2}", used.pretty());
}
