//! `unitful::stats`, against exact arithmetic and the definitions.

use num_bigint::BigInt;
use num_rational::BigRational;
use unitful::num_traits::ToPrimitive;
use unitful::prelude::*;
use unitful::stats::*;

fn exact(number: f64) -> BigRational {
    BigRational::from_float(number).unwrap()
}

fn whole(number: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(number.into())
}

fn exact_variance(numbers: &[BigRational]) -> f64 {
    let mean = numbers.iter().sum::<BigRational>() / whole(numbers.len());
    let squares: BigRational = numbers.iter().map(|x| (x - &mean) * (x - &mean)).sum();
    (squares / whole(numbers.len() - 1)).to_f64().unwrap()
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} is not {expected}");
}

#[test]
fn results_match_exact_arithmetic_however_small_the_spread() {
    let mut random = fastrand::Rng::with_seed(23);
    for round in 0..80 {
        let (center, spread) = (random.f64() * 2e3 - 1e3, 10_f64.powi(-(round % 14)) * 1e3);
        let numbers: Vec<_> =
            (0..random.usize(2..25)).map(|_| center + spread * random.f64()).collect();
        let weights: Vec<_> = numbers.iter().map(|_| 10_f64.powf(random.f64() * 8.0)).collect();
        let samples: Vec<_> = numbers.iter().map(|&number| number * u!("m")).collect();
        let exacts: Vec<_> = numbers.iter().copied().map(exact).collect();

        let expected = exact_variance(&exacts);
        assert_close(variance(&samples).unwrap().value_in(u!("m^2")), expected, 1e-14);
        assert_close(std_dev(&samples).unwrap().value_in(u!("m")), expected.sqrt(), 1e-14);

        let squares = exacts.iter().map(|x| x * x).sum::<BigRational>() / whole(exacts.len());
        assert_close(rms(&samples).unwrap().value(), squares.to_f64().unwrap().sqrt(), 1e-15);

        let total: BigRational = weights.iter().copied().map(exact).sum();
        let moment: BigRational = exacts.iter().zip(&weights).map(|(x, &w)| x * exact(w)).sum();
        let error = weighted_mean(samples.iter().zip(&weights)).unwrap().value()
            - (moment / total).to_f64().unwrap();
        assert!(error.abs() <= 3e-16 * center.abs() + 2e-15 * spread, "{error}");
    }
}

#[test]
fn too_few_samples_give_none() {
    let one = [3.0 * u!("V")];
    assert_eq!((mean(&one[..0]), rms(&one[..0])), (None, None));
    assert_eq!((mean(one), rms(one)), (Some(one[0]), Some(one[0])));
    assert_eq!((std_dev(one), variance(one)), (None, None));
    assert_eq!(weighted_mean(one[..0].iter().map(|it| (it, 1.0))), None);
    for weight in [0.0, -1.0, f64::INFINITY, f64::NAN] {
        assert_eq!(weighted_mean([(one[0], weight)]), None);
    }
    assert_eq!(weighted_mean([(one[0], 2.0), (one[0], -1.0)]), None);
    assert_eq!(weighted_mean(&[(f64::NAN * u!("V"), 0), (one[0], 2)]), Some(one[0]));
    assert!(std_dev([one[0], f64::NAN * u!("V"), one[0]]).unwrap().is_nan());
}

#[test]
fn the_spread_of_readings_and_levels_is_a_difference() {
    let steps = [-1.0, 0.0, 1.0];
    let celsius: Qty<u!("Δ°C")> = std_dev(steps.map(|it| (20.0 + it) * u!("°C"))).unwrap();
    let fahrenheit: Qty<u!("Δ°F")> = std_dev(steps.map(|it| (70.0 + it) * u!("°F"))).unwrap();
    let gauge: Qty<u!("psi")> = std_dev(steps.map(|it| (30.0 + it) * u!("psig"))).unwrap();
    let level: Qty<u!("dB")> = std_dev(steps.map(|it| (it - 60.0) * u!("dBm"))).unwrap();
    assert_eq!([celsius.value(), fahrenheit.value(), gauge.value(), level.value()], [1.0; 4]);
    assert_eq!(variance(steps.map(|it| 2.0 * it * u!("°C"))).unwrap(), 4.0 * u!("K^2"));
}

#[test]
fn a_tag_stays() {
    use unitful::si::f64::Torque;

    let torques = [9.0, 10.0, 11.0].map(Torque::from_value);
    assert_eq!(std_dev(torques), Some(Torque::from_value(1.0)));
    assert_eq!(weighted_mean(torques.iter().zip([1, 0, 3])), Some(Torque::from_value(10.5)));
}

#[test]
fn squares_out_of_range_do_no_harm() {
    for size in [1e-300, 1e-170, 1e170, 1e300] {
        let samples = [0.0, 3.0, -3.0].map(|it| it * size * u!("m"));
        assert_close(std_dev(samples).unwrap().value(), 3.0 * size, 1e-15);
        assert_close(rms(samples).unwrap().value(), 6_f64.sqrt() * size, 1e-15);
        let pairs = [(1.0 * u!("m"), size), (5.0 * u!("m"), 3.0 * size)];
        assert_close(weighted_mean(pairs).unwrap().value(), 4.0, 1e-15);
    }
    assert_close(rms([1e-200, 3e200, 4e200, 0.0]).unwrap(), 2.5e200, 1e-15);
    assert_close(weighted_mean([(1e30, 1e-60), (2.0, 1.0)]).unwrap(), 2.0, 1e-15);
    assert_close(
        rms([1e-30_f32, 7e-30].map(|it| u!("m") * it)).unwrap().value().into(),
        5e-30,
        1e-6,
    );
}

#[test]
fn integers_keep_digits_that_no_float_has() {
    let ticks = [0, 130, 170, 420, 433].map(|offset| 1_790_000_000_000_000_001_i64 + offset);
    let expected = exact_variance(&ticks.map(whole));
    assert_close(variance(ticks.map(|it| it * u!("ns"))).unwrap().value(), expected, 1e-15);
    assert_close(variance(ticks.map(|it| -it * u!("ns"))).unwrap().value(), expected, 1e-15);
    assert_eq!(
        variance([i16::MIN, i16::MAX].map(|it| u!("mV") * it)).unwrap().value(),
        65535.0 * 65535.0 / 2.0
    );
}

#[test]
fn many_single_floats_do_not_drift() {
    let samples = || (0..300_000).map(|index| u!("V") * [1.1_f32, -1.1, 0.0][index % 3]);
    assert_close(rms(samples()).unwrap().value().into(), 1.1 * (2.0_f64 / 3.0).sqrt(), 3e-7);
    assert_close(variance(samples()).unwrap().value().into(), 1.21 * 200_000.0 / 299_999.0, 3e-7);
}
