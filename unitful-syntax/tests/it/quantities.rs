//! Where the terms of a quantity start and end.

use unitful_syntax::{Catalog, DecimalMark, Error, Number, QuantityReader, UNITS};

use crate::support::{check_reads, check_refuses, show};

/// The sign and the terms of `text`, as in `-12 ° + 30 ′`.
fn read(text: &str) -> Result<String, Error> {
    let mut reader = QuantityReader::new(text, DecimalMark::Point)?;
    let mut terms = Vec::new();
    while !reader.is_finished() {
        let mut parts = Vec::new();
        let term = reader.term(&Catalog, |unit, exponent| {
            parts.push(show(unit.prefix.symbol(), UNITS[unit.index].symbols[0], exponent));
            Ok(())
        })?;
        assert!(text.get(term.start..term.units.end).is_some(), "{text}");
        parts.insert(
            0,
            match term.number {
                Number::Decimal(decimal) => decimal.to_f64().to_string(),
                Number::Fraction { numer, denom } => format!("{numer}/{denom}"),
                other => format!("{other:?}"),
            },
        );
        terms.push(parts.join(" "));
    }
    Ok(format!("{}{}", if reader.is_negative() { "-" } else { "" }, terms.join(" + ")))
}

#[track_caller]
fn reads(expected: &str, texts: &[&str]) {
    check_reads(read, expected, texts);
}

#[track_caller]
fn refuses(text: &str, blamed: &str, words: &str) {
    check_refuses(read, text, blamed, words);
}

#[test]
fn between_number_and_unit() {
    reads(
        "10 kg",
        &["10kg", " 10  kg ", "10\tkg", "10\u{a0}kg", "10\u{2009}kg", "10*kg", "10 · kg"],
    );
    reads("10 kg", &["\u{feff}10 kg\r\n", "\u{200e}10 kg\u{200b}", "+10 kg", "10 kg."]);
    reads("-10 kg", &["-10 kg", "−10 kg", "– 10 kg"]);
    reads("10 s^-1", &["10/s", "10 /s", "10 1/s", "10 per second", "10 s-1"]);
    reads("5", &["5", " 5 "]);
    refuses("5 m\u{200b}s", "m\u{200b}s", "`m\\u{200b}s`");
}

#[test]
fn e_is_an_exponent_only_before_digits() {
    reads("1 eV", &["1eV"]);
    reads("1000 eV", &["1e3eV"]);
    reads("2 EJ", &["2EJ"]);
    reads("2 Em^2", &["2Em2"]);
}

#[test]
fn sums() {
    reads(
        "6 ft + 9 in",
        &["6 ft 9 in", "6ft9in", "6 ft. 9 in.", "6 ft, 9 in", "6 feet and 9 inches"],
    );
    reads("1 hr + 5 min", &["1h5min", "1 h5min"]);
    reads("1 min + 2.5 s", &["1min2.5s", "1min2,5s"]);
    reads("-12 ° + 30 ′ + 15 ″", &["-12°30′15″", "−12° 30′ 15″"]);
    reads("6 ft + 3/2 in", &["6ft1½in", "6 ft 1 1/2 in"]);
    reads("1 m^2 + 5 cm^2", &["1 m2 5 cm2", "1m²5cm²"]);
    refuses("6 ft 9", "9", "unit is missing");
    refuses("6 ft\n9 in", "9", "found the number");
    refuses("6 ft -9 in", "-", "unexpected");
    refuses("5 m, s", ",", "unexpected");
}

#[test]
fn a_digit_after_a_unit() {
    reads("10 m^2", &["10m2", "10 m2"]);
    reads("4 m^2 s^-1", &["4 m2 s-1", "4 m2/s", "4 (m2s-1)"]);
    reads("1 cm^6", &["1 cm6"]);
    refuses("5ft9", "9", "unclear");
    refuses("1h30", "30", "unclear");
    refuses("6 ft1 1/2 in", "1", "unclear");
    refuses("5 W/m2K", "W/m2K", "`W/(m2K)`");
}

#[test]
fn something_missing() {
    refuses("", "", "empty");
    refuses(" \r\n", "", "empty");
    refuses("m", "m", "number is missing");
    refuses("5 *", "", "unit is missing");
}

#[test]
fn arbitrary_text_is_read_or_refused_with_a_valid_span() {
    const PIECES: &str = "0 1 2 9 10 000 . , _ ' / * ** ^ ( ) { } - − + e E x × · ² ⁻ ᐟ ½ ° C K m s \
                          k μ in ft per square squared and deg fl oz H2O mile nautical inf é \0";
    let pieces: Vec<_> = PIECES.split(' ').chain([" "; 8]).chain(["\u{feff}", "\u{a0}"]).collect();
    let mut rng = fastrand::Rng::with_seed(3);
    let mut accepted = 0;
    for round in 0..20_000 {
        let tail: String = (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let text = ["", "5", "5 m"][round % 3].to_owned() + &tail;
        match read(&text) {
            Ok(_) => accepted += 1,
            Err(error) => {
                assert!(text.get(error.span()).is_some(), "{text:?}");
                // Finding a suggestion is slow in a debug build.
                assert!(round % 20 != 0 || error.to_string().contains([';', ':']), "{text:?}");
            }
        }
    }
    assert!(accepted > 2000, "{accepted}");
}
