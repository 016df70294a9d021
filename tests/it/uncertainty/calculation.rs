//! Calculating with `Uncertain`.

use std::f64::consts::PI;

use unitful::prelude::*;
use unitful::stats;
use unitful::uncertainty::{Measured, Model, Uncertain};

use super::support::assert_close;

#[test]
fn the_pendulum_and_its_budget() {
    let model = Model::new();
    let l = model.input("length", (93.6 * u!("cm")).plus_minus(1.0 * u!("mm")));
    let t = model.input("period", (1.942 * u!("s")).plus_minus(4.0 * u!("ms")));
    let g = (l / (t * t) * (4.0 * PI * PI)).to(u!("m/s^2"));

    // These are the results of the Python package `uncertainties`.
    assert_close(g.nominal().value(), 9.797993213510699);
    assert_close(g.uncertainty().value(), 0.041697817535336676);
    assert_eq!(g.pretty().to_string(), "(9.798 ± 0.042) m/s²");
    assert_eq!(g.pretty().concise().to_string(), "9.798(42) m/s²");
    let table =
        "input   contribution  share\nperiod    0.040 m/s²   94 %\nlength    0.010 m/s²    6 %";
    assert_eq!(model.budget(g).to_string(), table);
    assert_eq!((l - l).uncertainty().value(), 0.0);
    assert!((l - l.to(u!("in"))).uncertainty() < 1e-15 * u!("mm"));
}

#[test]
fn floats_mix_on_either_side() {
    let model = Model::new();
    let x = model.input("x", (2.0 * u!("m")).plus_minus(0.25 * u!("m")));
    let (exact, bare) = (50.0 * u!("cm"), x.value());
    let mut moved = x;
    moved += exact;
    moved *= 2.0;
    let results = [
        ((x + exact).value(), 2.5, 0.25),
        ((exact - x).value(), -1.5, 0.25),
        ((x * exact).value(), 100.0, 12.5),
        ((exact / x).value(), 25.0, 3.125),
        ((3.0 * x).value(), 6.0, 0.75),
        ((1.0 / x).value(), 0.5, 0.0625),
        ((bare * x).value(), 4.0, 1.0),
        ((bare * exact).value(), 100.0, 12.5),
        ((bare * u!("s")).value(), 2.0, 0.25),
        (x.max(exact).value(), 2.0, 0.25),
        (moved.value(), 5.0, 0.5),
        (1.0 - bare * 3.0, -5.0, 0.75),
    ];
    for (found, value, uncertainty) in results {
        assert_eq!(found.measured(), Measured::new(value, uncertainty));
    }
    assert_eq!(
        [x > exact, exact > x, x == 200.0 * u!("cm"), bare > 1.0],
        [true, false, true, true]
    );
}

#[test]
fn the_uncertainty_of_a_reading_is_a_difference() {
    let model = Model::new();
    let room = model.input("room", (20.0 * u!("°C")).plus_minus(0.5 * u!("Δ°C")));
    let spread: Qty<u!("Δ°F")> = room.to(u!("°F")).uncertainty();
    assert_close(spread.value(), 0.9);
    assert_eq!(model.budget(room).rows().next().unwrap().contribution().to_string(), "0.5 Δ°C");

    let line = model.fit_line(
        [0.0, 1.0, 2.0].map(|it| it * u!("hr")),
        [20.0, 23.0, 24.0].map(|it| it * u!("°C")),
    );
    assert_close(line.unwrap().slope().nominal().value_in(u!("K/hr")), 2.0);
}

#[test]
fn a_tag_stays() {
    use unitful::si::f64::Torque;

    let model = Model::new();
    let torque = model.input("torque", Torque::from_value(20.0).plus_minus(0.5 * u!("N m")));
    assert_eq!((torque + torque).expanded(2), Torque::from_value(2.0));
    assert_eq!((2.0 * torque).nominal(), Torque::from_value(40.0));
    assert_eq!(model.budget(torque).rows().next().unwrap().contribution(), Torque::from_value(0.5));
}

#[test]
fn statistics_carry_the_uncertainty() {
    let model = Model::new();
    let samples = [1.0, 3.0].map(|it| u!("m") * model.input("x", Measured::new(it, 0.1)));
    assert_close(stats::mean(samples).unwrap().uncertainty().value(), 0.1 / 2_f64.sqrt());
    // Their deviation is |a - b| / √2.
    assert_close(stats::std_dev(samples).unwrap().uncertainty().value(), 0.1);
    let weighted = stats::weighted_mean(samples.iter().zip([1, 3])).unwrap();
    assert_close(weighted.uncertainty().value(), 0.025 * 10_f64.sqrt());
}

#[test]
fn a_long_history_needs_no_stack_and_shared_steps_count_once() {
    let model = Model::new();
    let inputs = (0..200_000).map(|_| model.input("x", Measured::new(1.0, 0.5)));
    assert_close(inputs.sum::<Uncertain<'_>>().uncertainty(), 0.5 * 200_000_f64.sqrt());

    // There are 2^200 paths back through this. Two rounds double both values.
    let [mut a, mut b] = [0.25, 0.5].map(|it| model.input("x", Measured::new(1.0, it)));
    for _ in 0..200 {
        (a, b) = (a + b, a - b);
    }
    assert_eq!([a.uncertainty(), b.uncertainty()], [0.25, 0.5].map(|it| it * 2_f64.powi(100)));
}
