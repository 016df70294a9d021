//! The codes that the release wrote in UCUM and UDUNITS.

use std::collections::BTreeSet;

use crate::{Report, released_units, same_units, why};

pub fn check(report: &mut Report, symbols: &BTreeSet<String>) {
    let dialects = [
        (release::Dialect::Ucum, today::Dialect::Ucum),
        (release::Dialect::Udunits, today::Dialect::Udunits),
    ];
    for (then, now) in dialects {
        let released_reader = release::Registry::new().with_dialect(then);
        let reader = today::Registry::new().with_dialect(now);
        for units in symbols.iter().filter_map(|symbol| released_units(symbol)) {
            let Ok(code) = then.write(units).map(|code| code.to_string()) else { continue };
            // A standard may define a unit a little differently, so the release reads the code too.
            let Ok(meant) = released_reader.parse_units(&code) else { continue };
            let read = reader.parse_units(&code).map_err(why);
            let outcome = read.and_then(|read| same_units(meant, read));
            report.check(format_args!("{then:?} code `{code}`"), outcome);
        }
    }
}
