//! Moves `src/vehicle.rs` from uom to unitful, by steps 2 and 3 of the guide and no others.

use std::fs;

/// The unit string for each of uom's units that the model names.
const UNITS: &[(&str, &str)] = &[
    ("degree", "°"),
    ("degree_celsius", "°C"),
    ("degree_fahrenheit", "°F"),
    ("interval::degree_celsius", "°C"),
    ("interval::kelvin", "K"),
    ("inch", "in"),
    ("kelvin", "K"),
    ("kilogram", "kg"),
    ("kilogram_per_cubic_meter", "kg/m^3"),
    ("kilogram_square_meter", "kg m^2"),
    ("kilojoule_per_kelvin", "kJ/K"),
    ("kilometer", "km"),
    ("kilometer_per_hour", "km/hr"),
    ("kilowatt", "kW"),
    ("kilowatt_hour", "kW hr"),
    ("mile_per_hour", "mph"),
    ("millisecond", "ms"),
    ("newton_meter", "N m"),
    ("percent", "%"),
    ("ratio", "1"),
    ("revolution_per_minute", "rpm"),
    ("second", "s"),
    ("square_meter", "m^2"),
    ("standard_gravity", "ge"),
    ("volt", "V"),
    ("ampere", "A"),
    ("milliohm", "mΩ"),
    ("watt_per_kelvin", "W/K"),
];

pub fn moved() -> String {
    println!("cargo::rerun-if-changed=src/vehicle.rs");
    let mut model = String::from("use unitful::si::f64::*;\n");
    for line in fs::read_to_string("src/vehicle.rs").unwrap().lines() {
        if !line.starts_with("use uom::") && !line.starts_with("//!") {
            model.extend([line, "\n"]);
        }
    }
    let model = rewrite(&model, "::new::<", |value, unit| format!("::of({value}, u!({unit:?}))"));
    rewrite(&model, ".get::<", |_, unit| format!(".value_in(u!({unit:?}))"))
}

/// Replaces each `start`, with the `unit>(argument)` that follows it.
fn rewrite(source: &str, start: &str, call: fn(&str, &str) -> String) -> String {
    let Some((before, rest)) = source.split_once(start) else { return source.into() };
    let (name, rest) = rest.split_once(">(").unwrap();
    let (_, unit) = UNITS.iter().find(|(known, _)| *known == name).expect(name);
    let mut depth = 1;
    let end = rest.find(|mark| {
        depth += i32::from(mark == '(') - i32::from(mark == ')');
        depth == 0
    });
    let (argument, rest) = rest.split_at(end.unwrap());
    let argument = argument.trim().trim_end_matches(',');
    format!("{before}{}{}", call(argument, unit), rewrite(&rest[1..], start, call))
}
