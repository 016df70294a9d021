//! Reads lines with a symbol, a tab and the expected units. For each it prints the units that were
//! read and what 0 and 1 of them are in the expected units, or else `!` and the error.

use std::error::Error;
use std::io;

use unitful::Converter;
use unitful::prelude::*;

fn read(line: &str) -> Result<String, Box<dyn Error>> {
    let (symbol, expected) = line.split_once('\t').ok_or("the line has no tab")?;
    let expected: DynUnits = expected.parse()?;
    let units = Registry::new().parse_units_expecting(symbol, expected)?;
    let converter = Converter::new(units, expected)?;
    let [zero, one] = [0.0, 1.0].map(|value: f64| converter.convert(value));
    Ok(format!("{units}\t{zero:e}\t{one:e}"))
}

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        println!("{}", read(&line?).unwrap_or_else(|error| format!("!{error}")));
    }
    Ok(())
}
