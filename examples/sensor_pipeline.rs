//! A battery monitor for a processor without floats: from ADC counts to the charge drawn.
//!
//! Run it with `cargo run --example sensor_pipeline`.

use unitful::ConversionError;
use unitful::prelude::*;

unit! {
    /// One step of a 12-bit converter with a 3.3 V reference.
    Count = "3300/4096 mV", symbol = "count"
}

const SHUNT: Qty<u!("mΩ"), i32> = Quantity::new(1500, u!("mΩ"));
const PERIOD: Qty<u!("ms"), i32> = Quantity::new(250, u!("ms"));
const LIMIT: Qty<u!("A"), i32> = Quantity::new(2, u!("A"));

/// The current through the shunt. It is an exact fraction until it is rounded, once.
fn current(sample: Qty<Count, u16>) -> Qty<u!("mA"), i32> {
    (sample.cast::<i32>() / SHUNT).round_to(u!("mA")).cast()
}

/// The charge as the 16-bit field of a status message holds it.
fn status_field(charge: Qty<u!("mA ms"), i32>) -> Result<Qty<u!("μAh"), u16>, ConversionError> {
    charge.round_to(u!("μAh")).try_cast()
}

fn main() -> Result<(), ConversionError> {
    let samples = [410, 415, 1862, 3890, 1790, 402].map(|counts| Count * counts);
    let mut charge = u!("mA ms") * 0;

    for sample in samples {
        let current = current(sample);
        charge = charge.saturating_add(current * PERIOD);
        // Integers in different units compare exactly.
        let warning = if current > LIMIT { "  over the limit" } else { "" };
        println!("{sample:10} {:8} {current:8}{warning}", sample.round_to(u!("mV")));
    }

    println!("drawn: {}, sent as {}", charge.try_to(u!("mAh"))?, status_field(charge)?);

    // A value that does not fit is an error, and never wraps.
    if let Err(error) = charge.try_to(u!("μA μs")) {
        println!("{error}");
    }
    Ok(())
}
