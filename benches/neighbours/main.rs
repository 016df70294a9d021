//! Counts the instructions of work with other crates' types, with units and on bare values.
//!
//! ```text
//! cargo bench -p unitful-benches --bench neighbours
//! ```
//!
//! It needs valgrind, under which it runs itself once for each side of each job. The aim is a ratio of
//! at most 1.05. Words after `--` select the jobs whose names contain one of them.

mod jobs;

use std::env;
use std::hint::black_box;
use std::process::Command;

const LENGTH: usize = 10_000;
const LIMIT: f64 = 1.05;

/// One piece of work, done in two ways. Each gives its results as text, which must be the same.
struct Job {
    name: &'static str,
    sides: [fn() -> String; 2],
}

/// Applies `work` to each input. Only the instructions inside this function are counted.
#[inline(never)]
fn counted<In: Copy, Out>(inputs: &[In], outputs: &mut [Out], work: impl Fn(In) -> Out) {
    for (input, output) in inputs.iter().zip(outputs) {
        *output = work(*input);
    }
}

/// Runs one side of a job, on the inputs that `make` gives for seeded random numbers.
fn run<In: Copy, Out: Copy>(make: impl Fn(u32) -> In, work: impl Fn(In) -> Out + Copy) -> Vec<Out> {
    let mut rng = fastrand::Rng::with_seed(1);
    let inputs: Vec<_> = (0..LENGTH).map(|_| make(rng.u32(..3_600_000))).collect();
    let mut outputs = vec![work(inputs[0]); LENGTH];
    counted(black_box(&inputs), black_box(&mut outputs), work);
    outputs
}

/// The instructions for one input, on one side of a job.
fn instructions(job: usize, side: usize) -> f64 {
    let program = env::current_exe().unwrap();
    let profile = program.with_extension("callgrind");
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*neighbours::counted*"])
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(program)
        .args(["--side", &job.to_string(), &side.to_string()])
        .output()
        .expect("this benchmark needs valgrind");
    let report = String::from_utf8_lossy(&output.stderr);
    let total = report.split_once("Collected :").and_then(|it| it.1.split_whitespace().next());
    let total: f64 = total.expect(&report).parse().unwrap();
    assert!(output.status.success() && total > 0.0, "{report}");
    total / LENGTH as f64
}

fn main() {
    let (jobs, arguments) = (jobs::all(), Vec::from_iter(env::args().skip(1)));
    if let ["--side", job, side] = Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        black_box(jobs[job.parse::<usize>().unwrap()].sides[side.parse::<usize>().unwrap()]());
        return;
    }
    // Cargo adds `--bench` of its own accord.
    let words: Vec<_> = arguments.iter().filter(|word| !word.starts_with("--")).collect();
    for (index, Job { name, sides }) in jobs.iter().enumerate() {
        if !words.is_empty() && !words.iter().any(|word| name.contains(*word)) {
            continue;
        }
        assert!(sides[0]() == sides[1](), "the two sides of `{name}` give different results");
        let [bare, with_units] = [0, 1].map(|side| instructions(index, side));
        let ratio = with_units / bare;
        let verdict = if ratio > LIMIT { "  over the limit" } else { "" };
        println!(
            "{name:<36} | bare {bare:>6.1} | unitful {with_units:>6.1} {ratio:>6.3}x{verdict}"
        );
    }
}
