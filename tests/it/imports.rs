//! The shape of the source: no two files import each other, and a module uses only those above it.
//!
//! A file imports another if one of its paths leads to an item that the other defines, through any
//! re-exports. A re-export is no import by itself, and unit tests do not count.

mod scan;

use std::collections::BTreeSet;
use std::path::Path;

use scan::Crate;

/// The modules of `unitful`, from the top down. A module may use its own row and those above it.
const ORDER: &[&str] = &[
    "list operation sealed macros",
    "describe factor number",
    "dimension units",
    "convert promote",
    "quantity",
    "define catalog constants",
    "dynamic",
    "text pretty",
    "tagged equivalences state uncertainty stats",
    "extension",
    "interop",
    "si tags generic prelude __private guide",
];

fn read(directory: &str) -> Crate {
    Crate::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(directory))
}

fn circles(source: &Crate) -> Vec<String> {
    let imports = source.imports();
    let is_mutual = |(from, to): &&(_, _)| from < to && imports.contains_key(&(*to, *from));
    let describe = |&(from, to): &(&str, &str)| {
        format!("{from} uses {:?}, and {to} uses {:?}", imports[&(from, to)], imports[&(to, from)])
    };
    imports.keys().filter(is_mutual).map(describe).collect()
}

fn upward_uses(source: &Crate, order: &[&str]) -> BTreeSet<String> {
    let row = |file: &str| {
        let module = file.split(['/', '.']).next().unwrap();
        let row = order.iter().position(|row| row.split(' ').any(|it| it == module));
        row.unwrap_or_else(|| panic!("`{module}` needs a place in the order of the modules"))
    };
    let imports = source.imports().into_iter();
    let between_modules = imports.filter(|((from, to), _)| ![from, to].contains(&&"lib.rs"));
    let upward = between_modules.filter(|((from, to), _)| row(from) < row(to));
    upward.map(|((from, to), names)| format!("{from} uses {names:?} of {to}")).collect()
}

#[test]
fn no_two_files_import_each_other() {
    let crates = ["src", "unitful-macros/src", "unitful-syntax/src"];
    let found = crates.map(|it| (it, circles(&read(it))));
    assert!(found.iter().all(|(_, circles)| circles.is_empty()), "{found:#?}");
}

#[test]
fn a_module_uses_only_those_above_it() {
    let found = upward_uses(&read("src"), ORDER);
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_checks_see_through_re_exports_and_skip_tests() {
    let source = Crate::of([
        ("lib.rs", "mod high; mod low; pub use high::*;"),
        (
            "high/mod.rs",
            "mod a; mod b; pub use self::a::A as Renamed; pub(crate) use b::{self as other, B};",
        ),
        ("high/a.rs", "use super::B; pub struct A; // crate::low::Low"),
        (
            "high/b.rs",
            "pub struct B; fn f() -> crate::Renamed {} #[cfg(test)] mod tests { use crate::low::Low; }",
        ),
        ("low.rs", "use crate::high; pub struct Low(high::other::B);"),
    ]);
    assert_eq!(circles(&source), [r#"high/a.rs uses {"B"}, and high/b.rs uses {"A"}"#]);
    assert!(upward_uses(&source, &["high", "low"]).is_empty());
    let found = Vec::from_iter(upward_uses(&source, &["low", "high"]));
    assert_eq!(found, [r#"low.rs uses {"B"} of high/b.rs"#]);
}
