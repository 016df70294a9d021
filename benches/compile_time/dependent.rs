//! Small crates that depend on one library, and what it costs to compile them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use wait4::Wait4;

/// The CPU time and the peak memory of cargo with all its children.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub mebibytes: f64,
}

/// A crate under `target/tmp`.
pub struct Dependent {
    pub name: &'static str,
    folder: PathBuf,
}

impl Dependent {
    /// Writes the crate `name` with these lines in `[dependencies]`, and downloads them.
    pub fn new(name: &'static str, dependencies: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile-time").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[workspace]\n[package]\nname = \"dependent\"\nedition = \"2024\"\n[dependencies]\n{dependencies}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let dependent = Self { name, folder };
        dependent.write("");
        dependent.cargo("fetch", false);
        dependent
    }

    /// A debug build of the empty crate from nothing. Incremental compilation applies only to a
    /// path dependency, so it counts against unitful alone.
    pub fn clean_build(&self, incremental: bool) -> Cost {
        self.write("");
        self.cargo("clean", false);
        self.cargo("build", incremental)
    }

    /// `cargo check` of `source`, with the dependencies already checked. It is not incremental,
    /// because that would replay the last round.
    pub fn check(&self, source: &str) -> Cost {
        self.write("");
        self.cargo("check", false);
        self.write(source);
        self.cargo("check", false)
    }

    fn write(&self, source: &str) {
        fs::write(self.folder.join("src/lib.rs"), source).unwrap();
    }

    fn cargo(&self, command: &str, incremental: bool) -> Cost {
        let usage = Command::new(env!("CARGO"))
            .args([command, "--quiet"])
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.folder.join("target"))
            .env("CARGO_INCREMENTAL", if incremental { "1" } else { "0" })
            // A compiler cache would skip the work, or do it in a process that is not counted.
            .env("RUSTC_WRAPPER", "")
            .spawn()
            .and_then(Wait4::wait4)
            .unwrap();
        assert!(usage.status.success(), "`cargo {command}` failed for {}", self.name);
        Cost {
            seconds: (usage.rusage.utime + usage.rusage.stime).as_secs_f64(),
            mebibytes: usage.rusage.maxrss as f64 / f64::from(1 << 20),
        }
    }
}
