//! Replays the random models of `formulas.py`, and compares each result with that of GTC.
//! `bash .ci/gum` installs that package and runs this.
#![cfg(all(feature = "uncertainty", feature = "std"))]

use std::collections::BTreeSet;
use std::process::Command;

use unitful::generic::Function;
use unitful::prelude::*;
use unitful::uncertainty::{Measured, Model, Uncertain};

const FUNCTIONS: [(&str, Function); 23] = [
    ("sqrt", Function::Sqrt),
    ("cbrt", Function::Cbrt),
    ("powf", Function::Powf(1.7)),
    ("exp", Function::Exp),
    ("exp_m1", Function::ExpM1),
    ("exp2", Function::Exp2),
    ("exp10", Function::Exp10),
    ("ln", Function::Ln),
    ("ln_1p", Function::Ln1p),
    ("log2", Function::Log2),
    ("log10", Function::Log10),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
    ("asin", Function::Asin),
    ("acos", Function::Acos),
    ("atan", Function::Atan),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("tanh", Function::Tanh),
    ("asinh", Function::Asinh),
    ("acosh", Function::Acosh),
    ("atanh", Function::Atanh),
];

/// This knows nothing of uncertainty.
fn calculate<T: Real>(name: &str, operands: &[T]) -> T {
    match (name, operands) {
        ("neg", &[x]) => -x,
        ("abs", &[x]) => (u!("m") * x).abs().value(),
        ("powi", &[x]) => (u!("m") * x).powi::<-3>().value(),
        ("sin_of_degrees", &[x]) => (u!("°") * x).sin(),
        ("fahrenheit", &[x]) => (u!("°C") * x).value_in(u!("°F")),
        ("milliwatts", &[x]) => (u!("dBm") * x).value_in(u!("mW")),
        ("level", &[x]) => (u!("mW") * x).value_in(u!("dBm")),
        ("add", &[a, b]) => a + b,
        ("sub", &[a, b]) => a - b,
        ("mul", &[a, b]) => a * b,
        ("div", &[a, b]) => a / b,
        ("rem", &[a, b]) => a % b,
        ("hypot", &[a, b]) => a.real_hypot(b),
        ("atan2", &[a, b]) => a.real_atan2(b),
        ("meters_plus_feet", &[a, b]) => (u!("m") * a + u!("ft") * b).value_in(u!("m")),
        ("mul_add", &[a, b, c]) => a.real_mul_add(b, c),
        ("sum", terms) => terms.iter().copied().sum(),
        _ => operands[0].evaluate(FUNCTIONS.iter().find(|it| it.0 == name).expect(name).1),
    }
}

/// How many figures were compared, and the largest difference among them.
#[derive(Default)]
struct Score {
    count: usize,
    worst: f64,
}

impl Score {
    /// Differences are relative, except below `floor`, where terms have cancelled.
    fn compare(&mut self, found: f64, expected: f64, floor: f64, line: &str, model: &str) {
        let difference = (found - expected).abs() / expected.abs().max(floor);
        assert!(difference < 1e-9, "found {found}, not {expected}, for `{line}` of{model}");
        (self.count, self.worst) = (self.count + 1, self.worst.max(difference));
    }
}

fn replay<'t>(text: &'t str, score: &mut Score, used: &mut BTreeSet<&'t str>) {
    let model = Model::new();
    let mut values: Vec<Uncertain<'_>> = Vec::new();
    for line in text.trim().lines() {
        let (word, numbers) = line.split_once(' ').unwrap();
        let numbers: Vec<f64> = numbers.split(' ').map(|it| it.parse().unwrap()).collect();
        let at = |index: f64| values[index as usize];
        used.insert(word);
        match (word, numbers.as_slice()) {
            ("exact", &[x]) => values.push(x.into()),
            ("input", &[x, u, dof]) => {
                values.push(model.input_with_dof("", Measured::new(x, u), dof))
            }
            ("trials", samples) => values.push(model.trials("", samples)),
            ("correlate", &[a, b, r]) => model.correlate(at(a), at(b), r).unwrap(),
            ("correlate_trials", &[a, b]) => model.correlate_trials(at(a), at(b)).unwrap(),
            ("line", [x, points @ ..]) => {
                let (xs, ys) = points.split_at(points.len() / 2);
                let line = model.fit_line(xs, ys).unwrap();
                values.extend([line.slope().value(), line.at(x)]);
            }
            ("expect", &[index, x, u, dof]) => {
                score.compare(at(index).nominal(), x, 0.1, line, text);
                score.compare(at(index).uncertainty(), u, 1e-4, line, text);
                if u > 1e-6 {
                    score.compare(
                        at(index).degrees_of_freedom().recip(),
                        dof.recip(),
                        1e-4,
                        line,
                        text,
                    );
                }
            }
            ("expect_correlation", &[a, b, r]) => {
                score.compare(model.correlation(at(a), at(b)), r, 1.0, line, text);
            }
            (name, places) => {
                let operands: Vec<_> = places.iter().copied().map(at).collect();
                values.push(calculate(name, &operands));
            }
        }
    }
}

#[test]
#[ignore = "needs the Python package GTC; run `bash .ci/gum`"]
fn random_models_agree_with_gtc() {
    let python = std::env::var("UNITFUL_PYTHON").unwrap_or("python3".into());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/gum/formulas.py");
    let output = Command::new(python).arg(script).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let text = String::from_utf8(output.stdout).unwrap();
    let models: Vec<_> = text.split("model").skip(1).collect();
    let (mut score, mut used) = (Score::default(), BTreeSet::new());
    models.iter().for_each(|model| replay(model, &mut score, &mut used));

    assert!(models.len() >= 500 && FUNCTIONS.iter().all(|(name, _)| used.contains(name)));
    let Score { count, worst } = score;
    println!("{} models, {count} figures, largest relative difference {worst:.1e}", models.len());
}
