//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use encoding_rs::Encoding;

use super::input;
use super::missing::Missing;
use super::notation::Notation;
use super::report::Fallible;
use super::scale::Content;

pub const USAGE: &str = "\
usage: table [OPTION]... [FILE]

Converts the columns of a CSV file whose headers carry units, such as `speed [km/h]`. It reads FILE
or standard input, and writes UTF-8 with the same separator and decimal mark.

  --to NAME=UNITS     convert this column; give it once for each
  --si                convert all other columns to SI, as is done without --to
  --difference NAME   this column holds differences, so that 2 °C is 2 K and not 275.15 K
  --readings NAME     this column holds readings, though its name suggests differences
  --missing TEXT      copy the cells that hold this, as is done with n/a and -9999
  --no-codes          convert -9999, -999.9 and their kin like any other number
  --decimal-comma     1,500 is one and a half, and 1.500 is fifteen hundred
  --decimal-point     the other way round
  --delimiter CHAR    the separator, or `tab`
  --encoding NAME     the encoding, such as windows-1250 or shift_jis
  --header-line N     the line of the column names
  --dialect NAME      read and write units as `ucum` or `udunits` does

The last six are seldom needed: what a file leaves open gets a message. A cell that cannot be
converted is reported and written with its old unit, and the exit status is then 1.";

#[derive(Default)]
pub struct Options {
    pub file: Option<PathBuf>,
    /// The name of a column, and the units for it as they were typed.
    pub targets: Vec<(String, String)>,
    pub rest_to_si: bool,
    /// The name of a column, and whether it holds readings or differences.
    pub contents: Vec<(String, Content)>,
    pub missing: Missing,
    pub decimal_mark: Option<char>,
    pub delimiter: Option<u8>,
    pub encoding: Option<&'static Encoding>,
    pub header_line: Option<usize>,
    pub notation: Notation,
}

impl Options {
    /// Reads the arguments, or gives `None` if they ask for help.
    pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> Fallible<Option<Self>> {
        let (mut options, mut files) = (Self::default(), Vec::new());
        let mut arguments = arguments.into_iter();
        while let Some(argument) = arguments.next() {
            let Some(option) =
                argument.to_str().filter(|text| text.starts_with('-') && *text != "-")
            else {
                files.push(PathBuf::from(argument));
                continue;
            };
            let (option, attached) =
                option.split_once('=').map_or((option, None), |(o, v)| (o, Some(v)));
            let mut value = || {
                let value = attached.map(OsString::from).or_else(|| arguments.next());
                value
                    .and_then(|value| value.into_string().ok())
                    .ok_or(format!("{option} needs a value"))
            };
            match option {
                "--help" | "-h" => return Ok(None),
                "--to" => options.targets.push(target(&value()?)?),
                "--si" => options.rest_to_si = true,
                "--difference" => options.contents.push((value()?, Content::Differences)),
                "--readings" => options.contents.push((value()?, Content::Readings)),
                "--missing" => options.missing.named.push(value()?.trim().to_owned()),
                "--no-codes" => options.missing.has_no_codes = true,
                "--decimal-comma" => options.decimal_mark = Some(','),
                "--decimal-point" => options.decimal_mark = Some('.'),
                "--delimiter" => options.delimiter = Some(delimiter(&value()?)?),
                "--encoding" => options.encoding = Some(input::encoding(&value()?)?),
                "--header-line" => {
                    let line = value()?.parse().ok().filter(|&line| line > 0);
                    options.header_line = Some(line.ok_or("--header-line counts from 1")?);
                }
                "--dialect" => options.notation = Notation::named(&value()?)?,
                _ => return Err(format!("unknown option `{option}`\n{USAGE}").into()),
            }
        }
        if files.len() > 1 {
            return Err(format!("expected one file, found {}\n{USAGE}", files.len()).into());
        }
        options.file = files.pop().filter(|file| file.as_os_str() != "-");
        options.rest_to_si |= options.targets.is_empty();
        Ok(Some(options))
    }
}

fn target(text: &str) -> Result<(String, String), String> {
    let parts = text.rsplit_once('=').map(|(name, units)| (name.trim(), units.trim()));
    match parts {
        Some((name, units)) if !units.is_empty() => Ok((name.to_owned(), units.to_owned())),
        _ => Err(format!("`--to {text}` needs a column and units, as in --to \"speed=m/s\"")),
    }
}

fn delimiter(text: &str) -> Result<u8, String> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err(format!("`{text}` cannot separate cells; give one ASCII character, or `tab`")),
    }
}
