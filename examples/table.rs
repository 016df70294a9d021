//! Converts the columns of a CSV file whose headers carry units.
//!
//! ```console
//! $ cargo run -q --example table -- --to "speed=m/s" examples/table/weather.csv
//! ```

mod exit;
#[path = "table/mod.rs"]
mod table;
#[cfg(test)]
#[path = "table/tests.rs"]
mod tests;

use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;

use table::{Fallible, Options, USAGE, convert};

fn main() -> ExitCode {
    exit::status("table", run())
}

/// Does what the arguments say, and tells whether every cell was converted.
fn run() -> Fallible<bool> {
    let Some(options) = Options::parse(std::env::args_os().skip(1))? else {
        return Ok(writeln!(io::stdout(), "{USAGE}").is_ok());
    };
    let input: Box<dyn Read> = match &options.file {
        Some(path) => Box::new(
            File::open(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?,
        ),
        None => Box::new(io::stdin().lock()),
    };
    convert(&options, input, io::stdout().lock(), &mut io::stderr())
}
