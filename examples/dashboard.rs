//! Shows the readings of a car in the units that a settings file chooses.
//!
//! `cargo run --example dashboard` reads `examples/dashboard.toml`. Name another file after `--`.

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, fs};

use unitful::pretty::Pretty;
use unitful::si::f64::*;
use unitful::{DynUnits, Registry};

struct Reading {
    /// The name of the setting that chooses its unit.
    name: &'static str,
    /// `Pretty` remembers the tag of a quantity, so readings of different types fit in one list and
    /// each converts by its own rules. In `°F`, a rise of 10 K is 18 Δ°F and not -441.67 °F.
    shown: Pretty<f64, DynUnits>,
    default_units: DynUnits,
}

fn readings() -> Result<Vec<Reading>, unitful::DynError> {
    macro_rules! readings {
        ($($name:ident: $alias:ident = $value:literal $units:tt,)*) => {
            vec![$({
                let default_units = DynUnits::of(u!($units));
                let shown = $alias::of($value, u!($units)).pretty().to(default_units)?;
                Reading { name: stringify!($name), shown, default_units }
            }),*]
        };
    }
    Ok(readings! {
        speed: Velocity = 96.5 "km/h",
        range: Length = 312.0 "km",
        outside: ThermodynamicTemperature = 7.5 "°C",
        battery_rise: TemperatureInterval = 10.0 "K",
        tire_pressure: Pressure = 2.4 "bar",
        motor_speed: AngularVelocity = 7400.0 "rpm",
        torque: Torque = 21.0 "N m",
        consumption: Force = 168.0 "Wh/km",
    })
}

/// Converts a reading to the units that `setting` names.
fn choose(reading: &mut Reading, setting: &toml::Value) -> Result<(), String> {
    let own = reading.default_units;
    let Some(text) = setting.as_str() else {
        return Err(format!("write the unit in quotes, such as \"{}\"", own.pretty()));
    };
    // With the dimension known, `C` is a temperature and `KPH` a speed.
    let units = (Registry::new().parse_units_expecting(text, own))
        .map_err(|error| format!("{error} (the default is `{}`)", own.pretty()))?;
    reading.shown = reading.shown.to(units).map_err(|error| error.to_string())?;
    Ok(())
}

/// The lines of the dashboard, or one error for each setting that is wrong.
fn dashboard(settings: &str) -> Result<String, Box<dyn Error>> {
    let (mut readings, mut faults) = (readings()?, Vec::new());
    let names = readings.iter().map(|reading| reading.name).collect::<Vec<_>>().join(", ");
    for (name, setting) in settings.parse::<toml::Table>()? {
        let result = match readings.iter_mut().find(|reading| reading.name == name) {
            Some(reading) => choose(reading, &setting),
            None => Err(format!("there is no such reading; there are {names}")),
        };
        faults.extend(result.err().map(|fault| format!("the setting `{name}`: {fault}")));
    }
    if !faults.is_empty() {
        return Err(faults.join("\n").into());
    }
    let lines = readings.iter().map(|it| format!("{:14} {}\n", it.name, it.shown.digits(3)));
    Ok(lines.collect())
}

/// The text of a file that is in UTF-8, in UTF-16 with a byte-order mark, or in Windows-1252.
fn read(path: PathBuf) -> Result<String, Box<dyn Error>> {
    let bytes =
        fs::read(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(&bytes);
    Ok(if is_malformed { encoding_rs::WINDOWS_1252.decode(&bytes).0 } else { text }.into_owned())
}

fn main() -> ExitCode {
    let settings = match env::args_os().nth(1) {
        Some(path) => read(path.into()),
        None => Ok(include_str!("dashboard.toml").into()),
    };
    match settings.and_then(|settings| dashboard(&settings)) {
        Ok(lines) => {
            print!("{lines}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("dashboard: {error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::dashboard;

    #[test]
    fn each_reading_is_converted_by_its_own_rules() {
        let lines = dashboard(include_str!("dashboard.toml")).unwrap();
        // 96.5 / 1.609344, 7.5 × 1.8 + 32, 10 × 1.8, and 16.8 × 1.609344.
        for shown in ["60.0 mph", "45.5 °F", "18.0 Δ°F", "27.0 kWh/(100 mi)"] {
            assert!(lines.contains(shown), "{lines}");
        }
    }

    #[test]
    fn each_wrong_setting_is_named() {
        let settings = "speed = 'kg'\nmotor_speed = 'Hz'\nrange = 5\nsped = 'mph'\noutside = 'K'";
        let error = dashboard(settings).unwrap_err().to_string();
        for name in ["speed", "motor_speed", "range", "sped"] {
            assert!(error.contains(&format!("the setting `{name}`: ")), "{error}");
        }
        assert!(!error.contains("`outside`"), "{error}");
    }
}
