//! Compile time against uom and dimensioned: `cargo bench -p unitful-benches --bench compile_time`.
//!
//! It writes a small crate for each library under `target/tmp`, and measures the CPU time and the
//! peak memory of cargo with all its children. The libraries take turns, and each figure is the
//! best of five. Name `clean`, `path`, `model`, `lines`, `check`, `integers` or `scale` after `--` to
//! run only that part.

mod source;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use source::{Library, Style};
use wait4::Wait4;

const ROUNDS: usize = 5;

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    mebibytes: f64,
}

/// A crate that depends on one library.
struct Dependent {
    library: Library,
    folder: PathBuf,
}

impl Dependent {
    fn new(library: Library) -> Self {
        let folder =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile-time").join(library.name());
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[workspace]\n[package]\nname = \"dependent\"\nedition = \"2024\"\n[dependencies]\n{}\n",
            library.dependency(),
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let dependent = Self { library, folder };
        dependent.write("");
        dependent.cargo("fetch");
        dependent
    }

    fn write(&self, source: &str) {
        fs::write(self.folder.join("src/lib.rs"), source).unwrap();
    }

    // Incremental compilation would replay the last round of a check. In a clean build it applies
    // only to a path dependency, so it would count against one library alone.
    fn cargo(&self, command: &str) -> Cost {
        self.cargo_with(command, false)
    }

    fn cargo_with(&self, command: &str, incremental: bool) -> Cost {
        let usage = Command::new(env!("CARGO"))
            .args([command, "--quiet"])
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.folder.join("target"))
            .env("CARGO_INCREMENTAL", if incremental { "1" } else { "0" })
            .spawn()
            .and_then(Wait4::wait4)
            .unwrap();
        assert!(usage.status.success(), "`cargo {command}` failed for {}", self.library.name());
        Cost {
            seconds: (usage.rusage.utime + usage.rusage.stime).as_secs_f64(),
            mebibytes: usage.rusage.maxrss as f64 / f64::from(1 << 20),
        }
    }

    fn clean_build(&self, incremental: bool) -> Cost {
        self.write("");
        self.cargo("clean");
        self.cargo_with("build", incremental)
    }

    fn check(&self, source: &str) -> Cost {
        self.write("");
        self.cargo("check");
        self.write(source);
        self.cargo("check")
    }
}

/// The lowest cost of each case over the rounds.
fn best<Case, const N: usize>(cases: &[Case; N], measure: impl Fn(&Case) -> Cost) -> [Cost; N] {
    let mut best = cases.each_ref().map(&measure);
    for _ in 1..ROUNDS {
        for (best, cost) in best.iter_mut().zip(cases.each_ref().map(&measure)) {
            best.seconds = best.seconds.min(cost.seconds);
            best.mebibytes = best.mebibytes.min(cost.mebibytes);
        }
    }
    best
}

fn compare(title: &str, dependents: &[Dependent; 3], measure: impl Fn(&Dependent) -> Cost) {
    let costs @ [_, uom, dimensioned] = best(dependents, measure);
    println!("{title}");
    for (dependent, Cost { seconds, mebibytes }) in dependents.iter().zip(costs) {
        println!(
            "  {:<12}{seconds:>6.2} s  {:.2} of uom  {:.2} of dimensioned  {mebibytes:>5.0} MiB  {:.2} of uom",
            dependent.library.name(),
            seconds / uom.seconds,
            seconds / dimensioned.seconds,
            mebibytes / uom.mebibytes,
        );
    }
}

fn main() {
    let parts: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let wanted = |part: &str| parts.is_empty() || parts.iter().any(|word| word == part);
    let dependents = [Library::Unitful, Library::Uom, Library::Dimensioned].map(Dependent::new);

    if wanted("clean") {
        compare("Clean debug build of an empty dependent crate", &dependents, |dependent| {
            dependent.clean_build(false)
        });
    }
    if wanted("path") {
        let title =
            "Clean debug build, with unitful compiled incrementally as a path dependency is";
        compare(title, &dependents, |dependent| dependent.clean_build(true));
    }
    for (part, style, title) in [
        ("model", Style::Model, "`cargo check` of 2,000 functions of a model, on aliases"),
        ("lines", Style::OneLine, "`cargo check` of 2,000 one-line functions"),
        ("check", Style::Steps, "`cargo check` of 2,000 functions of several steps"),
    ] {
        if wanted(part) {
            compare(title, &dependents, |dependent| {
                dependent.check(&dependent.library.functions(style, 2_000))
            });
        }
    }
    if wanted("integers") {
        const COUNT: usize = 500;
        println!("`cargo check` of one conversion of an `i64`, beyond that of an `f64`");
        for (from, to) in [("m", "cm"), ("km/hr", "m/s"), ("psi", "Pa"), ("hp", "kW"), ("eV", "J")]
        {
            let sources = ["f64", "i64"].map(|number| source::conversions(number, from, to, COUNT));
            let [float, integer] = best(&sources, |source| dependents[0].check(source));
            let each = (integer.seconds - float.seconds) / COUNT as f64;
            println!("  {:<14}{:>5.2} ms", format!("{from} to {to}"), 1e3 * each);
        }
    }
    if wanted("scale") {
        let sources = [2_000, 20_000].map(|count| Library::Unitful.functions(Style::Steps, count));
        let [few, many] = best(&sources, |source| dependents[0].check(source));
        println!(
            "`cargo check` of 20,000 functions\n  unitful     {:>6.2} s  {:.1} times 2,000 functions",
            many.seconds,
            many.seconds / few.seconds,
        );
    }
}
