//! A quarter of a car settles after its wheel drops off a kerb. The crate `ode_solvers` integrates
//! the equations of motion, and the transition matrix of the same system checks the result.
//!
//! Run it with `cargo run --example suspension --features state`.

use ode_solvers::dop_shared::IntegrationError;
use ode_solvers::{Rk4, System, Vector4};
use unitful::prelude::*;
use unitful::state::{Matrix, Rate, State};

/// The heights above the positions of rest, and their speeds.
#[derive(Clone, Copy, State)]
struct Corner {
    body: Qty<u!("mm")>,
    body_speed: Qty<u!("m/s")>,
    wheel: Qty<u!("mm")>,
    wheel_speed: Qty<u!("m/s")>,
}

#[derive(Clone, Copy)]
struct QuarterCar {
    body_mass: Qty<u!("kg")>,
    wheel_mass: Qty<u!("kg")>,
    spring: Qty<u!("N/mm")>,
    damper: Qty<u!("kN s/m")>,
    tire: Qty<u!("N/mm")>,
}

impl QuarterCar {
    /// Newton's second law for the body and for the wheel.
    fn rate(&self, corner: Corner) -> Rate<Corner> {
        let strut = self.spring * (corner.wheel - corner.body)
            + self.damper * (corner.wheel_speed - corner.body_speed);
        Rate::zeros()
            .with(Corner::body, corner.body_speed)
            .with(Corner::body_speed, strut / self.body_mass)
            .with(Corner::wheel, corner.wheel_speed)
            .with(Corner::wheel_speed, (-strut - self.tire * corner.wheel) / self.wheel_mass)
    }

    /// The same equations as a matrix. The compiler checks the dimension of each entry.
    fn linear_system(&self) -> Matrix<Rate<Corner>, Corner> {
        let Self { body_mass, wheel_mass, spring, damper, tire } = *self;
        Matrix::zeros()
            .with(Corner::body, Corner::body_speed, 1.0)
            .with(Corner::body_speed, Corner::body, -spring / body_mass)
            .with(Corner::body_speed, Corner::body_speed, -damper / body_mass)
            .with(Corner::body_speed, Corner::wheel, spring / body_mass)
            .with(Corner::body_speed, Corner::wheel_speed, damper / body_mass)
            .with(Corner::wheel, Corner::wheel_speed, 1.0)
            .with(Corner::wheel_speed, Corner::body, spring / wheel_mass)
            .with(Corner::wheel_speed, Corner::body_speed, damper / wheel_mass)
            .with(Corner::wheel_speed, Corner::wheel, -(spring + tire) / wheel_mass)
            .with(Corner::wheel_speed, Corner::wheel_speed, -damper / wheel_mass)
    }
}

// The solver has its own series of nalgebra, so the numbers pass through arrays. A `Rate` is for each
// second, so the solver's time is in seconds.
impl System<f64, Vector4<f64>> for QuarterCar {
    fn system(&self, _time: f64, numbers: &Vector4<f64>, rates: &mut Vector4<f64>) {
        *rates = self.rate(Corner::from_array((*numbers).into())).to_array().into();
    }
}

type Time = Qty<u!("s")>;

/// The solver takes this many steps from one sample to the next.
const STEPS_PER_SAMPLE: usize = 1024;

/// The state at each multiple of `interval`, up to `end`.
fn integrate(
    car: QuarterCar,
    start: Corner,
    interval: Time,
    end: Time,
) -> Result<Vec<(Time, Corner)>, IntegrationError> {
    let [step, end] = [interval / STEPS_PER_SAMPLE as f64, end].map(|time| time.value_in(u!("s")));
    let mut solver = Rk4::new(car, 0.0, start.to_array().into(), end, step);
    solver.integrate()?;
    let samples = solver.x_out().iter().zip(solver.y_out()).step_by(STEPS_PER_SAMPLE);
    Ok(samples.map(|(&time, &y)| (time * u!("s"), Corner::from_array(y.into()))).collect())
}

fn car_on_a_kerb() -> (QuarterCar, Corner) {
    let car = QuarterCar {
        body_mass: 300.0 * u!("kg"),
        wheel_mass: 40.0 * u!("kg"),
        spring: 20.0 * u!("N/mm"),
        damper: 1.5 * u!("kN s/m"),
        tire: 180.0 * u!("N/mm"),
    };
    let (kerb, rest) = (50.0 * u!("mm"), 0.0 * u!("m/s"));
    (car, Corner { body: kerb, body_speed: rest, wheel: kerb, wheel_speed: rest })
}

fn main() -> Result<(), IntegrationError> {
    let (car, start) = car_on_a_kerb();
    let system = car.linear_system();
    println!("{system:.1}\n");

    println!("{:>8} {:>12} {:>12} {:>24}", "time", "body", "wheel", "body by `transition`");
    for (time, corner) in integrate(car, start, 0.125 * u!("s"), 1.5 * u!("s"))? {
        let exact = system.transition(time) * start;
        println!("{time:8.3} {:12.4} {:12.4} {:24.4}", corner.body, corner.wheel, exact.body);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_close(found: Corner, expected: Corner) {
        let error = found - expected;
        assert!(error.body.abs().max(error.wheel.abs()) < 1.0 * u!("nm"));
        assert!(error.body_speed.abs().max(error.wheel_speed.abs()) < 10.0 * u!("nm/s"));
    }

    #[test]
    fn the_solver_agrees_with_the_transition_matrix() {
        let (car, start) = car_on_a_kerb();
        let samples = integrate(car, start, 0.125 * u!("s"), 1.5 * u!("s")).unwrap();
        assert_eq!(samples.len(), 13);
        for (time, corner) in samples {
            assert_close(corner, car.linear_system().transition(time) * start);
        }
    }

    // The expected values come from `scipy.linalg.expm`.
    #[test]
    fn the_transition_matrix_agrees_with_scipy() {
        let (car, start) = car_on_a_kerb();
        for (time, expected) in [
            (100.0, [22.519257651, -0.298364611878, 7.023383192, -0.22520674982]),
            (500.0, [-11.556805388, 0.140214084416, -0.211044623, 0.015350723645]),
            (1000.0, [-0.044971316, -0.051451402204, -0.369431079, -0.003827421339]),
        ] {
            let found = car.linear_system().transition(time * u!("ms")) * start;
            assert_close(found, Corner::from_array(expected));
        }
    }
}
