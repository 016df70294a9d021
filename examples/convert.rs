//! A unit converter for the command line.
//!
//! ```console
//! $ cargo run --example convert -- "3602 s" hr
//! 1801/1800 h
//! $ cargo run --example convert -- - m < lengths.txt
//! ```

mod exit;
mod input;
mod notation;

use std::error::Error;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use input::Lines;
use notation::Notation;
use unitful::prelude::*;

const USAGE: &str = "\
usage: convert [--decimal-comma] [--dialect NAME] [--encoding NAME] QUANTITY UNITS

Converts QUANTITY, such as \"6 ft 9 in\", to UNITS. With - for QUANTITY, it converts each line of
standard input, which may be UTF-8, UTF-16, Windows-1252, or what --encoding names. With
--decimal-comma, 1,500 is one and a half, and 1.500 is fifteen hundred. With --dialect, units are
read and written as `ucum` or `udunits` does. A terminal shows units as people write them, such as
km/h, and a file or a pipe gets the stored format, such as km hr^-1.";

fn main() -> ExitCode {
    exit::status("convert", run())
}

/// Does what the arguments say, and tells whether every quantity was converted.
fn run() -> Result<bool, Box<dyn Error>> {
    let (mut notation, mut has_comma) = (Notation::default(), false);
    let (mut operands, mut encoding) = (Vec::new(), None);
    let arguments = std::env::args_os().skip(1);
    let mut arguments =
        arguments.map(|it| it.into_string().map_err(|_| "an argument is not UTF-8"));
    while let Some(argument) = arguments.next() {
        let mut value = || arguments.next().unwrap_or(Err("the last option needs a value"));
        match &*argument? {
            "--encoding" => encoding = Some(input::encoding(&value()?)?),
            "--decimal-comma" => has_comma = true,
            "--dialect" => notation = Notation::named(&value()?)?,
            "--help" | "-h" => return Ok(writeln!(io::stdout(), "{USAGE}").is_ok()),
            operand => operands.push(operand.to_owned()),
        }
    }
    let [quantity, units] = &operands[..] else {
        return Err(format!("expected a quantity and units\n{USAGE}").into());
    };
    let registry = notation.registry();
    let registry = if has_comma { registry.with_decimal_comma() } else { registry };
    let units = registry.parse_units(units).map_err(|error| format!("in the units: {error}"))?;
    let (code, is_for_people) = (notation.code(units)?, io::stdout().is_terminal());
    let converter = Converter { registry, units, code, is_for_people };
    if quantity == "-" {
        return converter.convert_lines(
            Lines::new(io::stdin().lock(), encoding)?,
            io::stdout().lock(),
            io::stderr(),
        );
    }
    writeln!(io::stdout(), "{}", converter.convert(quantity)?)?;
    Ok(true)
}

struct Converter {
    registry: Registry,
    units: DynUnits,
    /// The units as a dialect writes them.
    code: Option<String>,
    /// Whether a person reads the result, and not a script that expects the stored format.
    is_for_people: bool,
}

impl Converter {
    /// Converts a whole number or a fraction exactly if a ratio can hold the result, and all else as a float.
    fn convert(&self, text: &str) -> Result<String, Box<dyn Error>> {
        let quantity = self.read(text)?;
        if let Some(Ok(converted)) = self.exact(text, quantity).map(|it| it.try_to(self.units)) {
            return Ok(self.print(converted));
        }
        let converted = quantity.try_to(self.units)?;
        let size = converted.value().abs();
        if quantity.value().is_finite() && !size.is_finite() {
            return Err(format!("`{}` has no finite value in `{}`", text.trim(), self.units).into());
        }
        let is_plain = size == 0.0 || (1e-5..1e16).contains(&size);
        let value = converted.value();
        let digits = if is_plain { value.to_string() } else { format!("{value:e}") };
        Ok(self.print(DynQuantity::new(digits, self.units)))
    }

    /// Reads `text` as its writer means it, given the units that are wanted.
    fn read(&self, text: &str) -> Result<DynQuantity, String> {
        self.registry.parse_expecting(text, self.units).map_err(|error| {
            match self.registry.parse(text).map(|ordinary| ordinary.try_to(self.units)) {
                Ok(Err(mismatch)) => format!("{mismatch}: {error}"),
                _ => error.to_string(),
            }
        })
    }

    /// The `quantity` that was read from `text` as a ratio, if it is whole or written as a fraction.
    fn exact(&self, text: &str, quantity: DynQuantity) -> Option<DynQuantity<Ratio<i64>>> {
        let float = quantity.value();
        let is_same = |ratio: &Ratio<i64>| {
            (*ratio.numer() as f64 / *ratio.denom() as f64 - float).abs() <= float.abs() * 1e-12
        };
        // `parse_as` expects no dimension. It reads `1/2 KPH` only without the units, and `5'11"`
        // not at all, but a float of up to 15 digits holds a whole number exactly.
        let number = text.split(char::is_alphabetic).next()?;
        let ratios = [text, number].into_iter().filter_map(|it| self.registry.parse_as(it).ok());
        let whole = (float.fract() == 0.0 && float.abs() < 1e15).then(|| Ratio::from(float as i64));
        let ratio = ratios.map(DynQuantity::value).find(is_same).or(whole)?;
        // Whoever writes `72.0` or `72.5` expects a decimal.
        (!text.contains(".0") && (ratio.is_integer() || has_fraction(text)))
            .then(|| DynQuantity::new(ratio, quantity.units()))
    }

