//! The budget of a 2.4 GHz radio link, in decibels.
//!
//! Run it with `cargo run --example link_budget`.

use std::f64::consts::PI;

use unitful::amplitude_gain;
use unitful::constants::{BOLTZMANN, SPEED_OF_LIGHT};
use unitful::prelude::*;

/// The loss in free space between two isotropic antennas.
fn path_loss(
    distance: impl Length<Value = f64>,
    frequency: impl Frequency<Value = f64>,
) -> Qty<u!("dB")> {
    let wavelengths = distance.to(u!("m")) * frequency.to(u!("Hz")) / SPEED_OF_LIGHT;
    amplitude_gain(4.0 * PI * wavelengths)
}

fn main() {
    let (frequency, bandwidth) = (2.4 * u!("GHz"), 20.0 * u!("MHz"));
    let antenna = 14.0 * u!("dB");
    let cable = 0.22 * u!("dB/m") * (15.0 * u!("ft"));

    // A level plus or minus a gain is a level.
    let transmitter = (100.0 * u!("mW")).to(u!("dBm"));
    let radiated = transmitter - cable + antenna;
    println!("radiated: {:.1}, or {:.2}", radiated.pretty(), radiated.to(u!("W")).pretty());

    // The noise floor is a density, and the receiver takes it in over its bandwidth.
    let floor = (BOLTZMANN * (290.0 * u!("K"))).to(u!("dBm/Hz"));
    let noise_figure = 6.0 * u!("dB");
    let thermal = floor.over(bandwidth) + noise_figure;
    println!("floor:    {:.1}", floor.pretty());

    // Two levels do not add with `+`. The powers of independent signals add.
    let noise = thermal.power_sum(-97.0 * u!("dBm"));
    println!("noise:    {:.1}, and {:.1} with interference", thermal.pretty(), noise.pretty());

    println!("distance   received  over noise  Shannon limit");
    for distance in [1.0, 5.0, 25.0].map(|kilometers| kilometers * u!("km")) {
        let received = radiated - path_loss(distance, frequency) + antenna - cable;
        // Two levels differ by a gain.
        let margin = received - noise;
        let limit = bandwidth * (1.0 + margin.power_ratio()).log2() * u!("bit");
        println!(
            "{:8} {:10.1} {:11.1} {:14}",
            distance.pretty(),
            received.pretty(),
            margin.pretty(),
            limit.to(u!("bit/s")).pretty().auto().digits(3),
        );
    }
}
