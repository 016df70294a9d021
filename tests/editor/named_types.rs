//! Named types and tags, for `.ci/editor/check.py`.

use unitful::si::f64::*;
use unitful::{linspace, tag, tags};

tag! { Altitude: Length }

const G: Acceleration = Acceleration::of(1.0, u!("ge"));

fn model() {
    let mass = Mass::of(2.0, u!("t"));
    let time = Time::from_value(3.0);
    let weight = mass * G;
    let speed = G * time;
    let energy = (0.5 * mass * speed * speed).max(Energy::ZERO);
    let power = energy / time + 1.0 * u!("hp");
    let voltage = power / ElectricCurrent::of(2.0, u!("A"));
    let capacitance = energy / (voltage * voltage);
    let total = capacitance + Capacitance::ZERO;
    let share = power.ratio(power);
    let constant = mass.const_mul(G);
    let per_second = weight / std::time::Duration::from_secs(1);
    let step = linspace(Time::ZERO, time, 4).last().unwrap();
    let newtons = weight.simplify();
    let farads = total.simplify();
    let henries = (1.0 * u!("mH")).simplify();
    let amperes = (1200.0 * u!("W") / (120.0 * u!("V"))).simplify();
}

fn tagged() {
    let torque = (0.5 * u!("m") * (20.0 * u!("N"))).tagged(tags::Torque);
    let doubled = (torque + torque).to(u!("lbf ft"));
    let scaled = 2.0 * torque;
    let power = (torque * (60.0 * u!("rpm"))).to(u!("W"));
    let plain = torque.untagged();
    let named = Torque::of(3.0, u!("N m")).simplify();
    let sine = Angle::of(30.0, u!("°")).sin();
    let rise = TemperatureInterval::of(2.0, u!("K"));
    let warmer = 20.0 * u!("°C") + rise;
    let height = (300.0 * u!("ft")).tagged(Altitude);
    let higher = height + (1.0 * u!("m")).tagged(Altitude);
}

fn main() {
    model();
    tagged();
}
