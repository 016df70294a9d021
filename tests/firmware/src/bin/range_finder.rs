//! A range finder: it converts its sensors' integers, obeys a typed command and answers it.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use core::hint::black_box;

use firmware::Console;
use unitful::prelude::*;

unit! { Count = "1/16 K", symbol = "count" }

type Millimeters = Qty<u!("mm"), i32>;

/// The distance to whatever sent back an echo after this time.
fn echo_distance(round_trip: Qty<u!("μs"), i32>) -> Millimeters {
    const SPEED_OF_SOUND: Qty<u!("m/s"), i32> = Quantity::new(343, u!("m/s"));
    (SPEED_OF_SOUND * round_trip / 2).round_to(u!("mm"))
}

/// The temperature of a sensor that counts sixteenths of a kelvin from absolute zero.
fn temperature(counts: i16) -> Qty<u!("°F"), i16> {
    Quantity::new(counts, Count).round_to(u!("°F"))
}

/// Reads a length, and writes the reply for the operator.
fn read_limit(command: &str) -> Option<Millimeters> {
    let limit = command.parse::<Millimeters>();
    let _ = match &limit {
        Ok(length) => writeln!(Console, "{length} = {:.2}", length.cast::<f32>().to(u!("m"))),
        Err(error) => writeln!(Console, "{error}"),
    };
    limit.ok()
}

fn main() {
    // 343 m/s * 5831 μs / 2 = 1000.0165 mm
    assert!(echo_distance(u!("μs") * black_box(5831i32)).value() == 1000);

    // 4770 / 16 = 298.125 K = 76.955 °F, and 3730 / 16 = 233.125 K = -40.045 °F
    assert!(temperature(black_box(4770)).value() == 77);
    assert!(temperature(black_box(3730)).value() == -40);

    // 5 ft = 1524 mm
    assert!(u!("mm") * black_box(1523i32) < u!("ft") * 5i32);
    assert!(u!("mm") * black_box(1524i32) >= u!("ft") * 5i32);

    assert!(read_limit(black_box("4 ft 2 in")) == Some(u!("mm") * 1270i32));
    assert!(read_limit(black_box("3 metr")).is_none());
}

firmware::entry!(main);
