//! The CPU time of `cargo check` for the two programs in `checked`, which hold one filter of 15 states.
//!
//! The programs take turns, and each figure is the best of several. An empty program shows what cargo
//! and the start of the compiler cost.

use std::fs;
use std::path::Path;
use std::process::Command;

use wait4::Wait4;

const ROUNDS: usize = 7;

const PROGRAMS: [&str; 3] =
    ["fn main() {}", include_str!("checked/bare.rs"), include_str!("checked/typed.rs")];

pub fn compare() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("state-checking");
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[workspace]\n[package]\nname = \"filter\"\nedition = \"2024\"\n[dependencies]\n\
         nalgebra = {{ version = \"0.35\", default-features = false }}\n\
         unitful = {{ path = {:?}, features = [\"state\"] }}\n",
        Path::new(env!("CARGO_MANIFEST_DIR")).join(".."),
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();

    let mut best = [f64::INFINITY; PROGRAMS.len()];
    for _ in 0..ROUNDS {
        for (program, best) in PROGRAMS.iter().zip(&mut best) {
            fs::write(folder.join("src/main.rs"), program).unwrap();
            *best = best.min(seconds_to_check(&folder));
        }
    }

    let [empty, bare, typed] = best.map(|seconds| seconds * 1e3);
    println!(
        "Checking a filter | empty {empty:.0} ms | bare {bare:.0} ms | unitful {typed:.0} ms | \
         {:.2}x, or {:.2}x beyond the empty program",
        typed / bare,
        (typed - empty) / (bare - empty),
    );
}

fn seconds_to_check(folder: &Path) -> f64 {
    let usage = Command::new(env!("CARGO"))
        .args(["check", "--quiet"])
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", folder.join("target"))
        .env("CARGO_INCREMENTAL", "0")
        .spawn()
        .and_then(Wait4::wait4)
        .unwrap();
    assert!(usage.status.success(), "`cargo check` failed");
    (usage.rusage.utime + usage.rusage.stime).as_secs_f64()
}
