//! Times several ways to do one job side by side, for the benchmarks.
//!
//! A busy machine only ever adds time, and adds it in bursts. So the entrants take turns in many
//! short rounds, and each is credited with its best round. Compare figures within one run only.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// The least length of a turn: long beside the clock's cost, short beside a scheduler's slice.
const TURN: Duration = Duration::from_micros(200);
/// Rounds go on until both of these are reached.
const LEAST_ROUNDS: usize = 20;
const LEAST_TIME: Duration = Duration::from_millis(750);

/// One job, and the ways to do it.
///
/// ```text
/// Comparison::new("sum")
///     .with("bare", || bare_sum(black_box(&numbers)))
///     .with("unitful", || unitful_sum(black_box(&lengths)))
///     .run();
/// ```
pub struct Comparison<'a> {
    job: String,
    entrants: Vec<Entrant<'a>>,
}

struct Entrant<'a> {
    name: &'static str,
    /// Does the job so many times. The loop is inside the box, so that no call is indirect.
    repeat: Box<dyn FnMut(u32) -> Duration + 'a>,
    calls_per_turn: u32,
    best_seconds_per_call: f64,
}

impl<'a> Comparison<'a> {
    /// Starts a comparison with no entrants.
    pub fn new(job: impl Into<String>) -> Self {
        Self { job: job.into(), entrants: Vec::new() }
    }

    /// Adds an entrant; the first is the baseline. `work` must pass its inputs through
    /// `black_box`. Its result is kept from the optimizer here, and dropped inside the timing.
    pub fn with<R>(mut self, name: &'static str, mut work: impl FnMut() -> R + 'a) -> Self {
        let repeat = Box::new(move |calls| {
            let start = Instant::now();
            for _ in 0..calls {
                black_box(work());
            }
            start.elapsed()
        });
        self.entrants.push(Entrant {
            name,
            repeat,
            calls_per_turn: 1,
            best_seconds_per_call: f64::INFINITY,
        });
        self
    }

    /// Prints one line, with each entrant's time for a call and its ratio to the baseline.
    ///
    /// Words after `--` on the command line select the jobs whose names contain one of them.
    pub fn run(mut self) {
        if !is_selected(&self.job) {
            return;
        }
        self.entrants.iter_mut().for_each(Entrant::calibrate);
        let count = self.entrants.len();
        let start = Instant::now();
        let mut round = 0;
        while round < LEAST_ROUNDS || start.elapsed() < LEAST_TIME {
            // The order rotates, so that nobody always goes first.
            for place in 0..count {
                self.entrants[(round + place) % count].take_turn();
            }
            round += 1;
        }
        self.print();
    }

    fn print(&self) {
        print!("{:<24}", self.job);
        for Entrant { name, best_seconds_per_call: best, .. } in &self.entrants {
            let ratio = best / self.entrants[0].best_seconds_per_call;
            print!(" | {name} {} {ratio:>6.3}x", readable(*best));
        }
        println!();
    }
}

impl Entrant<'_> {
    /// Finds how many calls fill a turn. The shortest of three tries sees past an interruption.
    fn calibrate(&mut self) {
        while (0..3).any(|_| (self.repeat)(self.calls_per_turn) < TURN) {
            self.calls_per_turn *= 2;
        }
    }

    fn take_turn(&mut self) {
        let elapsed = (self.repeat)(self.calls_per_turn);
        let per_call = elapsed.as_secs_f64() / f64::from(self.calls_per_turn);
        self.best_seconds_per_call = self.best_seconds_per_call.min(per_call);
    }
}

fn is_selected(job: &str) -> bool {
    // Cargo adds `--bench` of its own accord.
    let words: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    words.is_empty() || words.iter().any(|word| job.contains(word))
}

fn readable(seconds: f64) -> String {
    let (scale, unit) = match seconds {
        ..1e-6 => (1e9, "ns"),
        ..1e-3 => (1e6, "μs"),
        _ => (1e3, "ms"),
    };
    format!("{:>6.1} {unit}", seconds * scale)
}
