//! Writes every unit in the two notations for TeX, as documents that `.ci/tex` compiles.

use std::fmt::Display;
use std::fs;
use std::path::Path;

use unitful::prelude::*;
use unitful::pretty::Pretty;
use unitful_syntax::{Prefix, UNITS};

unit! { Special = "2 m", symbol = r#"a%$_&#~\'"<>|!?@;:=[]`b"#, prefixes }
unit! { Foreign = "3 m", symbol = "€£éüß°αωΣµ" }

/// The text of each case for `latex`, and for `siunitx`.
#[derive(Default)]
struct Cases(Vec<[String; 2]>);

impl Cases {
    fn add<T: Clone + Display>(&mut self, quantity: Pretty<T, DynUnits>) {
        self.0.push([quantity.clone().latex().to_string(), quantity.siunitx().to_string()]);
    }

    fn add_units(&mut self, units: DynUnits) {
        self.add(DynQuantity::new(-1.5e-19, units).pretty());
        self.0.push([units.pretty().latex().to_string(), units.pretty().siunitx().to_string()]);
    }
}

fn cases() -> Cases {
    let (mut cases, units) = (Cases::default(), |text: &str| text.parse::<DynUnits>());
    for symbol in UNITS.iter().map(|entry| entry.symbols[0]) {
        cases.add_units(units(symbol).unwrap());
        // A power must be able to follow each symbol. A level takes none.
        if let Ok(product) = units(&format!("{symbol}^2*kat^(-1/2)")) {
            cases.add(DynQuantity::new(2, product).pretty());
        }
    }
    for (prefix, symbol) in Prefix::all().flat_map(|prefix| ["Ω", "B"].map(|it| (prefix, it))) {
        units(&format!("{}{symbol}^-1", prefix.symbol()))
            .into_iter()
            .for_each(|it| cases.add_units(it));
    }
    for text in ["L/100km", "10^9/L", "0.1 °C", "1/(6.6e-34 J)", "1"] {
        cases.add_units(units(text).unwrap());
    }
    cases.add_units(u!("μ{Special}^2/{Foreign}").into());
    cases.add_units(u!("{Special} {Foreign}").into());

    let numbers = ["inf", "-inf", "NaN", "1/3", "3+4i", "[1, 2]", "(9.798 ± 0.042)", "1230 ± 120"];
    for number in numbers.into_iter().chain(["(6.674 ± 0.015)e-11", "(9.81 ± 0)", "(0 ± inf)"]) {
        for units in [u!("°").into(), u!("m/s").into(), DynUnits::default()] {
            cases.add(DynQuantity::new(number, units).pretty());
            cases.add(DynQuantity::new(number, units).pretty().concise());
        }
    }
    cases
}

#[test]
fn braces_are_balanced_and_the_documents_are_written() {
    let cases = cases().0;
    for text in cases.iter().flatten() {
        let bare = text.replace(r"\{", "").replace(r"\}", "");
        assert_eq!(bare.matches('{').count(), bare.matches('}').count(), "{text}");
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("tex");
    fs::create_dir_all(&folder).unwrap();
    let write = |name: &str, preamble: &str, line: &dyn Fn(&[String; 2]) -> String| {
        let body = cases.iter().map(line).collect::<Vec<_>>().join("\n\n");
        let document = format!(
            "\\documentclass{{article}}\n{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
        );
        fs::write(folder.join(name), document).unwrap();
    };
    write("latex.tex", "", &|[latex, _]| format!(r"\({latex}\)"));
    write("siunitx.tex", r"\usepackage{siunitx}", &|[_, siunitx]| siunitx.clone());
}
