//! The results of methods whose bounds are in `unitful::generic`, for `.ci/editor/check.py`.

use unitful::prelude::*;
use unitful::si::f64::Torque;

fn powers() {
    let square = (3.0 * u!("m/s")).powi::<2>();
    let root = square.sqrt();
    let inverse = root.recip();
    let side = u!("m^3").cbrt();
    let tagged_root = Torque::of(4.0, u!("N m")).sqrt();
}

fn integers() {
    let wide = (u!("mV") * 5i16).map(i32::from);
    let elapsed = (u!("ms") * 5u32).wrapping_sub(u!("s") * 1u32);
    let distance = (u!("mV") * 5i16).abs_diff(u!("mV") * 7i16);
    let root = (u!("mV^2") * 50u32).isqrt();
    let micros = (u!("s") * 2u32).const_to(u!("μs"));
}

fn several_quantities() {
    let average = mean([1.0 * u!("°C"), 2.0 * u!("°C")]);
    let whole_average = mean([1 * u!("m"), 2 * u!("m")]);
    let tagged_average = mean([Torque::ZERO, Torque::ZERO]);
    let share = (1.0 * u!("m")).ratio(2.0 * u!("ft"));
    let (left, right) = promote(1.0 * u!("m"), 2 * u!("ft"));
    let speed = (7 * u!("m")).div_trunc(2 * u!("s"));
}

fn main() {
    powers();
    integers();
    several_quantities();
}
