//! A suggestion never leads to another meaning.

use std::fmt::Debug;
use std::str::FromStr;

use unitful::ParseError;
use unitful::prelude::*;

/// Each spelling that the grammar lacks, with its meaning if it has one.
fn spellings() -> Vec<(&'static str, Option<DynUnits>)> {
    let lines = include_str!("../../data/spellings.txt").lines().filter(|it| !it.starts_with('#'));
    let rows = lines.flat_map(|line| {
        let (meaning, spellings) = line.split_once(": ").unwrap();
        let meaning = (meaning != "-").then(|| meaning.parse().unwrap());
        spellings.split(' ').map(move |spelling| (spelling, meaning))
    });
    rows.collect()
}

/// The units in the question that `error` asks, if it asks one.
fn suggested(error: &ParseError) -> Vec<DynUnits> {
    let message = error.to_string();
    let question =
        message.split_once("did you mean ").map_or("", |it| it.1.split('?').next().unwrap());
    question.split('`').skip(1).step_by(2).map(|units| units.parse().expect(&message)).collect()
}

fn are_same(left: DynUnits, right: DynUnits) -> bool {
    DynQuantity::new(1.0, left).try_to(right).is_ok_and(|it| (it.value() - 1.0_f64).abs() < 1e-12)
}

/// A choice, as between mega and milli, must hold the meaning.
fn is_safe(offered: &[DynUnits], meaning: Option<DynUnits>) -> bool {
    offered.is_empty()
        || offered.iter().any(|&it| meaning.is_some_and(|meaning| are_same(it, meaning)))
}