    fn print(&self, quantity: DynQuantity<impl Clone + Display>) -> String {
        match &self.code {
            Some(code) => format!("{} {code}", quantity.value()),
            None if self.is_for_people => quantity.pretty().as_written().to_string(),
            None => quantity.to_string(),
        }
    }

    /// Converts each line that is not blank, reports the bad ones, and tells whether there were none.
    fn convert_lines(
        &self,
        mut lines: Lines,
        mut output: impl Write,
        mut faults: impl Write,
    ) -> Result<bool, Box<dyn Error>> {
        let mut all_converted = true;
        while let Some(line) = lines.next_line()? {
            if let Some(note) = line.note {
                writeln!(faults, "convert: line {}: {note}", line.number)?;
            }
            let converted = match line.text {
                Ok(text) if text.trim_start_matches('\u{feff}').trim().is_empty() => continue,
                Ok(text) => self.convert(&text),
                Err(cause) => Err(cause.into()),
            };
            match converted {
                Ok(converted) => writeln!(output, "{converted}")?,
                Err(error) => {
                    writeln!(faults, "convert: line {}: {error}", line.number)?;
                    all_converted = false;
                }
            }
        }
        Ok(all_converted)
    }
}

/// Whether `text` has a fraction such as `3/4` or `½`.
fn has_fraction(text: &str) -> bool {
    let is_denominator = |rest: &str| rest.trim_start().starts_with(|c: char| c.is_ascii_digit());
    // A slash inside parentheses belongs to a power.
    let start = text.split('(').next().unwrap_or(text);
    start.contains(|c| matches!(c, '¼'..='¾' | '⅐'..='⅞'))
        || start.split(['/', '⁄']).skip(1).any(is_denominator)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn to(units: &str) -> Converter {
        let units = units.parse().unwrap();
        Converter { registry: Registry::new(), units, code: None, is_for_people: false }
    }

    #[test]
    fn whole_numbers_convert_exactly_where_they_can() {
        let convert = |text, units| to(units).convert(text).unwrap();
        assert_eq!(convert("3602 s", "hr"), "1801/1800 hr");
        assert_eq!(convert("1801/1800 hr", "s"), "3602 s");
        assert_eq!(convert("1½ in", "mm"), "381/10 mm");
        assert_eq!(convert("1.5 km/s", "km/min"), "90 km min^-1");
        assert_eq!(convert("72.5 °F", "°C"), "22.5 °C");
        assert_eq!(convert("90.0 min", "hr"), "1.5 hr");
        assert_eq!(convert("1 Ym", "ym"), "1e48 ym");
        assert_eq!(convert("180°", "rad"), "3.141592653589793 rad");
        assert!(to("ym").convert("1e300 Ym").is_err());
    }

    #[test]
    fn the_target_settles_a_text_or_shows_its_two_readings() {
        let convert = |text, units| to(units).convert(text).unwrap();
        assert_eq!(convert("3000 1/min", "rpm"), "3000 rpm");
        assert_eq!(convert("2 °C", "Δ°F"), "18/5 Δ°F");
        assert_eq!(convert("5'11\"", "cm"), "9017/50 cm");
        assert_eq!(convert("1/3 KPH", "m/hr"), "1000/3 m hr^-1");
        assert_eq!(convert("20.5 C", "K"), "293.65 K");
        for (text, units) in [("50 Hz", "rpm"), ("60 rpm", "Hz"), ("4096 counts", "°"), ("50", "%")]
        {
            assert!(to(units).convert(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_terminal_shows_units_as_people_write_them() {
        let convert =
            |text, units| Converter { is_for_people: true, ..to(units) }.convert(text).unwrap();
        assert_eq!(convert("10 m/s", "km/hr"), "36 km/h");
        assert_eq!(convert("1 Ym", "ym"), "1×10⁴⁸ ym");
    }

    #[test]
    fn a_bad_line_is_named_and_the_rest_go_on() {
        let input = b"\xef\xbb\xbf1 km\r\n\r\n2 s\r\n5 \xb5m\n3 m\r4 m";
        let (mut output, mut faults) = (Vec::new(), Vec::new());
        let lines = Lines::new(&input[..], None).unwrap();
        assert!(!to("m").convert_lines(lines, &mut output, &mut faults).unwrap());
        assert_eq!(output, b"1000 m\n3 m\n4 m\n");
        let faults = String::from_utf8(faults).unwrap();
        assert!(faults.contains("line 3: cannot convert `Time` to `Length`"), "{faults}");
        assert!(faults.contains("line 4: the text is not UTF-8"), "{faults}");
    }

    #[cfg(feature = "ucum")]
    #[test]
    fn a_dialect_reads_and_writes_its_own_codes() {
        let (ucum, units) = (Notation::named("UCUM").unwrap(), u!("°F").into());
        let code = ucum.code(units).unwrap();
        let converter = Converter { registry: ucum.registry(), units, code, is_for_people: true };
        assert_eq!(converter.convert("100 Cel").unwrap(), "212 [degF]");
    }

    #[test]
    fn utf16_and_windows_1252_are_read() {
        let inputs: [&[u8]; 3] =
            [b"\xff\xfe5\0\xb5\0m\0\r\0\n\0", b"\x005\0\xb5\0m", b"5 \xb5m\r\n"];
        for input in inputs {
            let (lines, mut output) = (Lines::new(input, None).unwrap(), Vec::new());
            assert!(to("nm").convert_lines(lines, &mut output, io::sink()).unwrap());
            assert_eq!(output, b"5000 nm\n");
        }
    }
}
