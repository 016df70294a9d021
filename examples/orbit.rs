//! Follows a satellite once round the Earth, and checks the path against Kepler's laws.
//!
//! Run it with `cargo run --example orbit --features nalgebra`.

use std::f64::consts::TAU;

use nalgebra::Vector3;
use unitful::prelude::*;

type Position = Qty<u!("km"), Vector3<f64>>;
type Velocity = Qty<u!("km/s"), Vector3<f64>>;

/// The Earth's mass times the constant of gravitation, and its equatorial radius, in WGS 84.
const GM: Qty<u!("km^3/s^2")> = Quantity::new(398_600.441_8, u!("km^3/s^2"));
const EARTH_RADIUS: Qty<u!("km")> = Quantity::new(6378.137, u!("km"));

const STEPS: u32 = 20_000;

#[derive(Clone, Copy)]
struct Satellite {
    position: Position,
    velocity: Velocity,
}

impl Satellite {
    fn gravity(&self) -> Qty<u!("km/s^2"), Vector3<f64>> {
        -GM * self.position / self.position.norm().powi::<3>()
    }

    /// One leapfrog step, which keeps the energy from drifting.
    fn advance(&mut self, step: Qty<u!("s")>) {
        self.velocity += self.gravity() * step / 2.0;
        self.position += self.velocity * step;
        self.velocity += self.gravity() * step / 2.0;
    }

    fn energy_per_mass(&self) -> Qty<u!("MJ/kg")> {
        (self.velocity.norm_squared() / 2.0 - GM / self.position.norm()).convert()
    }

    fn altitude(&self) -> Qty<u!("km")> {
        self.position.norm() - EARTH_RADIUS
    }
}

fn main() {
    let (sin, cos) = (51.6 * u!("°")).sin_cos();
    let start = Satellite {
        position: Vector3::x() * (EARTH_RADIUS + 400.0 * u!("km")),
        velocity: (Vector3::new(0.0, cos, sin) * (30_000.0 * u!("km/hr"))).convert(),
    };

    let semi_major_axis = (-GM / (2.0 * start.energy_per_mass())).to(u!("km"));
    let period = TAU * (semi_major_axis.powi::<3>() / GM).sqrt();
    let momentum = start.position.cross(&start.velocity);
    println!("period by Kepler's third law: {:.2}", period.to(u!("min")).pretty());
    let inclination = (momentum.z() / momentum.norm()).acos();
    println!("inclination: {:.1}\n", inclination.to(u!("°")).pretty());

    let step = period / f64::from(STEPS);
    let mut satellite = start;
    println!("{:>10} {:>11} {:>11} {:>15}", "time", "altitude", "speed", "energy");
    for count in 1..=STEPS {
        satellite.advance(step);
        if count % (STEPS / 8) == 0 {
            println!(
                "{:10.1} {:11.1} {:11.3} {:15.4}",
                (step * f64::from(count)).to(u!("min")).pretty(),
                satellite.altitude().pretty(),
                satellite.velocity.norm().pretty(),
                satellite.energy_per_mass().pretty(),
            );
        }
    }

    let miss = (satellite.position - start.position).norm();
    println!("\nafter one period it is {} from where it began", miss.pretty().auto().digits(2));
}
