//! The texts of compile errors. `TRYBUILD=overwrite cargo test --all-features compile_errors`
//! renews them, on the compiler that [`REFERENCE`] names.
//!
//! That compiler's output must equal the snapshots. Any other must give as many errors, with our own
//! first lines and notes.
//!
//! A file in `tests/ui` makes one mistake that the troubleshooting page quotes, unless its name
//! starts with `macro_`. Those in `tests/ui/variants` reach the same messages by other ways. For
//! those in `tests/ui/all_features` the compiler lists impls, and so depends on the features.

#[path = "compile_errors/messages.rs"]
mod messages;
#[path = "compile_errors/words.rs"]
mod words;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The compiler that wrote the snapshots. It had no source of the standard library to quote.
const REFERENCE: &str = "rustc 1.95.";

/// Holds the folder of cases, in the process that [`compiler_output`] starts.
const COPIES: &str = "UNITFUL_ERROR_CASES";

/// The folders whose cases the features of this build allow.
fn folders() -> Vec<&'static str> {
    let mut folders = vec!["tests/ui", "tests/ui/variants"];
    if cfg!(all(
        feature = "glam",
        feature = "nalgebra",
        feature = "ndarray",
        feature = "num-complex"
    )) {
        folders.extend(["tests/ui/all_features", "tests/ui/interop"]);
    }
    for (folder, is_on) in [
        ("tests/ui/pretty", true),
        ("tests/ui/state", cfg!(all(feature = "state", feature = "std"))),
        ("tests/ui/uncertainty", cfg!(all(feature = "uncertainty", feature = "std"))),
    ] {
        folders.extend((is_on && Path::new(folder).exists()).then_some(folder));
    }
    folders
}

#[test]
fn mistakes_get_their_messages() {
    if let Some(copies) = env::var_os(COPIES) {
        trybuild::TestCases::new().compile_fail(Path::new(&copies).join("*.rs"));
    } else if is_reference_compiler() {
        let cases = trybuild::TestCases::new();
        folders().iter().for_each(|folder| cases.compile_fail(format!("{folder}/*.rs")));
    } else {
        let cases: Vec<_> = folders().into_iter().flat_map(|folder| files(folder, "rs")).collect();
        let failures: Vec<_> = (cases.iter().zip(compiler_output(&cases)))
            .filter_map(|(case, found)| {
                let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap();
                let difference = words::difference(&snapshot, &found)?;
                Some(format!("{}: {difference}\n\n{found}", case.display()))
            })
            .collect();
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}

fn is_reference_compiler() -> bool {
    let ask = |question: &str| {
        let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
        String::from_utf8(Command::new(rustc).arg(question).output().unwrap().stdout).unwrap()
    };
    let source = Path::new(ask("--print=sysroot").trim()).join("lib/rustlib/src/rust/library");
    ask("--version").starts_with(REFERENCE) && !source.exists()
}

/// What the compiler says about each case. Trybuild gives that away only by writing snapshots, which
/// takes a variable in its environment, so a second process runs it on copies.
fn compiler_output(cases: &[PathBuf]) -> Vec<String> {
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("error_cases");
    let _ = fs::remove_dir_all(&copies);
    fs::create_dir_all(&copies).unwrap();
    let copy = |index: usize| copies.join(format!("case_{index}.rs"));
    for (index, case) in cases.iter().enumerate() {
        fs::copy(case, copy(index)).unwrap();
    }
    let run = (Command::new(env::current_exe().unwrap()).arg("mistakes_get_their_messages"))
        .env(COPIES, &copies)
        .env("TRYBUILD", "overwrite")
        .output()
        .unwrap();
    let found: Vec<_> = (0..cases.len())
        .map(|index| fs::read_to_string(copy(index).with_extension("stderr")).unwrap_or_default())
        .collect();
    // A case that compiles has no output, which its comparison reports.
    let has_built = found.iter().any(|output| !output.is_empty());
    assert!(has_built, "{}", String::from_utf8_lossy(&run.stderr));
    found
}

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    (files.map(|file| file.unwrap().path()))
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .collect()
}

/// The name and the first line of each error, for the snapshots of a single mistake in `folder`.
fn snapshots(folder: &str) -> Vec<(String, Vec<String>)> {
    let found: Vec<_> = (files(folder, "stderr").into_iter())
        .map(|path| {
            let errors = (fs::read_to_string(&path).unwrap().lines())
                .filter(|line| line.starts_with("error"))
                .map(|line| line.split_once(": ").unwrap().1.to_owned())
                .collect();
            (path.file_stem().unwrap().to_str().unwrap().to_owned(), errors)
        })
        .filter(|(name, _)| !name.starts_with("macro_"))
        .collect();
    assert!(!found.is_empty(), "no snapshots in {folder}");
    found
}

#[test]
fn one_mistake_gives_one_error_without_lists() {
    for (name, errors) in
        ["tests/ui", "tests/ui/variants", "tests/ui/state"].into_iter().flat_map(snapshots)
    {
        let [line] = errors.as_slice() else { panic!("{name} gives {} errors", errors.len()) };
        let shows_lists =
            ["typenum", "Pwr<", "NoFactors", "UInt"].iter().any(|word| line.contains(word));
        // For these two the compiler uses its own words.
        let is_reworded = !["affine_negation", "compare_number_on_left"].contains(&name.as_str());
        assert!(!(shows_lists && is_reworded), "{name}: {line}");
    }
}

#[test]
fn the_troubleshooting_page_quotes_each_error() {
    let page = include_str!("../../docs/troubleshooting.md");
    for (name, errors) in ["tests/ui", "tests/ui/all_features"].into_iter().flat_map(snapshots) {
        assert!(page.lines().any(|line| line == errors[0]), "{name}: {}", errors[0]);
    }
}

#[test]
fn the_troubleshooting_page_quotes_each_message_in_the_source() {
    let templates = messages::in_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    assert!(templates.len() > 100, "found only {} messages", templates.len());
    let missing: Vec<_> = templates.iter().filter(|it| !messages::is_quoted(it)).collect();
    assert!(missing.is_empty(), "docs/troubleshooting.md lacks {missing:#?}");
}

#[test]
fn the_troubleshooting_page_quotes_each_error_of_a_macro() {
    let is_of_macro =
        |path: &PathBuf| path.file_name().unwrap().to_str().unwrap().starts_with("macro_");
    let snapshots: String = (files("tests/ui", "stderr").into_iter().filter(is_of_macro))
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    let errors: Vec<_> =
        snapshots.lines().filter_map(|line| line.strip_prefix("error: ")).collect();
    assert!(!errors.is_empty());
    let missing: Vec<_> =
        errors.iter().filter(|error| !messages::is_quoted(&messages::template_of(error))).collect();
    assert!(missing.is_empty(), "docs/troubleshooting.md lacks {missing:#?}");
}
