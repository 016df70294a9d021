//! Tracks a vehicle with an extended Kalman filter, from position fixes and from a radar that
//! measures range and bearing. One fix is a glitch, and the filter rejects it.
//!
//! Run it with `cargo run --example tracking --features state,num-dual`.

use unitful::prelude::*;
use unitful::state::{Covariance, Matrix, State, jacobian};

// Rust's own derives reject a macro in the fields of a generic struct, so these units have names.
type Meters = u!("m");
type MetersPerSecond = u!("m/s");
type Degrees = u!("°");

/// What the filter estimates. The radar stands at the origin.
#[derive(Clone, Copy, State)]
struct Vehicle<T = f64> {
    east: Qty<Meters, T>,
    north: Qty<Meters, T>,
    v_east: Qty<MetersPerSecond, T>,
    v_north: Qty<MetersPerSecond, T>,
}

/// The acceleration during one step, which the filter treats as noise.
#[derive(Clone, Copy, State)]
struct Push {
    east: Qty<u!("m/s^2")>,
    north: Qty<u!("m/s^2")>,
}

#[derive(Clone, Copy, State)]
struct Fix {
    east: Qty<Meters>,
    north: Qty<Meters>,
}

#[derive(Clone, Copy, State)]
struct Echo<T = f64> {
    range: Qty<Meters, T>,
    /// Clockwise from north.
    bearing: Qty<Degrees, T>,
}

/// A Kalman filter for any state.
struct Filter<X: State> {
    state: X,
    covariance: Covariance<X>,
}

impl<X: State> Filter<X> {
    /// A chi-squared variable with two degrees of freedom exceeds this once in a thousand times.
    const GATE: f64 = 13.8;

    fn predict(&mut self, f: Matrix<X, X>, q: Covariance<X>) {
        self.state = f * self.state;
        self.covariance = f * self.covariance * f.transpose() + q;
    }

    /// Takes in the difference between a measurement and its prediction. It returns `None` and
    /// changes nothing if that difference is too large to believe.
    fn update<Z: State>(&mut self, innovation: Z, h: Matrix<Z, X>, r: Covariance<Z>) -> Option<()> {
        let p = self.covariance;
        let s = h * p * h.transpose() + r;
        if s.mahalanobis_squared(innovation)?.nearest_f64() > Self::GATE {
            return None;
        }
        let k = p * h.transpose() * s.try_inverse()?;
        let kept = Matrix::identity() - k * h;
        self.state += k * innovation;
        self.covariance = kept * p * kept.transpose() + k * r * k.transpose();
        Some(())
    }
}

/// What the radar sees of a vehicle. It is generic, so that `jacobian` can differentiate it.
fn echo<T: Real>(vehicle: Vehicle<T>) -> Echo<T> {
    Echo {
        range: vehicle.east.hypot(vehicle.north),
        bearing: vehicle.east.atan2(vehicle.north).convert(),
    }
}

fn advance(filter: &mut Filter<Vehicle>, dt: Qty<u!("s")>) {
    let f = Matrix::identity().with(Vehicle::east, Vehicle::v_east, dt).with(
        Vehicle::north,
        Vehicle::v_north,
        dt,
    );
    let g = Matrix::<Vehicle, Push>::zeros()
        .with(Vehicle::east, Push::east, dt * dt / 2.0)
        .with(Vehicle::north, Push::north, dt * dt / 2.0)
        .with(Vehicle::v_east, Push::east, dt)
        .with(Vehicle::v_north, Push::north, dt);
    let push = Push { east: 0.5 * u!("m/s^2"), north: 0.5 * u!("m/s^2") };
    filter.predict(f, g * Covariance::from_std_devs(push) * g.transpose());
}

fn take_fix(filter: &mut Filter<Vehicle>, fix: Fix) -> Option<()> {
    let h = Matrix::<Fix, Vehicle>::zeros().with(Fix::east, Vehicle::east, 1.0).with(
        Fix::north,
        Vehicle::north,
        1.0,
    );
    let r = Covariance::from_std_devs(Fix { east: 3.0 * u!("m"), north: 3.0 * u!("m") });
    filter.update(fix - h * filter.state, h, r)
}

