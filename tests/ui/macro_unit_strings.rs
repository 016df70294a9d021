#![allow(unreachable_code)]

use unitful::prelude::*;

struct Car {
    length: Qty<u!("metr")>,
}

fn length(car: Car) -> Qty<u!("m")> {
    car.length.to(u!("m")) + 1.0 * u!("Kg")
}

fn speed() -> Qty<u!("m/s")> {
    (36.0 * u!("km/hrr")).to(u!("m/s"))
}

fn main() {
    let _ = u!("Ns");
    let _ = u!("J/kg K");
    let _ = u!("");
    let _ = u!("ton");
    let _ = u!("m°C");
    let _ = u!("dBm/km");
    let _ = u!("W^100");
    let _ = u!("{1 + 1}");
    let _ = u!("{fn}");
    let _ = u!("Ki{Smoot}");
    let _ = u!(m / s);
    let _ = u!("m", "s");
    let _ = u!(5);
    let _ = u!();
}
