//! Writes the release's spellings into macro calls, since `u!` takes only a literal.

use std::{env, fs};

use unitful_syntax::{Prefix, UNITS, lookup};

fn main() {
    let (mut spellings, mut symbols) = (Vec::new(), Vec::new());
    for (index, entry) in UNITS.iter().enumerate() {
        spellings.extend(entry.symbols.iter().chain(entry.names).map(|it| it.to_string()));
        symbols.push(entry.symbols[0].to_owned());
        // The macros share the run-time parser's lookup, so one prefix for each unit will do.
        let prefixes = Prefix::all().filter(|&prefix| entry.prefixes.allow(prefix));
        if let Some(prefix) = prefixes.cycle().nth(index) {
            spellings.push(format!("{}{}", prefix.symbol(), entry.symbols[0]));
        }
    }
    spellings.retain(|spelling| lookup(spelling).is_ok());
    let code = format!("{{ in_macro!{spellings:?}; as_type!{symbols:?}; }}");
    fs::write(env::var("OUT_DIR").unwrap() + "/literals.rs", code).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}
