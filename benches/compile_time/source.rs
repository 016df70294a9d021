//! The same functions, written for each library as its own documentation would have them.

use std::fmt::Write;

/// A library under test.
#[derive(Clone, Copy)]
pub enum Library {
    Unitful,
    Uom,
    Dimensioned,
}

/// A style of program.
#[derive(Clone, Copy)]
pub enum Style {
    /// Functions of a model, which take and return aliases and use three or four operators each.
    Model,
    /// One-line functions that make two to five quantities, add or multiply them, and read one.
    OneLine,
    /// Functions of several statements that build, multiply, add, compare and convert.
    Steps,
}

/// A kind of chain of users' units.
#[derive(Clone, Copy)]
pub enum Chain {
    /// Each unit is a multiple of the last.
    Multiples,
    /// A length leads to a speed, an acceleration, a force, an energy, a power and a voltage, and
    /// that back to a length.
    System,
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

/// uom's name of a quantity, its base units, and dimensioned's name.
const ALIASES: [(&str, &str, &str); 11] = [
    ("Length", "m", "Meter"),
    ("Mass", "kg", "Kilogram"),
    ("Time", "s", "Second"),
    ("Area", "m^2", "Meter2"),
    ("Velocity", "m/s", "MeterPerSecond"),
    ("Acceleration", "m/s^2", "MeterPerSecond2"),
    ("Force", "kg m/s^2", "Newton"),
    ("Energy", "kg m^2/s^2", "Joule"),
    ("Power", "kg m^2/s^3", "Watt"),
    ("Pressure", "kg/(m s^2)", "Pascal"),
    ("ElectricPotential", "kg m^2/(s^3 A)", "Volt"),
];

/// The functions of the model, from the parameters on. `#` stands for a number.
const FORMULAS: [&str; 8] = [
    "(x: Length, v: Velocity, a: Acceleration, t: Time) -> Length { x + (v + a * t) * t }",
    "(m: Mass, v: Velocity, e: Energy) -> Energy { # * m * v * v + e }",
    "(f: Force, drag: Force, m: Mass) -> Acceleration { (f - drag * #) / m }",
    "(f: Force, v: Velocity, e: Energy, t: Time) -> Power { f * v + e / t }",
    "(m: Mass, g: Acceleration, s: Area, p: Pressure) -> Pressure { p + m * g / s }",
    "(a: Length, b: Length, t: Time, v: Velocity) -> Velocity { (b - a) / t * # - v }",
    "(e: Energy, p: Power, loss: Power, t: Time) -> Energy { e + (p - loss) * t }",
    "(u: ElectricPotential, p: Power, q: Power) -> ElectricPotential { u * p / (p + q) }",
];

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
    pub fn functions(self, style: Style, count: usize) -> String {
        let mut source = match (style, self) {
            (Style::Model, _) => self.aliases(),
            (_, Self::Unitful) => "use unitful::prelude::*;\n".into(),
            (_, Self::Uom) => {
                "#![allow(unused_imports)] use uom::si::{area, energy, f64::*, force, length, mass, time, velocity};\n".into()
            }
            (_, Self::Dimensioned) => "use dimensioned::{f64prefixes::*, si};\n".into(),
        };
        for number in 0..count {
            let on_floats = |body| format!("(a: f64, b: f64) -> f64 {{ {body} }}");
            let rest = match style {
                Style::Model => FORMULAS[number % 8].replace('#', &format!("{number}.5")),
                Style::OneLine => on_floats(self.line(number)),
                Style::Steps => on_floats(self.steps(number)),
            };
            writeln!(source, "pub fn f{number}{rest}").unwrap();
        }
        source
    }

    fn aliases(self) -> String {
        let mut source = String::new();
        for (name, string, other) in ALIASES {
            let quantity = match self {
                Self::Unitful => format!("unitful::Qty<unitful::u!({string:?})>"),
                Self::Uom => format!("uom::si::f64::{name}"),
                Self::Dimensioned => format!("dimensioned::si::{other}<f64>"),
            };
            writeln!(source, "pub type {name} = {quantity};").unwrap();
        }
        source
    }

    /// Four shapes of expression take turns, with three, four, five and six units.
    fn line(self, number: usize) -> String {
        let round = number / 4;
        let (first, second) = two_lengths(round);
        let (d, e) = (self.build("a", first), self.build("b", second));
        let t = self.build("b", TIMES[round % 3]);
        let s = self.build("a", TIMES[(round + 1) % 3]);
        let m = self.build(&format!("{number}.5"), MASSES[round % 2]);
        let (expression, unit) = match number % 4 {
            0 => (format!("({d} + {e})"), first),
            1 => (format!("(({d} + {e}) / ({t}))"), SPEED),
            2 => (format!("({m} * ({d}) / ({t} * ({s})))"), FORCE),
            _ => (format!("({m} * ({d}) * ({e}) / ({t} * ({s})))"), ENERGY),
        };
        self.read(&expression, unit)
    }

    /// Six shapes of calculation take turns, each going through every combination of the units.
    fn steps(self, number: usize) -> String {
        let round = number / 6;
        let (first, second) = two_lengths(round);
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

/// A crate for unitful with `count` functions that each convert a `number`.
pub fn conversions(number: &str, from: &str, to: &str, count: usize) -> String {
    let mut source = String::from("use unitful::prelude::*;\n");
    for index in 0..count {
        let body = format!("let _ = (x * u!({from:?})).value_in(u!({to:?}));");
        writeln!(source, "pub fn f{index}(x: {number}) {{ {body} }}").unwrap();
    }
    source
}

/// A crate for unitful that defines `length` units, each from the last, and converts the last.
pub fn chain(chain: Chain, length: usize) -> String {
    // `#` stands for the last unit.
    let links: &[&str] = match chain {
        Chain::Multiples => &["2 #", "3/2 #", "1/3 #"],
        Chain::System => &[
            "#/{Tick}",
            "#/{Tick}",
            "2 kg #",
            "# {U0}",
            "#/{Tick}",
            "#/A",
            "1/2 # {Tick}^3 A/({U0} kg)",
        ],
    };
    let mut source = String::from(
        "use unitful::prelude::*;\n\
         unit! { pub Tick = \"1/60 s\", symbol = \"tick\" }\n\
         unit! { pub U0 = \"67 in\", symbol = \"u0\" }\n",
    );
    for (last, link) in links.iter().cycle().take(length).enumerate() {
        let (next, text) = (last + 1, link.replace('#', &format!("{{U{last}}}")));
        writeln!(source, "unit! {{ pub U{next} = {text:?}, symbol = \"u{next}\" }}").unwrap();
    }
    let body = format!("(x * U{length}).value_in(upreferred(U{length}))");
    source + &format!("pub fn convert(x: f64) -> f64 {{ {body} }}\n")
}

/// Each pair of different lengths in turn.
fn two_lengths(round: usize) -> (Unit, Unit) {
    (LENGTHS[round % 5], LENGTHS[(round + 1 + round / 5 % 4) % 5])
}
