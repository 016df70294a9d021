//! Derivatives of functions between states, against derivatives worked out on paper.

use unitful::prelude::*;
use unitful::state::{Matrix, Rate, State, jacobian};

use super::{assert_close, signed};

type Kilometers = u!("km");
type Feet = u!("ft");
type Degrees = u!("°");
type Rpm = u!("rpm");

#[derive(Clone, Copy, State)]
struct Point<T> {
    x: Qty<Kilometers, T>,
    y: Qty<Feet, T>,
}

#[derive(Clone, Copy, State)]
struct Polar<T> {
    radius: Qty<Feet, T>,
    angle: Qty<Degrees, T>,
}

fn polar<T: Real>(point: Point<T>) -> Polar<T> {
    Polar { radius: point.y.hypot(point.x), angle: point.y.atan2(point.x).convert() }
}

#[test]
fn each_entry_is_the_derivative_in_its_own_unit() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..50 {
        let [x, y] = [(); 2].map(|()| 100.0 * signed(&mut random));
        let point = Point { x: (x * u!("m")).convert(), y: (y * u!("m")).convert() };
        let h = jacobian(polar, point);
        let found = [
            h.get(Polar::radius, Point::x).value_in(NoUnits),
            h.get(Polar::radius, Point::y).value_in(NoUnits),
            h.get(Polar::angle, Point::x).value_in(u!("rad/m")),
            h.get(Polar::angle, Point::y).value_in(u!("rad/m")),
        ];
        let r = x.hypot(y);
        assert_close(&found, &[x / r, y / r, -y / (r * r), x / (r * r)], 1e-13);
    }
}

#[derive(Clone, Copy, State)]
struct Pendulum<T> {
    angle: Qty<Degrees, T>,
    speed: Qty<Rpm, T>,
}

fn swing<T: Real>(state: Pendulum<T>, length: Qty<u!("m"), T>) -> Rate<Pendulum<T>> {
    let gravity = Quantity::new(T::literal(10.0), u!("m/s^2"));
    Rate::zeros()
        .with(Pendulum::angle, state.speed)
        .with(Pendulum::speed, -gravity / length * state.angle.sin())
}

#[test]
fn the_derivative_of_a_rate_is_a_linear_system() {
    let length = 2.5 * u!("m");
    let system: Matrix<Rate<Pendulum<f32>>, Pendulum<f32>> =
        jacobian(|state| swing(state, length.cast()), Pendulum::from_array([60f32, 7.0]));
    let found = [
        system.get(Pendulum::angle, Pendulum::speed).value_in(NoUnits),
        system.get(Pendulum::speed, Pendulum::angle).value_in(u!("s^-2")),
        system.get(Pendulum::speed, Pendulum::speed).value(),
    ];
    assert_close(&found.map(f64::from), &[1.0, -2.0, 0.0], 1e-6);
}
