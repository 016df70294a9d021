//! Explains and translates unit codes, one on each line of the standard input.
//!
//! ```console
//! $ echo 'mg/dL' | cargo run --example codes --features ucum,udunits -- ucum
//! ```
//!
//! The argument is `ucum`, `udunits` or `default`. Each line of output has, between tabs: the units,
//! their dimension, what 0 and 1 of them are in SI units, the UCUM code and the UDUNITS code. What
//! cannot be read or written is a `!` and the reason.

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use unitful::prelude::*;
use unitful::{Converter, Dialect};

fn describe(units: DynUnits) -> Result<String, unitful::DynError> {
    let si = DynQuantity::new(0.0, units).try_simplify()?.units();
    let to_si = Converter::new(units, si)?;
    let [zero, one] = [0.0, 1.0].map(|value| to_si.convert(value));
    let [ucum, udunits] = [Dialect::Ucum, Dialect::Udunits].map(|dialect| {
        dialect.write(units).map_or_else(|error| format!("!{error}"), |code| code.to_string())
    });
    Ok(format!("{units}\t{}\t{zero:e}\t{one:e}\t{ucum}\t{udunits}", units.dimension()))
}

fn main() -> io::Result<ExitCode> {
    let registry = match std::env::args().nth(1).as_deref() {
        Some("ucum") => Registry::new().with_dialect(Dialect::Ucum),
        Some("udunits") => Registry::new().with_dialect(Dialect::Udunits),
        Some("default") => Registry::new(),
        _ => {
            eprintln!("usage: codes ucum|udunits|default < codes.txt");
            return Ok(ExitCode::FAILURE);
        }
    };
    let mut out = BufWriter::new(io::stdout().lock());
    for line in io::stdin().lines() {
        let units = registry.parse_units(&line?).map_err(|error| error.to_string());
        match units.and_then(|units| describe(units).map_err(|error| error.to_string())) {
            Ok(description) => writeln!(out, "{description}"),
            Err(reason) => writeln!(out, "!{reason}"),
        }?;
    }
    out.flush().map(|()| ExitCode::SUCCESS)
}
