//! Firmware for a processor without floats: from the registers of three sensors to a status message.
//!
//! Run it with `cargo run --example sensor_pipeline`.

use unitful::ConversionError;
use unitful::prelude::*;

unit! {
    /// One step of a 12-bit converter with a 3.3 V reference.
    Count = "3300/4096 mV", symbol = "count"
}

unit! {
    /// One step of a gyroscope, whose data sheet gives 16.4 steps for each °/s.
    GyroStep = "10/164 °/s", symbol = "step"
}

affineunit! {
    /// The temperature register of a TMP117, which reads 0 at 0 °C.
    Tmp117 = "0 °C", step = "1/128 K", symbol = "tick"
}

const SHUNT: Qty<u!("mΩ"), i32> = Quantity::new(1500, u!("mΩ"));
const LIMIT: Qty<u!("A"), i32> = Quantity::new(2, u!("A"));

/// The registers at one moment.
struct Sample {
    /// A free-running timer, which wraps about once a minute.
    timer: Qty<u!("ms"), u16>,
    shunt: Qty<Count, u16>,
    gyroscope: Qty<GyroStep, i16>,
    thermometer: Qty<Tmp117, i16>,
}

fn sample((timer, shunt, gyroscope, thermometer): (u16, u16, i16, i16)) -> Sample {
    Sample {
        timer: u!("ms") * timer,
        shunt: Count * shunt,
        gyroscope: GyroStep * gyroscope,
        thermometer: Tmp117 * thermometer,
    }
}

/// The current through the shunt. It is an exact fraction until it is rounded, once.
fn current(voltage: Qty<Count, u16>) -> Qty<u!("mA"), i32> {
    (voltage.map(i32::from) / SHUNT).round_to(u!("mA")).cast()
}

/// The rate of turn, for any value of the register.
///
/// `to` would give an exact `Ratio<i16>`, which most values do not fit. So this widens the number with
/// `map`, and `round_to` goes straight to the nearest whole one.
fn turn_rate(register: Qty<GyroStep, i16>) -> Qty<u!("mdps"), i32> {
    register.map(i32::from).round_to(u!("mdps"))
}

/// The charge as the 16-bit field of a status message holds it.
fn status_field(charge: Qty<u!("mA ms"), i32>) -> Result<Qty<u!("μAh"), u16>, ConversionError> {
    charge.round_to(u!("μAh")).try_cast()
}

fn main() -> Result<(), ConversionError> {
    let samples = [
        (65_000, 410, 0, 3200),
        (65_250, 415, 164, 3210),
        (65_500, 1862, -1476, 3264),
        (214, 3890, i16::MAX, 3520),
        (464, 1790, i16::MIN, 3456),
        (714, 402, 7, -640),
    ];
    let (mut charge, mut last_timer) = (u!("mA ms") * 0, u!("ms") * 64_750_u16);

    for Sample { timer, shunt, gyroscope, thermometer } in samples.map(sample) {
        // The difference is right also across the moment when the timer wraps.
        let elapsed = timer.wrapping_sub(last_timer);
        last_timer = timer;

        let current = current(shunt);
        charge = charge.saturating_add(current * elapsed.map(i32::from));
        let (rate, temperature) = (turn_rate(gyroscope), thermometer.round_to(u!("°C")));
        // Integers in different units compare exactly.
        let warning = if current > LIMIT { "  over the limit" } else { "" };
        println!("{elapsed:6} {rate:14} {temperature:6} {current:8}{warning}");
    }

    println!("drawn: {}, sent as {}", charge.try_to(u!("mAh"))?, status_field(charge)?);

    // A value that does not fit is an error, and never wraps.
    if let Err(error) = charge.try_to(u!("μA μs")) {
        println!("{error}");
    }
    Ok(())
}

#[test]
fn every_value_of_the_gyroscope_converts() {
    for steps in i16::MIN..=i16::MAX {
        let expected = (f64::from(steps) / 16.4 * 1000.0).round() as i32;
        assert_eq!(turn_rate(GyroStep * steps).value(), expected);
    }
}
