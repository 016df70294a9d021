//! The texts of compile errors. `TRYBUILD=overwrite cargo test --all-features compile_errors`
//! renews them.
//!
//! A file in `tests/ui` makes one mistake that the troubleshooting page quotes, unless its name
//! starts with `macro_`. Those in `tests/ui/variants` reach the same messages by other ways. For
//! those in `tests/ui/all_features` the compiler lists impls, and so depends on the features.

use std::fs;
use std::path::Path;

#[test]
fn mistakes_get_their_messages() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    cases.compile_fail("tests/ui/variants/*.rs");
    if cfg!(all(feature = "nalgebra", feature = "ndarray", feature = "num-complex")) {
        cases.compile_fail("tests/ui/all_features/*.rs");
    }
    if cfg!(all(feature = "nalgebra", feature = "ndarray", feature = "num-complex")) {
        cases.compile_fail("tests/ui/interop/*.rs");
    }
}

/// The name and the first line of each error, for the snapshots of a single mistake in `folder`.
fn snapshots(folder: &str) -> Vec<(String, Vec<String>)> {
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let found: Vec<_> = (files.map(|file| file.unwrap().path()))
        .filter(|path| path.extension().is_some_and(|extension| extension == "stderr"))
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
    for (name, errors) in ["tests/ui", "tests/ui/variants"].into_iter().flat_map(snapshots) {
        let [line] = errors.as_slice() else { panic!("{name} gives {} errors", errors.len()) };
        let shows_lists =
            ["typenum", "TArr", "ATerm", "UInt"].iter().any(|word| line.contains(word));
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
