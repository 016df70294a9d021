//! The links of the README and the guide lead somewhere, in the repository and in rustdoc.

use std::fs;
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const FOR_RUSTDOC: &str = "src/guide/links.md";

/// A Markdown file without its code blocks.
struct Page {
    path: PathBuf,
    lines: Vec<String>,
}

impl Page {
    fn read(path: impl AsRef<Path>) -> Self {
        let path = Path::new(ROOT).join(path);
        let text = fs::read_to_string(&path).unwrap();
        let prose = text.split("\n```").step_by(2).flat_map(str::lines);
        Self { lines: prose.map(String::from).collect(), path }
    }

    /// What stands between `open` and `close`, outside of code spans.
    fn between(&self, open: &str, close: char) -> Vec<String> {
        let text: String = self.lines.join(" ").split('`').step_by(2).collect();
        let starts = text.split(open).skip(1);
        starts.map(|rest| rest.split(close).next().unwrap().to_owned()).collect()
    }

    fn inline_targets(&self) -> Vec<String> {
        self.between("](", ')')
    }

    /// Each label that the page defines, with its target.
    fn definitions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.lines.iter().filter_map(|line| line.strip_prefix('[')?.split_once("]: "))
    }

    fn target_of(&self, label: &str) -> Option<&str> {
        self.definitions().find(|definition| definition.0 == label).map(|definition| definition.1)
    }

    fn has_anchor(&self, anchor: &str) -> bool {
        let headings = self.lines.iter().filter(|line| line.starts_with('#'));
        headings.map(|line| line.trim_start_matches(['#', ' ']).to_lowercase()).any(|heading| {
            let kept = heading.chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
            kept.collect::<String>().replace(' ', "-") == anchor
        })
    }

    fn reaches(&self, target: &str) -> bool {
        let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
        let path = if file.is_empty() { self.path.clone() } else { self.path.with_file_name(file) };
        path.exists() && (anchor.is_empty() || Self::read(path).has_anchor(anchor))
    }
}

fn guide() -> Vec<Page> {
    let entries = fs::read_dir(Path::new(ROOT).join("docs")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|end| end == "md")).map(Page::read).collect()
}

fn is_external(target: &str) -> bool {
    target.starts_with("https://")
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut faults = Vec::new();
    for page in guide().into_iter().chain([Page::read("README.md")]) {
        let name = page.path.display();
        let mut targets = page.inline_targets();
        targets.extend(page.definitions().map(|(_, target)| target.to_owned()));
        for target in targets {
            if target.contains("crate::") {
                faults.push(format!("{name}: only rustdoc can follow `{target}`; use a label"));
            } else if !is_external(&target) && !page.reaches(&target) {
                faults.push(format!("{name}: `{target}` leads nowhere"));
            }
        }
        for label in page.between("][", ']') {
            if page.target_of(&label).is_none() {
                faults.push(format!("{name}: define `[{label}]` at the foot of the page"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Rustdoc itself checks the paths of items, but neither files nor anchors.
#[test]
fn rustdoc_has_its_own_target_for_every_link_to_a_file() {
    let for_rustdoc = Page::read(FOR_RUSTDOC);
    let mut faults = Vec::new();
    for page in guide() {
        let name = page.path.display();
        for target in page.inline_targets() {
            if !is_external(&target) && !target.starts_with('#') {
                faults.push(format!("{name}: rustdoc cannot follow `{target}`; use a label"));
            }
        }
        for (label, target) in page.definitions().filter(|(_, target)| !is_external(target)) {
            let wanted = match target.split_once(".md") {
                Some((file, anchor)) => format!("crate::guide::{}{anchor}", file.replace('-', "_")),
                None => label.replacen("unitful::", "crate::", 1),
            };
            if for_rustdoc.target_of(label) != Some(&wanted) {
                faults.push(format!("{name}: add `[{label}]: {wanted}` to {FOR_RUSTDOC}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
