//! Products, sums, powers and conversions, for `.ci/editor/check.py`.

use unitful::prelude::*;

fn products() {
    let unit = u!("km") / u!("hr");
    let length = 100.0 * u!("m");
    let time = 9.58 * u!("s");
    let single = u!("kg") * 2f32;
    let speed = length / time;
    let energy = 0.5 * (80.0 * u!("kg")) * speed * speed;
    let voltage = energy / (2.0 * u!("A") * time);
    let cancelled = speed * time / length;
    let rate = 1.0 / time;
    let heat = 4186.0 * u!("J/(kg K)") * (2.0 * u!("kg")) * (5.0 * u!("K"));
    let long = 1.0 * u!("W m^-2 sr^-1 nm^-1") * (1.0 * u!("mol hr/(L K)"));
    let borrowed = &speed * &time;
    let negated = -speed;
}

fn sums() {
    let same = 1.0 * u!("ft") + 2.0 * u!("ft");
    let mixed = 60.0 * u!("mi") + 3.5 * u!("km");
    let power = 200.0 * u!("kW") - 1.0 * u!("hp");
    let voltage = 3.3 * u!("V") + 100.0 * u!("mV");
    let named = 2.0 * u!("kJ", Derived) + 500.0 * u!("N m");
    let rest = 36.0 * u!("in") % (1.0 * u!("ft"));
    let fixed = 1.0 * u!("mm").fixed() + 2.0 * u!("cm");
    let context = 500.0 * u!("nm").with_context(u!("μm")) + 1.0 * u!("mm");
    let larger = mixed.max(1.0 * u!("km"));
    let is_longer = mixed > same;
    let total = [same, same].into_iter().sum::<Qty<u!("ft")>>();
    let base = upreferred(1.0 * u!("kWh"));
}

fn powers() {
    let area = (3.0 * u!("m")).powi::<2>();
    let side = area.sqrt();
    let root = side.sqrt();
    let whole = root * root;
    let noise = 4.0 * u!("nV/Hz^(1/2)");
    let rms = noise * (1.0 * u!("Hz")).sqrt();
    let speed = (2.0 * (9.81 * u!("m/s^2")) * side).sqrt();
    let edge = (8.0 * u!("m^3")).cbrt();
    let odd = (1.0 * u!("km/hr")).powr::<-2, 3>();
    let high = area.powi::<3>() * (1.0 * u!("m^-11"));
    let inverse = high.recip();
    let angle = side.atan2(edge);
    let sine = (30.0 * u!("°")).sin();
}

fn temperatures_and_levels() {
    let reading = 21.0 * u!("°C");
    let difference = reading - 41.0 * u!("°F");
    let warmer = reading + 5.0 * u!("K");
    let absolute = reading.to(u!("K"));
    let level = 10.0 * u!("dBm") + 3.0 * u!("dB");
    let gain = level - 0.0 * u!("dBm");
    let linear = level.to(u!("mW"));
}

fn integers() {
    let time = 3602 * u!("s");
    let whole = time.to(u!("ms"));
    let fraction = time.to(u!("hr"));
    let irrational = (180 * u!("°")).to(u!("rad"));
    let too_large = (u!("km") * 1u8).to(u!("m"));
    let pressure = (30 * u!("psi")).to(u!("Pa"));
    let power = (u!("hp") * 1i32).value_in(u!("kW"));
    let ounces = (2 * u!("lb")).to(u!("oz"));
    let small = (u!("psi") * 30i32).to(u!("kPa"));
    let energy = (5 * u!("kWh")).to(u!("J"));
    let nanoseconds = (u!("s") * 1i32).to(u!("ns"));
    let speed = (90 * u!("km/hr")).to(u!("m/s"));
    let near_the_limit = (u!("mm") * 1i16).to(u!("ft"));
    let at_the_limit = (u!("in") * 1i8).to(u!("cm"));
    let reading = (20 * u!("°C")).to(u!("°F"));
    let sum = u!("mV") * 5i32 + u!("V") * 1i32;
    let engines = 200 * u!("kW") + 0 * u!("hp");
    let weight = 3 * u!("lb") + 1 * u!("oz");
    let quotient = 100 * u!("m") / time;
    let rounded = time.round_to(u!("min"));
    let tried = time.try_to(u!("min"));
    let float = time.cast::<f32>();
}

fn main() {
    products();
    sums();
    powers();
    temperatures_and_levels();
    integers();
}
