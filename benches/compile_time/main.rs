//! Compile time against uom, dimensioned and quantity:
//!
//! ```text
//! cargo bench -p unitful-benches --bench compile_time -- [--rounds=N] [PART...]
//! ```
//!
//! It writes a small crate for each library under `target/tmp`, and measures the CPU time and the
//! peak memory of cargo with all its children. The libraries take turns, and each figure is the best
//! of five rounds. [`PARTS`] has the names of the parts; without one, all of them run.

mod dependent;
mod source;

use std::env;

use dependent::{Cost, Dependent};
use source::{Chain, Library, Style};

/// Measures and prints one part.
type Part = fn(Rounds);

const PARTS: [(&str, Part); 9] = [
    ("clean", clean),
    ("serde", beside_serde),
    ("path", path),
    ("model", |rounds| functions(rounds, Style::Model, "functions of a model, on aliases")),
    ("lines", |rounds| functions(rounds, Style::OneLine, "one-line functions")),
    ("check", |rounds| functions(rounds, Style::Steps, "functions of several steps")),
    ("integers", integers),
    ("scale", scale),
    ("chains", chains),
];

/// The libraries for which `source` writes programs.
const LIBRARIES: [Library; 3] = [Library::Unitful, Library::Uom, Library::Dimensioned];

/// How often each case is measured.
#[derive(Clone, Copy)]
struct Rounds(usize);

impl Rounds {
    /// The lowest cost of each case.
    fn best<Case, const N: usize>(
        self,
        cases: &[Case; N],
        measure: impl Fn(&Case) -> Cost,
    ) -> [Cost; N] {
        let mut best = cases.each_ref().map(&measure);
        for _ in 1..self.0 {
            for (best, cost) in best.iter_mut().zip(cases.each_ref().map(&measure)) {
                best.seconds = best.seconds.min(cost.seconds);
                best.mebibytes = best.mebibytes.min(cost.mebibytes);
            }
        }
        best
    }
}

fn dependent(library: Library) -> Dependent {
    Dependent::new(library.name(), &library.dependency())
}

/// Prints a row for each library. The first three are those of [`LIBRARIES`].
fn report(title: &str, names: &[&str], costs: &[Cost]) {
    let (uom, dimensioned) = (costs[1], costs[2]);
    println!("{title}");
    for (name, Cost { seconds, mebibytes }) in names.iter().zip(costs) {
        println!(
            "  {name:<12}{seconds:>6.2} s  {:.2} of uom  {:.2} of dimensioned  {mebibytes:>5.0} MiB  {:.2} of uom",
            seconds / uom.seconds,
            seconds / dimensioned.seconds,
            mebibytes / uom.mebibytes,
        );
    }
}

fn clean(rounds: Rounds) {
    let [unitful, uom, dimensioned] = LIBRARIES.map(dependent);
    let dependents = [unitful, uom, dimensioned, Dependent::new("quantity", "quantity = \"0.16\"")];
    let costs = rounds.best(&dependents, |dependent| dependent.clean_build(false));
    report("Clean debug build of an empty dependent crate", &dependents.map(|it| it.name), &costs);
}

/// Most programs build `syn` and `quote` anyway.
fn beside_serde(rounds: Rounds) {
    const SERDE: &str = "serde = { version = \"1\", features = [\"derive\"] }";
    let with = |name, library: Library| {
        Dependent::new(name, &format!("{SERDE}\n{}", library.dependency()))
    };
    let dependents = [
        Dependent::new("serde", SERDE),
        with("serde-unitful", Library::Unitful),
        with("serde-uom", Library::Uom),
    ];
    let costs = rounds.best(&dependents, |dependent| dependent.clean_build(false));
    let [serde, unitful, uom] = costs.map(|cost| cost.seconds);
    println!(
        "Clean debug build of a crate that has `serde_derive`, which alone takes {serde:.2} s"
    );
    for (name, seconds) in [("unitful", unitful), ("uom", uom)] {
        println!(
            "  {name:<12}{seconds:>6.2} s  {:.2} of uom  adds {:.2} of what uom adds",
            seconds / uom,
            (seconds - serde) / (uom - serde),
        );
    }
}

fn path(rounds: Rounds) {
    let costs = rounds.best(&LIBRARIES.map(dependent), |dependent| dependent.clean_build(true));
    let title = "Clean debug build, with unitful compiled incrementally as a path dependency is";
    report(title, &LIBRARIES.map(Library::name), &costs);
}

fn functions(rounds: Rounds, style: Style, what: &str) {
    let cases = LIBRARIES.map(|library| (dependent(library), library.functions(style, 2_000)));
    let costs = rounds.best(&cases, |(dependent, source)| dependent.check(source));
    report(&format!("`cargo check` of 2,000 {what}"), &LIBRARIES.map(Library::name), &costs);
}

fn integers(rounds: Rounds) {
    const COUNT: usize = 500;
    let unitful = dependent(Library::Unitful);
    println!("`cargo check` of one conversion of an `i64`, beyond that of an `f64`");
    for (from, to) in [("m", "cm"), ("km/hr", "m/s"), ("psi", "Pa"), ("hp", "kW"), ("eV", "J")] {
        let sources = ["f64", "i64"].map(|number| source::conversions(number, from, to, COUNT));
        let [float, integer] = rounds.best(&sources, |source| unitful.check(source));
        let each = (integer.seconds - float.seconds) / COUNT as f64;
        println!("  {:<14}{:>5.2} ms", format!("{from} to {to}"), 1e3 * each);
    }
}

fn scale(rounds: Rounds) {
    let unitful = dependent(Library::Unitful);
    let sources = [2_000, 20_000].map(|count| Library::Unitful.functions(Style::Steps, count));
    let [few, many] = rounds.best(&sources, |source| unitful.check(source));
    println!(
        "`cargo check` of 20,000 functions\n  unitful     {:>6.2} s  {:.1} times 2,000 functions",
        many.seconds,
        many.seconds / few.seconds,
    );
}

fn chains(rounds: Rounds) {
    let unitful = dependent(Library::Unitful);
    println!("`cargo check` of 20 and of 200 units, each defined from the last");
    for (name, chain) in [("multiples", Chain::Multiples), ("a system", Chain::System)] {
        let sources = [20, 200].map(|length| source::chain(chain, length));
        let [short, long] = rounds.best(&sources, |source| unitful.check(source));
        println!(
            "  {name:<12}{:>6.2} s {:>6.2} s  {:.1} times as long  {:>5.0} MiB",
            short.seconds,
            long.seconds,
            long.seconds / short.seconds,
            long.mebibytes,
        );
    }
}

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let rounds = arguments.iter().find_map(|argument| argument.strip_prefix("--rounds="));
    let rounds = Rounds(rounds.map_or(5, |count| count.parse().expect("a number of rounds")));

    let names = PARTS.map(|(name, _)| name);
    let wanted: Vec<&str> =
        arguments.iter().map(String::as_str).filter(|word| !word.starts_with('-')).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(name)) {
        panic!("there is no part `{unknown}`; choose from {names:?}");
    }
    for (name, part) in PARTS {
        if wanted.is_empty() || wanted.contains(&name) {
            part(rounds);
        }
    }
}