fn take_echo(filter: &mut Filter<Vehicle>, measured: Echo) -> Option<()> {
    let mut innovation = measured - echo(filter.state);
    // Bearings of 1° and 359° are 2° apart.
    innovation.bearing -= innovation.bearing.round_to(u!("turn"));
    let r = Covariance::from_std_devs(Echo { range: 2.0 * u!("m"), bearing: 0.5 * u!("°") });
    filter.update(innovation, jacobian(echo, filter.state), r)
}

enum Measurement {
    Fix(Fix),
    Echo(Echo),
}

/// One simulated measurement for each second.
fn measurements() -> [Measurement; 12] {
    let fix = |east: f64, north: f64| {
        Measurement::Fix(Fix { east: east * u!("m"), north: north * u!("m") })
    };
    let echo = |range: f64, bearing: f64| {
        Measurement::Echo(Echo { range: range * u!("m"), bearing: bearing * u!("°") })
    };
    [
        echo(506.9, 54.55),
        echo(513.9, 55.19),
        fix(436.0, 282.9),
        echo(531.3, 58.66),
        echo(539.5, 58.79),
        fix(478.9, 274.7),
        echo(560.8, 60.75),
        echo(571.4, 62.56),
        fix(596.1, 261.7),
        echo(591.0, 63.44),
        echo(603.6, 64.83),
        fix(561.8, 255.2),
    ]
}

/// Runs the filter. After each second, `report` gets it, and whether it used the measurement.
fn track(mut report: impl FnMut(&Filter<Vehicle>, bool)) -> Filter<Vehicle> {
    let (rest, doubt, speed_doubt) = (0.0 * u!("m/s"), 50.0 * u!("m"), 20.0 * u!("m/s"));
    let mut filter = Filter {
        state: Vehicle {
            east: 400.0 * u!("m"),
            north: 300.0 * u!("m"),
            v_east: rest,
            v_north: rest,
        },
        covariance: Covariance::from_std_devs(Vehicle {
            east: doubt,
            north: doubt,
            v_east: speed_doubt,
            v_north: speed_doubt,
        }),
    };
    for measurement in measurements() {
        advance(&mut filter, 1.0 * u!("s"));
        let outcome = match measurement {
            Measurement::Fix(fix) => take_fix(&mut filter, fix),
            Measurement::Echo(echo) => take_echo(&mut filter, echo),
        };
        report(&filter, outcome.is_some());
    }
    filter
}

fn main() {
    println!("{:>9} {:>9} {:>9} {:>11}", "east", "north", "doubt", "speed");
    let filter = track(|Filter { state, covariance }, is_used| {
        let doubt = covariance.std_devs();
        println!(
            "{:9.1} {:9.1} {:9.1} {:11.1}{}",
            state.east.pretty(),
            state.north.pretty(),
            doubt.east.hypot(doubt.north).pretty(),
            state.v_east.hypot(state.v_north).to(u!("km/h")).pretty(),
            if is_used { "" } else { "  (measurement rejected)" },
        );
    });
    println!("\n{:.3}", filter.covariance);
}

#[cfg(test)]
mod tests {
    use super::*;

    // The expected values are those of the same filter in numpy, with its Jacobian worked out on paper.
    #[test]
    fn the_estimate_is_that_of_numpy() {
        let filter = track(|_, _| ());
        let state = [559.71504585247, 254.335516475029, 13.943257100435, -3.186891264147];
        let std_devs = [1.856711244136, 2.302058250355, 0.850893002109, 0.885762501991];
        let found = [filter.state.to_array(), filter.covariance.std_devs().to_array()].concat();
        for (found, expected) in found.into_iter().zip([state, std_devs].concat()) {
            assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
        }
    }

    #[test]
    fn only_the_glitch_is_rejected() {
        let mut used = Vec::new();
        track(|_, is_used| used.push(is_used));
        assert_eq!(used, (1..=12).map(|second| second != 9).collect::<Vec<_>>());
    }

    #[test]
    fn a_bearing_wraps_around() {
        let mut filter = track(|_, _| ());
        let mut measured = echo(filter.state);
        measured.bearing += 360.0 * u!("°");
        assert_eq!(take_echo(&mut filter, measured), Some(()));
    }
}
