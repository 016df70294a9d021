//! The same functions, written for each library as its own documentation would have them.

use std::fmt::Write;

/// A library under test.
#[derive(Clone, Copy)]
pub enum Library {
    Unitful,
    Uom,
    Dimensioned,
}

/// A unit string, uom's quantity and unit, and dimensioned's constant.
type Unit = (&'static str, &'static str, &'static str, &'static str);

const LENGTHS: [Unit; 5] = [
    ("m", "Length", "length::meter", "si::M"),
    ("km", "Length", "length::kilometer", "(KILO * si::M)"),
    ("cm", "Length", "length::centimeter", "(CENTI * si::M)"),
    ("ft", "Length", "length::foot", "si::FT"),
    ("mi", "Length", "length::mile", "si::MI"),
];
const TIMES: [Unit; 3] = [
    ("s", "Time", "time::second", "si::S"),
    ("min", "Time", "time::minute", "si::MIN"),
    ("hr", "Time", "time::hour", "si::HR"),
];
const MASSES: [Unit; 2] =
    [("kg", "Mass", "mass::kilogram", "si::KG"), ("lb", "Mass", "mass::pound", "si::LB")];
const SPEED: Unit = ("m/s", "Velocity", "velocity::meter_per_second", "si::MPS");
const FORCE: Unit = ("N", "Force", "force::newton", "si::N");
const ENERGY: Unit = ("J", "Energy", "energy::joule", "si::J");
const AREA: Unit = ("m^2", "Area", "area::square_meter", "si::M2");

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::Unitful => "unitful",
            Self::Uom => "uom",
            Self::Dimensioned => "dimensioned",
        }
    }

    /// The line in `[dependencies]`, with default features.
    pub fn dependency(self) -> String {
        match self {
            Self::Unitful => {
                format!("unitful = {{ path = {:?} }}", concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
            }
            Self::Uom => "uom = \"0.38\"".into(),
            Self::Dimensioned => "dimensioned = \"0.8\"".into(),
        }
    }

    /// A library crate with `count` functions.
    pub fn functions(self, count: usize) -> String {
        let mut source = String::from(match self {
            Self::Unitful => "use unitful::prelude::*;\n",
            Self::Uom => {
                "use uom::si::{area, energy, f64::*, force, length, mass, time, velocity};\n"
            }
            Self::Dimensioned => "use dimensioned::{f64prefixes::*, si};\n",
        });
        for number in 0..count {
            let body = self.body(number);
            writeln!(source, "pub fn f{number}(a: f64, b: f64) -> f64 {{ {body} }}").unwrap();
        }
        source
    }

    /// Six shapes of calculation take turns, each going through every combination of the units.
    fn body(self, number: usize) -> String {
        let round = number / 6;
        let (first, second) = (LENGTHS[round % 5], LENGTHS[(round + 1 + round / 5 % 4) % 5]);
        let (d, e) = (self.build("a", first), self.build("b", second));
        let t = self.build("b", TIMES[round % 3]);
        let m = self.build(&format!("{number}.5"), MASSES[round % 2]);
        let (steps, unit) = match number % 6 {
            0 => (format!("let d = {d}; let t = {t}; let q = d / t;"), SPEED),
            1 => {
                (format!("let d = {d}; let t = {t}; let m = {m}; let q = m * d / (t * t);"), FORCE)
            }
            2 => (format!("let v = ({d}) / ({t}); let m = {m}; let q = m * v * v * 0.5;"), ENERGY),
            3 => (format!("let d = {d}; let e = {e}; let q = d + e;"), first),
            4 => (
                format!("let d = {d}; let e = {}; let q = 2.0 * d - e;", self.build("b", first)),
                second,
            ),
            _ => (
                format!("let d = {d}; let e = {e}; if d < e {{ return 0.0; }} let q = d * e;"),
                AREA,
            ),
        };
        format!("{steps} {}", self.read("q", unit))
    }

    fn build(self, number: &str, (string, quantity, unit, constant): Unit) -> String {
        match self {
            Self::Unitful => format!("{number} * u!({string:?})"),
            Self::Uom => format!("{quantity}::new::<{unit}>({number})"),
            Self::Dimensioned => format!("{number} * {constant}"),
        }
    }

    fn read(self, quantity: &str, (string, _, unit, constant): Unit) -> String {
        match self {
            Self::Unitful => format!("{quantity}.value_in(u!({string:?}))"),
            Self::Uom => format!("{quantity}.get::<{unit}>()"),
            Self::Dimensioned => format!("*({quantity} / {constant})"),
        }
    }
}
