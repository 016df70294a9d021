//! Calibrates a thermometer: fits a line to its corrections, and corrects one reading with it.
//!
//! ```console
//! $ cargo run --example calibration --features uncertainty
//! $ cargo run --example calibration --features uncertainty -- trials.csv "77.00(2) °F"
//! ```
//!
//! The file has the columns `Reading` and `Correction`, each with any unit of temperature in its
//! header. Without a file this reads `calibration.csv`, which is example H.3 of the GUM (JCGM 100).
//! Without a reading it corrects 30.000(3) °C.

mod exit;
#[path = "table/mod.rs"]
mod table;

use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;

use table::{Fallible, Table};
use unitful::prelude::*;
use unitful::uncertainty::{Measured, Model};

const USAGE: &str =
    "usage: calibration [FILE.csv [READING]], with a reading such as \"30.000(3) °C\"";

fn calibrate(
    table: &Table, reading: Qty<u!("°C"), Measured>, out: &mut dyn Write
) -> Fallible<()> {
    // A correction is a difference, so -0.171 in a column of `°C` is -0.171 K.
    let readings = table.column::<u!("°C")>("Reading")?;
    let corrections = table.column::<u!("Δ°C")>("Correction")?;
    let trials = readings.iter().zip(&corrections).filter_map(|(&x, &y)| x.zip(y));
    let (xs, ys): (Vec<_>, Vec<_>) = trials.unzip();
    if xs.len() < readings.len() {
        eprintln!(
            "note: left out {} of {} rows, as they lack a value",
            readings.len() - xs.len(),
            readings.len()
        );
    }

    let model = Model::new();
    let line = model.fit_line(&xs, &ys)?;
    let reading = model.input("reading", reading);
    let correction = line.at(reading);
    let temperature = (reading + correction).to(u!("°C"));

    writeln!(out, "trials              {}", xs.len())?;
    writeln!(out, "slope               {}", line.slope().to(u!("mK") / u!("K")).pretty())?;
    writeln!(out, "reading             {}", reading.pretty())?;
    writeln!(out, "correction          {}", correction.to(u!("K")).pretty())?;
    writeln!(out, "temperature         {}", temperature.pretty())?;
    writeln!(out, "degrees of freedom  {:.1}", temperature.degrees_of_freedom())?;
    Ok(writeln!(out, "\n{}", model.budget(temperature))?)
}

fn run(arguments: &[String], out: &mut dyn Write) -> Fallible<()> {
    let table = match arguments {
        [] => Table::read(&include_bytes!("calibration.csv")[..])?,
        [path] | [path, _] if !path.starts_with('-') => {
            Table::read(File::open(path).map_err(|error| format!("{path}: {error}"))?)?
        }
        _ => return Err(USAGE.into()),
    };
    calibrate(&table, arguments.get(1).map_or("30.000(3) °C", String::as_str).parse()?, out)
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    exit::status("calibration", run(&arguments, &mut io::stdout()).map(|()| true))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The GUM gives the slope as 0.00218(67), and the correction at 30 °C as -0.1494(41) K.
    #[test]
    fn the_sample_gives_the_results_of_the_gum() {
        let mut out = Vec::new();
        run(&[], &mut out).unwrap();
        let text = String::from_utf8(out).unwrap();
        assert!(
            text.contains("(2.18 ± 0.67) mK/K") && text.contains("(-0.1494 ± 0.0041) K"),
            "{text}"
        );
    }

    #[test]
    fn a_correction_in_an_affine_unit_is_a_difference() {
        let csv = "Reading [°F];Correction [°F]\n32;1,8\n50;\n68;1,8\n86;1,8\n";
        let (table, mut out) = (Table::read(csv.as_bytes()).unwrap(), Vec::new());
        calibrate(&table, "20.0(1) °C".parse().unwrap(), &mut out).unwrap();
        assert!(String::from_utf8(out).unwrap().contains("(21.00 ± 0.10) °C"));
    }
}
