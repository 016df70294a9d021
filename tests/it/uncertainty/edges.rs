//! The cases in which a naive propagation gives a silent 0 or NaN.

use unitful::generic::Function;
use unitful::prelude::*;
use unitful::uncertainty::{Measured, Model, Uncertain};

use super::support::{assert_close, assert_panics, assert_refused};

fn input<'m>(model: &'m Model, name: &str, value: f64, uncertainty: f64) -> Uncertain<'m> {
    model.input(name, Measured::new(value, uncertainty))
}

#[test]
fn where_there_is_no_derivative_the_uncertainty_is_infinite() {
    let model = Model::new();
    let [zero, other, one] = [0.0, 0.0, 1.0].map(|value| input(&model, "x", value, 0.1));
    let results = [
        zero.evaluate(Function::Sqrt),
        zero.evaluate(Function::Cbrt),
        zero.evaluate(Function::Ln),
        zero.evaluate(Function::Powf(0.5)),
        (-one).evaluate(Function::Ln),
        one.evaluate(Function::Asin),
        one.evaluate(Function::Acosh),
        (zero * zero + other * other).evaluate(Function::Sqrt),
        zero.real_hypot(other),
        zero.real_atan2(other),
        one / zero,
        zero.evaluate(Function::Sqrt) - other.evaluate(Function::Sqrt) + one,
    ];
    for result in results {
        assert_eq!(result.uncertainty(), f64::INFINITY, "{result:?}");
        assert_eq!(result.degrees_of_freedom(), f64::INFINITY);
        assert!(model.correlation(result, one).is_finite());
        assert_close(model.budget(result).rows().map(|row| row.share()).sum(), 1.0);
    }
    assert_eq!((u!("m^2") * zero).sqrt().to_string(), "(0 ± inf) m");
    assert_eq!(input(&model, "exact", 0.0, 0.0).evaluate(Function::Sqrt).uncertainty(), 0.0);
    assert_eq!(zero.evaluate(Function::Powf(0.0)).measured(), Measured::new(1.0, 0.0));
}

#[test]
fn abs_at_zero_keeps_the_uncertainty() {
    let model = Model::new();
    for zero in [0.0, -0.0] {
        let offset = u!("V") * input(&model, "offset", zero, 0.1);
        assert_eq!(offset.abs().uncertainty(), 0.1 * u!("V"));
        assert_eq!(offset.hypot(u!("V") * Uncertain::from(0.0)).uncertainty(), 0.1 * u!("V"));
    }
}

#[test]
fn correlations_that_cannot_hold_are_refused() {
    let model = Model::new();
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|name| input(&model, name, 1.0, 1.0));
    for r in [1.01, -1.01, f64::NAN] {
        assert_refused("from -1 to 1", model.correlate(a, b, r));
    }
    assert_refused("`a` with itself", model.correlate(a, a, 0.5));
    assert_refused("only inputs", model.correlate(a + b, c, 0.5));
    assert_refused("only inputs", model.correlate(a, Uncertain::from(1.0), 0.5));

    model.correlate(a, b, 0.9).unwrap();
    model.correlate(a, c, 0.9).unwrap();
    assert_close((a + b).uncertainty(), 3.8_f64.sqrt());
    assert_panics("`a`, `b` and `c` cannot hold", || (a + b + c).uncertainty());
    assert_refused("`a`, `b` and `c` cannot hold", model.correlate(b, c, -0.9));
    model.correlate(b, c, 0.9).unwrap();
    assert_refused("cannot hold", model.correlate(b, c, 0.0));
    assert_close((a + b + c + d).uncertainty(), 9.4_f64.sqrt());
}

#[test]
fn a_contradiction_may_need_many_inputs() {
    // n inputs can all have the correlation r only if r ≥ -1 / (n - 1).
    for count in [4, 9, 20] {
        for (r, holds) in [(-1.0 / (count - 1) as f64, true), (-1.01 / (count - 1) as f64, false)] {
            let model = Model::new();
            let inputs: Vec<_> = (0..count).map(|_| input(&model, "x", 1.0, 1.0)).collect();
            let mut pairs = (0..count).flat_map(|a| (0..a).map(move |b| (a, b)));
            let stated = pairs.try_for_each(|(a, b)| model.correlate(inputs[a], inputs[b], r));
            let total: Uncertain<'_> = inputs.into_iter().sum();
            match (holds, count) {
                (true, _) => assert!(stated.is_ok() && total.uncertainty() < 1e-6),
                (false, ..=12) => assert_refused("cannot hold", stated),
                (false, _) => assert_panics("cannot hold", || total.uncertainty()),
            }
        }
    }
}

