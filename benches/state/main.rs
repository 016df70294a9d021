//! A Kalman filter on states beside the same filter on nalgebra's bare matrices:
//! `cargo bench -p unitful-benches --bench state`.
//!
//! Name `instructions` or `checking` after `--` to run only that part. The first needs valgrind.

mod checking;
mod filters;

use std::env;
use std::process::Command;

/// The two numbers of steps that are counted. Their difference leaves out the start of the program.
const STEPS: [u32; 2] = [100, 1100];

fn main() {
    // Cargo adds `--bench` of its own accord.
    let words: Vec<_> = env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    if let ["run", filter, side, steps] = words[..] {
        let filter = &filters::ALL[filter.parse::<usize>().unwrap()];
        filter.sides[side.parse::<usize>().unwrap()](steps.parse().unwrap());
        return;
    }
    if words.is_empty() || words.contains(&"instructions") {
        compare_instructions();
    }
    if words.is_empty() || words.contains(&"checking") {
        checking::compare();
    }
}

fn compare_instructions() {
    println!("Instructions for one predict and update");
    for (index, filter) in filters::ALL.iter().enumerate() {
        let [bare, typed] = filter.sides.map(|run| run(STEPS[0]));
        assert!((bare - typed).abs() < 1e-4 * bare.abs(), "{}: {bare}, {typed}", filter.name);

        let [bare, typed] = [0, 1].map(|side| {
            let [few, many] = STEPS.map(|steps| instructions(index, side, steps));
            (many - few) / f64::from(STEPS[1] - STEPS[0])
        });
        let ratio = typed / bare;
        println!("{:<32} | bare {bare:6.0} | unitful {typed:6.0} | {ratio:.3}x", filter.name);
    }
}

/// Runs this program again under valgrind.
fn instructions(filter: usize, side: usize, steps: u32) -> f64 {
    let output = Command::new("valgrind")
        .arg("--tool=callgrind")
        .arg(concat!("--callgrind-out-file=", env!("CARGO_TARGET_TMPDIR"), "/state.callgrind"))
        .arg(env::current_exe().unwrap())
        .args(["run", &filter.to_string(), &side.to_string(), &steps.to_string()])
        .output()
        .expect("valgrind must be installed");
    let report = String::from_utf8_lossy(&output.stderr);
    let count = report.split_once("Collected :").and_then(|(_, rest)| rest.lines().next());
    count.unwrap_or_else(|| panic!("{report}")).trim().parse().unwrap()
}
