//! A tour of the library, by way of one trip in an electric car.
//!
//! Run it with `cargo run --example tour`.

use unitful::prelude::*;

const GRAVITY: Qty<u!("m/s^2")> = Quantity::new(9.81, u!("m/s^2"));
const AIR_DENSITY: Qty<u!("kg/m^3")> = Quantity::new(1.2, u!("kg/m^3"));

struct Car {
    mass: Qty<u!("kg")>,
    drag_area: Qty<u!("m^2")>,
    rolling_resistance: f64,
}

impl Car {
    /// The force that holds a steady speed on a level road. It takes any unit of speed.
    fn resistance(&self, speed: impl Velocity<Value = f64>) -> Qty<u!("N")> {
        let speed = speed.to(u!("m/s"));
        let air = 0.5 * AIR_DENSITY * self.drag_area * speed.powi::<2>();
        let tires = self.rolling_resistance * self.mass * GRAVITY;
        (air + tires).convert()
    }
}

fn main() {
    let car = Car {
        mass: (4000.0 * u!("lb")).convert(),
        drag_area: 0.55 * u!("m^2"),
        rolling_resistance: 0.01,
    };

    // An integer converts exactly, to a fraction if need be.
    let time = 3602 * u!("s");
    let hours = time.to(u!("h"));
    // `pretty()` writes for people, and `{}` alone writes the format that is stored.
    println!("time:        {} (stored as {hours})", hours.pretty());

    // A sum of different units is in SI base units.
    let distance = 60.0 * u!("mi") + 3.5 * u!("km");
    println!("distance:    {:.1}", distance.to(u!("km")).pretty());

    let speed = distance / time;
    println!("speed:       {:.1}", speed.to(u!("km/h")).pretty());

    let force = car.resistance(speed);
    println!("power:       {}", (force * speed).to(u!("W")).pretty().auto().digits(3));
    println!("energy:      {:.1}", (force * distance).to(u!("kWh")).pretty());
    println!("consumption: {:.0}", force.to(u!("Wh/km")).pretty());

    // Two readings subtract to a difference. Adding them would not compile.
    let (cabin, outside) = (21.0 * u!("°C"), 41.0 * u!("°F"));
    println!("heating by:  {:.0}", (cabin - outside).pretty());
}
