//! Equivalences, results for people and run-time units, for `.ci/editor/check.py`.

use unitful::equivalences::{Cycles, MassEnergy, Reciprocal, Spectral, Thermal};
use unitful::prelude::*;
use unitful::si::f64::{MassConcentration, TemperatureInterval};
use unitful::{Converter, Registry, power_gain};

fn equivalences() {
    let frequency = (60.0 * u!("rpm")).to_via(u!("Hz"), Cycles);
    let photon = (532.0 * u!("nm")).to_via(u!("eV"), Spectral);
    let rest = (1.0 * u!("Da")).to_via(u!("MeV"), MassEnergy);
    let thermal = (26.85 * u!("°C")).to_via(u!("meV"), Thermal);
    let rate = (20.0 * u!("ms")).to_via(u!("Hz"), Reciprocal);
    let glucose = (90.0 * u!("mg/dL")).to_via(u!("mmol/L"), 180.156 * u!("g/mol"));
    let volume = (90.0 * u!("mg")).to_via(u!("mL"), MassConcentration::of(1.0, u!("g/L")));
    let rise = TemperatureInterval::of(2.0, u!("K")).to_via(u!("°C"), Thermal);
    let gain = power_gain(100.0);
    let noise = (-174.0 * u!("dBm/Hz")).over(1.0 * u!("MHz"));
}

fn for_people() {
    let height = (2.0574 * u!("m")).split((u!("ft"), u!("in")));
    let (feet, inches) = height.parts();
    let duration = (3725 * u!("s")).split((u!("hr"), u!("min"), u!("s")));
    let (hours, minutes, seconds) = duration.parts();
    let compact = (1500.0 * u!("W")).compact();
    let sum = (u!("mV") * 5i32).try_add(u!("V") * 1i32);
    let count = (4 * u!("min")).div_euclid(90 * u!("s"));
}

fn at_run_time() {
    let converter = Converter::new(u!("km/hr"), u!("m/s")).unwrap();
    let converted = converter.convert(36.0);
    let registry = Registry::new();
    let (name, units) = registry.parse_header("speed [km/h]");
    let any: DimensionedQuantity<f64, LengthDim> = (2.0 * u!("km")).into();
    let longer = any + 1.0 * u!("m");
    let meters = longer.to(u!("m"));
}

fn main() {
    equivalences();
    for_people();
    at_run_time();
}
