//! Statistics and uncertainty, for `.ci/editor/check.py`.

use unitful::prelude::*;
use unitful::stats;
use unitful::uncertainty::Model;

fn statistics() {
    let readings = [19.0 * u!("°C"), 21.0 * u!("°C")];
    let spread = stats::std_dev(readings);
    let variance = stats::variance([1.0 * u!("m"), 2.0 * u!("m")]);
    let effective = stats::rms([1.0 * u!("V"), 2.0 * u!("V")]);
    let mixed = stats::weighted_mean([(20.0 * u!("°C"), 3.0), (60.0 * u!("°C"), 1.0)]);
}

fn uncertainty() {
    let length = (93.6 * u!("cm")).plus_minus(1.0 * u!("mm"));
    let room = (20.0 * u!("°C")).within(0.5 * u!("K"));
    let margin = room.uncertainty();

    let model = Model::new();
    let l = model.input("length", length);
    let t = model.trials("period", [1.94 * u!("s"), 1.95 * u!("s")]);
    let g = (l / (t * t) * 39.48).to(u!("m/s^2"));
    let (nominal, spread, data) = (g.nominal(), g.uncertainty(), g.measured());
    let budget = model.budget(g);

    let loads = [1.0 * u!("kg"), 2.0 * u!("kg"), 3.0 * u!("kg")];
    let signals = [2.1 * u!("mV"), 3.9 * u!("mV"), 6.0 * u!("mV")];
    let line = model.fit_line(loads, signals).unwrap();
    let slope = line.slope();
    let height = line.at(500.0 * u!("g"));
}

fn main() {
    statistics();
    uncertainty();
}