#[test]
fn no_suggestion_has_another_meaning() {
    let (mut wrong, mut helped) = (Vec::new(), 0);
    let all = spellings();
    for &(spelling, meaning) in &all {
        match spelling.parse::<DynUnits>() {
            Ok(units) => wrong.push(format!("{spelling} is read as {units}")),
            Err(error) if is_safe(&suggested(&error), meaning) => {
                helped += usize::from(!suggested(&error).is_empty());
            }
            Err(error) => wrong.push(error.to_string()),
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(all.len() > 500 && helped > 120, "{helped} of {}", all.len());
}

#[test]
fn with_the_dimension_known_none_is_misread() {
    let (registry, mut wrong, mut read) = (Registry::new(), Vec::new(), 0);
    for (spelling, meaning) in spellings() {
        let Some(meaning) = meaning else { continue };
        match registry.parse_units_expecting(spelling, meaning) {
            Ok(units) if are_same(units, meaning) => read += 1,
            Ok(units) => wrong.push(format!("{spelling} is read as {units}")),
            Err(_) => {}
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(read > 220, "{read}");
}

#[test]
fn with_the_dimension_known_nine_in_ten_field_strings_are_read() {
    let units = |text: &str| text.parse::<DynUnits>().unwrap();
    let (mut all, mut read, mut wrong) = (0, 0, Vec::new());
    for line in include_str!("../../data/field_units.txt").lines() {
        let (expected, strings) = line.split_once(": ").unwrap();
        for string in strings.split(';') {
            let (text, meaning) = string.split_once('=').unwrap_or((string, string));
            match Registry::new().parse_units_expecting(text, units(expected)) {
                Ok(found) if are_same(found, units(meaning)) => read += 1,
                Ok(_) => wrong.push(text),
                Err(_) => {}
            }
            all += 1;
        }
    }
    // Its writer means milliseconds, but it is the right symbol of the megasecond.
    assert_eq!(wrong, ["Ms"]);
    assert!(read * 10 >= all * 9, "{read} of {all}");
}

#[test]
fn a_type_gets_only_suggestions_of_its_dimension() {
    fn check<Q: FromStr<Err = ParseError> + Debug>(dimension: impl Into<DynDimension>) -> usize {
        let (dimension, mut count) = (dimension.into(), 0);
        for (spelling, meaning) in spellings() {
            let offered = suggested(&format!("5 {spelling}").parse::<Q>().unwrap_err());
            assert!(
                offered.iter().all(|it| it.dimension() == dimension),
                "{spelling}: {offered:?}"
            );
            let meaning = meaning.filter(|it| it.dimension() == dimension);
            assert!(meaning.is_none() || is_safe(&offered, meaning), "{spelling}: {offered:?}");
            count += offered.len();
        }
        count
    }
    assert!(check::<Qty<u!("m")>>(LengthDim) > 5);
    assert!(check::<Qty<u!("kg")>>(MassDim) > 5);
    assert!(check::<Qty<u!("Pa")>>(PressureDim) > 5);
    assert!(check::<DimensionedQuantity<f64, EnergyDim>>(EnergyDim) > 5);
}

#[track_caller]
fn says<Q: FromStr<Err = ParseError> + Debug>(text: &str, words: &str) {
    let message = text.parse::<Q>().expect_err(text).to_string();
    assert!(message.contains(words), "{text}: {message}");
}

#[test]
fn a_spelling_that_people_use_for_something_else_gets_its_repair() {
    says::<Qty<u!("m/s")>>("50 kt", "wrong dimension, `Mass`; did you mean `kn`?");
    says::<Qty<u!("J")>>("409 ft-lb", "did you mean `ft lbf`?");
    says::<Qty<u!("K")>>("20 C", "did you mean `°C`?");
    says::<Qty<u!("W/(m K)")>>("0.5 W/mK", "did you mean `W/(m K)`?");
    says::<Qty<u!("Pa")>>("1013 mb", "`mb` is ambiguous; did you mean `mbar`?");
    says::<Qty<u!("m/s^2")>>("2 g", "did you mean `ge`?");
    says::<Qty<u!("m")>>("120 NM", "did you mean `nmi`?");
    says::<Qty<u!("kg/m^3")>>("1.2 Kg/m3", "unknown unit `Kg`; did you mean `kg/m3`?");
    says::<Qty<u!("m")>>("5 kilomters", "did you mean `kilometer`?");
    says::<Qty<u!("m")>>("5 Kg", "unknown unit `Kg`; write a unit of `Length`");
    says::<Qty<u!("s")>>("5 metr", "unknown unit `metr`; write a unit of `Time`");
}

#[test]
fn an_error_names_the_unit_that_people_write() {
    use unitful::si::f64::{AngularVelocity, Energy, Pressure, Torque};
    says::<Pressure>("5 s", "such as `Pa`");
    says::<Energy>("5 s", "such as `J`");
    says::<Torque>("5 s", "such as `N·m`");
    says::<AngularVelocity>("5 m", "such as `rad/s`");
    says::<Qty<u!("km/hr")>>("5 s", "such as `km/h`");
}

#[test]
fn two_meanings_and_no_size_get_advice() {
    says::<DynQuantity>("1 NM", "`nmi` for nautical miles or `N m`");
    says::<DynQuantity>("1 fps", "`ft/s` for feet per second or `Hz`");
    says::<DynQuantity>("1 grad", "`gon` for the gradian or `deg`");
    says::<Qty<u!("L")>>("1 MCF", "`1000 ft^3` if M is the Roman thousand");
    says::<Qty<u!("d")>>("1 month", "28 to 31 days");
    says::<DynQuantity>("1 sccm", "depends on its conditions");
}

#[test]
fn every_meaning_in_the_tables_parses() {
    use unitful_syntax::{ABBREVIATIONS, FIELD, TWOFOLD};
    let listed = ABBREVIATIONS.iter().chain(FIELD).flat_map(|row| row.1.split('|'));
    let advised = TWOFOLD.iter().flat_map(|row| row.1.split('`').skip(1).step_by(2));
    for meaning in listed.chain(advised) {
        assert!(meaning.parse::<DynUnits>().is_ok(), "{meaning}");
    }
}
