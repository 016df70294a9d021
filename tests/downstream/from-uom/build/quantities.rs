//! Lists the quantities of uom from its source, so that a test cannot overlook one.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// The macro `every_quantity!(uom, each)`, which calls `each!(length Length)` and so on.
pub fn as_macro() -> String {
    let mut cargo = Command::new(env::var("CARGO").unwrap());
    cargo.args([
        "metadata",
        "--format-version=1",
        "--filter-platform",
        &env::var("TARGET").unwrap(),
    ]);
    let mut series = vec![("uom", "0.38")];
    if env::var("CARGO_FEATURE_OLDER_SERIES").is_ok() {
        cargo.arg("--features=older-series");
        series.extend([("uom_0_37", "0.37"), ("uom_0_36", "0.36")]);
    }
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata = String::from_utf8(output.stdout).unwrap();

    let rules = series.iter().map(|(name, version)| {
        let quantities = quantities(&metadata, version);
        let calls: String = quantities.iter().map(|it| format!("$each!({it}); ")).collect();
        format!("({name}, $each:ident) => {{ {calls} }};\n")
    });
    format!("macro_rules! every_quantity {{ {} }}", rules.collect::<String>())
}

/// The module and the name of each quantity in one series.
fn quantities(metadata: &str, version: &str) -> Vec<String> {
    let package = after(metadata, &format!(r#""name":"uom","version":"{version}."#));
    let manifest = after(package, r#""manifest_path":""#).split('"').next().unwrap();
    let source = fs::read_to_string(Path::new(manifest).with_file_name("src/si/mod.rs")).unwrap();
    let list = after(&source, "units: SI {").split('}').next().unwrap();
    let entries = list.split(',').map(str::trim).filter(|entry| !entry.is_empty());
    let quantities: Vec<_> = entries.map(|entry| entry.replace("::", " ")).collect();
    assert!(quantities.len() > 100, "{list}");
    quantities
}

fn after<'a>(text: &'a str, start: &str) -> &'a str {
    text.split_once(start).expect(start).1
}
