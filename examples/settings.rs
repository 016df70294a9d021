//! Reads a TOML file with quantities in mixed units into a typed struct.
//!
//! `cargo run --example settings --features serde` reads `examples/settings.toml`. Name another
//! file after `--`.

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;
use std::{env, fs};

use serde::Deserialize;
use unitful::prelude::*;

#[derive(Deserialize)]
struct Settings {
    climate: Climate,
    pump: Pump,
    #[serde(rename = "bed")]
    beds: Vec<Bed>,
}

#[derive(Deserialize)]
struct Climate {
    day: Qty<u!("°C")>,
    night: Qty<u!("°C")>,
    heat_loss: Qty<u!("W/(m^2 K)")>,
    glazing: Qty<u!("m^2")>,
}

#[derive(Deserialize)]
struct Pump {
    flow: Qty<u!("L/min")>,
    timeout: Qty<u!("ms"), u32>,
}

#[derive(Deserialize)]
struct Bed {
    name: String,
    length: Qty<u!("m")>,
    width: Qty<u!("m")>,
    water: Qty<u!("mm/d")>,
}

fn report(text: &str) -> Result<(), Box<dyn Error>> {
    let Settings { climate, pump, beds } = toml::from_str(text)?;

    println!("{:.1} by day and {:.1} by night", climate.day.pretty(), climate.night.pretty());
    let heating = climate.heat_loss * climate.glazing * (climate.night - 0.0 * u!("°C"));
    println!("a night at the freezing point takes {:.1}", heating.to(u!("kW")).pretty());

    println!(
        "the pump gives {:.1}, for at most {:?}",
        pump.flow.pretty(),
        Duration::try_from(pump.timeout)?
    );
    for Bed { name, length, width, water } in beds {
        let daily = (length * width * water * (1.0 * u!("d"))).to(u!("L"));
        let pumping = (daily / pump.flow).pretty().best_of((u!("h"), u!("min"), u!("s")));
        println!("{name}: {:.1} a day, or {pumping:.1} of pumping", daily.pretty());
    }
    Ok(())
}

fn main() -> ExitCode {
    let result = match env::args_os().nth(1).map(std::path::PathBuf::from) {
        Some(path) => fs::read_to_string(&path)
            .map_err(|error| format!("cannot read {}: {error}", path.display()).into())
            .and_then(|text| report(&text)),
        None => report(include_str!("settings.toml")),
    };
    if let Err(error) = result {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