#[test]
fn a_scaled_input_is_correlated_with_its_sign() {
    let model = Model::new();
    let (a, b) = (input(&model, "a", 1.0, 0.1), input(&model, "b", 1.0, 0.1));
    model.correlate(a * -2.0, b, 0.5).unwrap();
    assert_close(model.correlation(a * -2.0, b), 0.5);
    assert_close(model.correlation(a, b), -0.5);
    assert_eq!(model.correlation(a, b - b), 0.0);
}

#[test]
fn trials_need_two_finite_observations_and_pairs() {
    let model = Model::new();
    assert_panics("`t` needs at least 2 trials", || model.trials("t", [1.0 * u!("s")]));
    assert_panics("has 0", || model.trials("t", [1.0; 0]));
    assert_panics("not a finite number", || model.trials("t", [1.0, f64::NAN]));
    assert_panics("not a finite number", || model.trials("t", [1.0, f64::INFINITY]));

    let (two, three) = (model.trials("two", [1.0, 3.0]), model.trials("three", [1.0, 2.0, 4.0]));
    assert_close(two.uncertainty(), 1.0);
    assert_refused("`two` has 2, and `three` has 3", model.correlate_trials(two, three));
    assert_refused("`x` is not a mean", model.correlate_trials(two, input(&model, "x", 1.0, 1.0)));

    let steady = model.trials("steady", [0.1; 3]);
    model.correlate_trials(steady, three).unwrap();
    assert_eq!(steady.measured(), Measured::new(0.1, 0.0));
    assert_eq!((steady + three).uncertainty(), three.uncertainty());
}

#[test]
fn a_line_needs_three_points_and_two_x() {
    let model = Model::new();
    assert_refused("at least 3 points", model.fit_line([1.0, 2.0], [1.0, 2.0]));
    assert_refused("the same x", model.fit_line([0.1; 3], [1.0, 2.0, 3.0]));
    assert_refused("3 of x and 4 of y", model.fit_line([1.0, 2.0, 3.0], [1.0; 4]));
    assert_refused("not a finite", model.fit_line([1.0, 2.0, 3.0], [1.0, f64::NAN, 3.0]));
    let level = model.fit_line([1.0, 2.0, 3.0], [0.1; 3]).unwrap();
    assert_eq!(level.at(9.0).measured(), Measured::new(0.1, 0.0));

    // By hand, the slope is 1.1 and the squared residuals add up to 0.7.
    let far = model
        .fit_line([0.0, 1.0, 2.0, 3.0].map(|x| 1e12 + x), [1.0, 3.0, 3.0, 14.0 / 3.0])
        .unwrap();
    let near = model.fit_line([0.0, 1.0, 2.0, 3.0], [1.0, 3.0, 3.0, 14.0 / 3.0]).unwrap();
    assert_close(far.slope().nominal().value(), 1.1);
    assert_close(far.slope().uncertainty().value(), (0.7_f64 / 2.0 / 5.0).sqrt());
    assert_close(far.at(1e12).uncertainty(), near.at(0.0).uncertainty());
}

#[test]
fn correlated_inputs_are_one_term_with_their_fewest_degrees_of_freedom() {
    let model = Model::new();
    let [a, b, c] = [4, 10, 6].map(|dof| model.input_with_dof("x", Measured::new(0.0, 1.0), dof));
    model.correlate(a, b, 0.0).unwrap();
    assert_close((a + b).degrees_of_freedom(), 4.0 / (1.0 / 4.0 + 1.0 / 10.0));
    model.correlate(a, b, 0.5).unwrap();
    assert_eq!((a + b).degrees_of_freedom(), 4.0);
    assert_eq!((a * 0.0 + b).degrees_of_freedom(), 10.0);
    assert_close((a + b + c).degrees_of_freedom(), 16.0 / (9.0 / 4.0 + 1.0 / 6.0));
    assert_eq!((a - a).degrees_of_freedom(), f64::INFINITY);
    assert_panics("above 0", || model.input_with_dof("x", Measured::new(0.0, 1.0), 0));
}

#[test]
fn two_models_do_not_mix() {
    let (first, second) = (Model::new(), Model::new());
    let (a, b) = (input(&first, "a", 1.0, 0.1), input(&second, "b", 1.0, 0.1));
    assert_panics("two different `Model`s", || a + b);
    assert_panics("two different `Model`s", || first.correlate(a, b, 0.5));
    assert_panics("two different `Model`s", || first.correlation(b, b));
    assert_panics("two different `Model`s", || first.budget(b));
}

#[test]
fn contributions_whose_squares_are_out_of_range_still_add() {
    let model = Model::new();
    for size in [1e-200, 1e200] {
        let sum = input(&model, "a", 0.0, 3.0 * size) + input(&model, "b", 0.0, 4.0 * size);
        assert_close(sum.uncertainty(), 5.0 * size);
    }
}
