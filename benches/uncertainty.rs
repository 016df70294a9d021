//! Propagating uncertainty, beside the Python packages `uncertainties` and GTC: `bash .ci/gum bench`.
//!
//! Each job makes its inputs, calculates, and asks for the uncertainty of the result. The sides take
//! turns, and each is credited with its best turn. Without `UNITFUL_PYTHON`, only this side runs.

use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use unitful::prelude::*;
use unitful::uncertainty::{Measured, Model, Uncertain};

/// Ten operations on four inputs.
fn formula() -> f64 {
    let model = Model::new();
    let input =
        |name, value, uncertainty| model.input(name, black_box(Measured::new(value, uncertainty)));
    let (v, i) = (u!("V") * input("v", 5.0, 0.003), u!("A") * input("i", 0.02, 1e-5));
    let (phi, r) = (u!("rad") * input("phi", 1.04, 7e-4), u!("Ω") * input("r", 10.0, 0.1));
    let z = (v / i).to(u!("Ω"));
    let (real, imaginary) = (z * phi.cos() - r, z * phi.sin());
    (real * real + imaginary * imaginary).sqrt().uncertainty().value()
}

fn length(model: &Model, index: usize) -> Qty<u!("m"), Uncertain<'_>> {
    model.input("x", black_box((1.0 + index as f64) * u!("m")).plus_minus(0.5 * u!("m")))
}

fn sum(count: usize) -> f64 {
    let model = Model::new();
    let inputs: Vec<_> = (0..count).map(|index| length(&model, index)).collect();
    inputs.into_iter().sum::<Qty<u!("m"), _>>().uncertainty().value()
}

/// Many results from one model, each with two correlated inputs of its own and one that all share.
fn separate_results(count: usize) -> f64 {
    let model = Model::new();
    let shared = length(&model, 0);
    let result = |index| {
        let (a, b) = (length(&model, index), length(&model, index));
        model.correlate(a, b, 0.5).unwrap();
        (a * b / shared).uncertainty().value()
    };
    (0..count).map(result).sum()
}

/// The seconds for one of so many calls, and the last result.
fn time(calls: u32, job: impl Fn() -> f64) -> (f64, f64) {
    let start = Instant::now();
    let result = (0..calls).fold(0.0, |_, _| black_box(job()));
    (start.elapsed().as_secs_f64() / f64::from(calls), result)
}

fn beside_python(python: &str) {
    let mut command = Command::new(python);
    command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/uncertainty.py"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    let ten: fn() -> f64 = formula;
    for (job, ours, calls, rounds) in [("formula", ten, 2000, 100), ("sum", || sum(100_000), 1, 7)]
    {
        let mut best = [f64::INFINITY; 3];
        for _ in 0..rounds {
            let (seconds, result) = time(calls, ours);
            best[0] = best[0].min(seconds);
            for (best, package) in best[1..].iter_mut().zip(["uncertainties", "GTC"]) {
                writeln!(child.stdin.as_mut().unwrap(), "{job} {package}").unwrap();
                let answer = answers.next().unwrap().unwrap();
                let answer: Vec<f64> = answer.split(' ').map(|it| it.parse().unwrap()).collect();
                assert!((answer[1] / result - 1.0).abs() < 1e-9, "{package} disagrees on {job}");
                *best = best.min(answer[0]);
            }
        }
        let [ours, first, second] = best.map(|seconds| seconds * 1e6);
        println!(
            "{job:8} | unitful {ours:9.2} μs | uncertainties {first:9.1} μs | GTC {second:9.1} μs \
             | {:.0} times as fast as the faster",
            first.min(second) / ours
        );
    }
    child.wait().unwrap();
}

/// The most memory that this process has had, on Linux.
fn peak_bytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().strip_suffix(" kB")?.parse::<f64>().ok()? * 1024.0)
}

/// Prints the memory that a million operations add, and then a million inputs. All of it stays in
/// use, so each rise of the peak is theirs.
fn memory() -> Option<()> {
    const COUNT: usize = 1_000_000;
    let (model, start) = (Model::new(), peak_bytes()?);
    let step = length(&model, 0);
    black_box((0..COUNT).fold(length(&model, 1), |total, _| total + step).uncertainty());
    let middle = peak_bytes()?;
    for index in 0..COUNT {
        black_box(length(&model, index));
    }
    let [operation, input] = [middle - start, peak_bytes()? - middle].map(|it| it / COUNT as f64);
    println!("memory   | {operation:.1} bytes for an operation | {input:.1} bytes for an input");
    Some(())
}

fn main() {
    memory();
    let by_size: fn(usize) -> f64 = sum;
    for (name, job, counts) in [
        ("input of a sum", by_size, [10_000, 100_000, 1_000_000]),
        ("separate result", separate_results, [1_000, 10_000, 100_000]),
    ] {
        for count in counts {
            let best = (0..9).map(|_| time(1, || job(count)).0).fold(f64::INFINITY, f64::min);
            println!("{count:8} | {:6.1} ns for each {name}", best / count as f64 * 1e9);
        }
    }
    if let Ok(python) = env::var("UNITFUL_PYTHON") {
        beside_python(&python);
    }
}
