//! Differentiates a formula with units, by putting a dual number in place of `f64`.
//!
//! Run it with `cargo run --example dual_numbers`.

mod dual;

use dual::Dual;
use unitful::prelude::*;

/// How far a ball flies over level ground, without air. It knows nothing of dual numbers.
fn range<T: Real>(speed: impl Velocity<Value = T>, angle: Qty<u!("°"), T>) -> Qty<u!("m"), T> {
    let gravity = unitful::constants::STANDARD_GRAVITY.cast::<T>();
    speed.to(u!("m/s")).powi::<2>() / gravity * (angle * T::literal(2.0)).sin()
}

fn main() {
    let speed = 90.0 * u!("km/hr");
    println!("angle     range   by angle     by speed");
    for angle in [15.0, 30.0, 45.0, 60.0].map(|degrees| degrees * u!("°")) {
        // A slope of 1 marks the variable. The result's slope is then per unit of that variable.
        let variable = |value| Dual { value, slope: 1.0 };
        let turned = range(speed.cast(), unit(angle) * variable(angle.value()));
        let faster = range(unit(speed) * variable(speed.value()), angle.cast());

        let by_angle = turned.value().slope * unit(turned) / unit(angle);
        let by_speed = faster.value().slope * unit(faster) / unit(speed);
        let (distance, by_speed) = (range(speed, angle), by_speed.to(u!("s")));
        println!(
            "{:5} {:9.2} {:10.2} {:12.2}",
            angle.pretty(),
            distance.pretty(),
            by_angle.pretty(),
            by_speed.pretty(),
        );
    }
}
