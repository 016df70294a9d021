//! Printing for people, for `.ci/editor/check.py`.

use unitful::prelude::*;
use unitful::si::f64::Torque;

fn main() {
    let speed = 100.0 * u!("km/h");
    let plain = speed.pretty();
    let rounded = speed.pretty().auto().digits(3).ascii();
    let best = (1931.0 * u!("m")).pretty().best_of((u!("mi"), u!("ft")));
    let setting = DynUnits::of(u!("mph"));
    let chosen = speed.pretty().to(setting).unwrap();
    let number = speed.try_value_in(setting).unwrap();
    let tagged = Torque::of(5.0, u!("N m")).pretty();
    let units = u!("m/s^2").pretty().latex();
    let symbol = setting.factors().next().unwrap().symbol();
}
