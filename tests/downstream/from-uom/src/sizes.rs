//! The size of each unit that both libraries name. The guide lists every real difference.

use std::collections::BTreeSet;
use std::str::FromStr;

const PAGE: &str = include_str!("../../../../docs/from-uom.md");

/// uom gives some factors to seven digits.
const TOLERANCE: f64 = 1e-6;

#[derive(Default)]
struct Survey {
    compared: usize,
    /// uom's name for each unit that differs, with the spelling that was read and both sizes.
    different: Vec<(String, String)>,
}

impl Survey {
    /// Reads one of uom's units by its name and by its symbol, if we have either.
    fn compare(
        &mut self,
        [name, symbol]: [&str; 2],
        ours: fn(&str) -> Option<f64>,
        theirs: fn(&str) -> Option<f64>,
    ) {
        // A symbol such as `1/6 in` would join the number before it.
        for spelling in [name, symbol].into_iter().filter(|it| !it.starts_with(char::is_numeric)) {
            // Two values tell a zero point from a size.
            for number in [1, 1000] {
                let Some(ours) = ours(&format!("{number} {spelling}")) else { continue };
                let theirs = theirs(&format!("{number} {name}")).expect(name);
                self.compared += 1;
                if (ours / theirs - 1.0).abs() > TOLERANCE {
                    let details = format!("{number} {spelling}: {ours:e} here, {theirs:e} in uom");
                    self.different.push((name.to_owned(), details));
                    break;
                }
            }
        }
    }
}

/// The names in the first column of the guide's table of units that differ.
fn listed() -> BTreeSet<&'static str> {
    let (_, table) = PAGE.split_once("| Unit of uom |").unwrap();
    let rows = table.lines().skip(2).take_while(|line| line.starts_with('|'));
    rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2)).collect()
}

#[test]
fn the_guide_lists_each_unit_that_has_another_size() {
    let mut survey = Survey::default();
    macro_rules! compare {
        ($module:ident $name:ident) => {
            for unit in uom::si::$module::units() {
                survey.compare(
                    [unit.singular(), unit.abbreviation()],
                    |text| Some(unitful::si::f64::$name::from_str(text).ok()?.value()),
                    |text| Some(uom::si::f64::$name::from_str(text).ok()?.value),
                );
            }
        };
    }
    every_quantity!(uom, compare);
    assert!(survey.compared > 5000, "{}", survey.compared);

    // A row also covers the units that are made from its own, such as the acre-foot.
    let holds = |name: &str, part: &str| {
        let words = |text: &str| format!(" {} ", text.replace(['-', '_'], " "));
        words(name).contains(&words(part))
    };
    let (listed, different) = (listed(), survey.different);
    let is_listed = |name| listed.iter().any(|part| holds(name, part));
    let unlisted: Vec<_> = different.iter().filter(|(name, _)| !is_listed(name)).collect();
    assert!(
        unlisted.is_empty(),
        "{}",
        unlisted.iter().map(|(name, details)| format!("{name} ({details})\n")).collect::<String>()
    );
    for part in listed {
        assert!(different.iter().any(|(name, _)| holds(name, part)), "`{part}` does not differ");
    }
}
