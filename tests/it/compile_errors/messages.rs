//! Finding the library's messages in its source, and on the troubleshooting page.
//!
//! A template is a first line in which `{Name}` stands for any text.

use std::fs;
use std::path::Path;

const PAGE: &str = include_str!("../../../docs/troubleshooting.md");

/// The templates of each `on_unimplemented` and each `refusal!` under `folder`.
pub fn in_folder(folder: &Path) -> Vec<String> {
    let mut templates = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            templates.extend(in_folder(&path));
            continue;
        }
        let source = fs::read_to_string(path).unwrap();
        for start in ["on_unimplemented(", "refusal!("] {
            // The definition of `refusal!` has both, with a `$` in place of the text.
            let starts = source.split(start).skip(1).filter_map(|rest| rest.split_once('"'));
            templates.extend(starts.filter(|(before, _)| !before.contains('$')).map(literal));
        }
    }
    templates
}

/// The string that starts after its opening quote.
fn literal((_, rest): (&str, &str)) -> String {
    let rest = rest.replace("\\\"", "\0");
    rest.split('"').next().unwrap().replace('\0', "\"")
}

/// The cause in a macro's error, with any text in place of what it quotes.
pub fn template_of(error: &str) -> String {
    let cause = error.split("; ").next().unwrap();
    let parts = cause.split(['`', '"']).step_by(2).collect::<Vec<_>>();
    parts.join("{quoted}")
}

/// Whether a line of the page fits the template.
pub fn is_quoted(template: &str) -> bool {
    let words: Vec<_> = template.split(['{', '}']).step_by(2).collect();
    let fits = |line: &str| {
        let (last, others) = words.split_last().unwrap();
        let Some((first, middle)) = others.split_first() else { return line == *last };
        let rest = line.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
        middle.iter().fold(rest, |rest, word| Some(rest?.split_once(word)?.1)).is_some()
    };
    PAGE.lines().any(fits)
}

#[test]
fn a_template_fits_only_its_own_words() {
    assert!(is_quoted("cannot add `{Self}` and `{Right}`: their dimensions differ"));
    assert!(!is_quoted("cannot add `{Self}` to `{Right}`: their dimensions differ"));
    assert!(!is_quoted("cannot add"));
}
