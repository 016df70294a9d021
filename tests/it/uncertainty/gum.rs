//! The worked examples in annex H of the GUM (JCGM 100:2008). The results have more digits than the
//! GUM prints, and agree with those of GTC.

use std::f64::consts::SQRT_2;

use unitful::prelude::*;
use unitful::uncertainty::Model;

/// Asserts that `found` rounds to every digit of `expected`.
#[track_caller]
fn assert_digits(found: f64, expected: &str) {
    let places = expected.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_eq!(format!("{found:.places$}"), expected);
}

#[test]
fn h1_an_end_gauge() {
    let model = Model::new();
    let length = |name, value: f64, uncertainty: f64, freedom: u8| {
        model.input_with_dof(name, (value * u!("nm")).plus_minus(uncertainty * u!("nm")), freedom)
    };
    let standard = length("standard", 50_000_623.0, 25.0, 18);
    let difference = length("repeats", 215.0, 5.8, 24)
        + length("comparator, random", 0.0, 3.9, 5)
        + length("comparator, systematic", 0.0, 6.7, 8);
    let alpha = model.input("alpha", (11.5e-6 * u!("1/K")).within(2e-6 * u!("1/K")));
    let d_alpha = model.input_with_dof("d_alpha", (0.0 * u!("1/K")).within(1e-6 * u!("1/K")), 50);
    let d_theta = model.input_with_dof("d_theta", (0.0 * u!("K")).within(0.05 * u!("K")), 2.0);
    let theta = model.input("mean", (-0.1 * u!("K")).plus_minus(0.2 * u!("K")))
        + model.input("cycle", (0.0 * u!("K")).plus_minus(0.5 / SQRT_2 * u!("K")));

    let gauge = standard + difference - standard * (d_alpha * theta + alpha * d_theta);
    assert_digits(gauge.nominal().value_in(u!("nm")), "50000838");
    assert_digits(gauge.uncertainty().value_in(u!("nm")), "31.663879");
    assert_digits(gauge.degrees_of_freedom(), "16.751856");
    assert_eq!(gauge.to_string(), "(50000838 ± 32) nm");

    // Table H.1
    let budget = model.budget(gauge);
    let rows = budget.rows().map(|row| format!("{} {:.1}", row.name(), row.contribution()));
    let expected = [
        "standard 25.0 nm",
        "d_theta 16.6 nm",
        "comparator, systematic 6.7 nm",
        "repeats 5.8 nm",
        "comparator, random 3.9 nm",
        "d_alpha 2.9 nm",
        "alpha 0.0 nm",
    ];
    assert_eq!(rows.take(7).collect::<Vec<_>>(), expected);
}

#[test]
fn h2_an_impedance() {
    let model = Model::new();
    let v = model.trials("V", [5.007, 4.994, 5.005, 4.990, 4.999].map(|it| it * u!("V")));
    let i = model.trials("I", [19.663, 19.639, 19.640, 19.685, 19.678].map(|it| it * u!("mA")));
    let phi =
        model.trials("phi", [1.0456, 1.0438, 1.0468, 1.0428, 1.0433].map(|it| it * u!("rad")));
    // These two alone would contradict the independence of `v` and `i`.
    model.correlate_trials(v, phi).unwrap();
    model.correlate_trials(i, phi).unwrap();
    model.correlate_trials(v, i).unwrap();

    let z = (v / i).to(u!("Ω"));
    let (r, x) = (z * phi.cos(), z * phi.sin());
    let expected =
        [("127.732170", "0.0710714"), ("219.846512", "0.2955817"), ("254.259702", "0.2363361")];
    for (result, (value, uncertainty)) in [r, x, z].into_iter().zip(expected) {
        assert_digits(result.nominal().value(), value);
        assert_digits(result.uncertainty().value(), uncertainty);
        assert_eq!(result.degrees_of_freedom(), 4.0);
        assert_digits(model.budget(result).rows().map(|row| row.share()).sum(), "1.000000000000");
    }
    assert_digits(model.correlation(r, x), "-0.58843");
    assert_digits(model.correlation(r, z), "-0.48526");
    assert_digits(model.correlation(x, z), "0.99251");
}

#[test]
fn h3_a_thermometer() {
    let readings =
        [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511];
    let corrections =
        [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160];
    let model = Model::new();
    let line = model.fit_line(readings.map(|it| it * u!("°C")), corrections.map(|it| it * u!("K")));
    let line = line.unwrap();

    assert_digits(line.slope().nominal().value_in(NoUnits), "0.00218270");
    assert_digits(line.slope().uncertainty().value_in(NoUnits), "0.00066794");
    let (at_20, at_30) = (line.at(20.0 * u!("°C")), line.at(86.0 * u!("°F")));
    assert_digits(at_20.nominal().value(), "-0.1712038");
    assert_digits(at_20.uncertainty().value(), "0.0028776");
    assert_digits(at_30.nominal().value(), "-0.1493768");
    assert_digits(at_30.uncertainty().value(), "0.0041386");
    assert_digits(model.correlation(at_20, line.slope()), "-0.930");
    assert_eq!(at_30.degrees_of_freedom(), 9.0);
}
