//! Numbers as people type them.

use unitful_syntax::{Catalog, Decimal, DecimalMark, Error, Number, QuantityReader};

fn number(text: &str, mark: DecimalMark) -> Result<Number<'_>, Error> {
    let mut reader = QuantityReader::new(text, mark)?;
    let term = reader.term(&Catalog, |_, _| Ok(()))?;
    assert!(reader.is_finished(), "{text}");
    Ok(term.number)
}

#[track_caller]
fn decimal(text: &str, mark: DecimalMark) -> Decimal<'_> {
    match number(text, mark) {
        Ok(Number::Decimal(decimal)) => decimal,
        other => panic!("{text}: {other:?}"),
    }
}

#[track_caller]
fn reads(expected: f64, texts: &[&str]) {
    for text in texts {
        assert_eq!(decimal(text, DecimalMark::Point).to_f64(), expected, "{text}");
    }
}

#[track_caller]
fn refuses(words: &str, texts: &[&str]) {
    for text in texts {
        let message = number(text, DecimalMark::Point).expect_err(text).to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn separators_with_one_reading() {
    reads(1.5, &["1.5", "1,5", "1,50", "1.500", "1,5000", "01,500"]);
    reads(0.5, &[".5", ",5", "0,500"]);
    reads(5.0, &["5.", "5. m", "005"]);
    reads(1234.5, &["1,234.5", "1.234,5", "1 234.5", "1\u{202f}234,500", "1'234.5", "1234,500"]);
    reads(1234567.0, &["1,234,567", "1.234.567", "1 234 567", "1_234_567", "12_34567"]);
    reads(0.1234567, &["0.123 456 7", "0,123 456 7 m", "0.123_4567"]);
    reads(0.125, &["0.125 1/s"]);
    reads(5100.0, &["5 100/s"]);
}

#[test]
fn separators_with_two_readings_or_none() {
    refuses("`1500` if the comma groups thousands, or `1.500`", &["1,500", "1,500e3 m"]);
    refuses("not a number", &["1,2,3", "1.2.3", "1,23.4", "1234,567.8", "1,234.5.6", "0.5 100"]);
    refuses("not a number", &["1234 567 m", "100 20 m", "1,234 567.8", "0,123,456"]);
    refuses("found the number", &["1 2 m", "5 1", "1.5/2 m", "1/2/3", "1/1 000 m"]);
}

#[test]
fn a_decimal_comma_settles_only_what_is_open() {
    let read = |text| decimal(text, DecimalMark::Comma).to_f64();
    assert_eq!(["1,500", "1.500", "1.5", "1,234.5"].map(read), [1.5, 1500.0, 1.5, 1234.5]);
}

#[test]
fn powers_of_ten() {
    reads(1500.0, &["1.5e3", "1.5E+3", "15.e2", "1,5e3", "1.5×10^3", "1.5 x 10³", "1.5*10**3 m"]);
    reads(1e-8, &["1E-8", "1e−8", "10^-8", "10⁻⁸ m", "1·10^(-8)"]);
    reads(1e300, &["1×10^300"]);
    refuses("9999", &["1e10000", "1e-99999999999999999999", "10^10000"]);
    refuses("whole power", &["10^0.5", "2×10^(1/2)"]);
    refuses("expected a unit", &["1.5×103 m", "2^3 m", "2×3 m"]);
}

#[test]
fn fractions() {
    for (text, expected) in [
        ("3/4", (3, 4)),
        ("3 / 4 in", (3, 4)),
        ("1⁄2", (1, 2)),
        ("1801/1800 hr", (1801, 1800)),
        ("1 1/2 in", (3, 2)),
        ("1-1/2 in", (3, 2)),
        ("3 127/128 in", (511, 128)),
        ("½ cup", (1, 2)),
        ("2¾", (11, 4)),
        ("2 ⅞", (23, 8)),
        ("⅒", (1, 10)),
        ("1/340282366920938463463374607431768211455", (1, u128::MAX)),
    ] {
        let read = number(text, DecimalMark::Point);
        assert!(
            matches!(read, Ok(Number::Fraction { numer, denom }) if (numer, denom) == expected),
            "{text}"
        );
    }
    refuses("divides by zero", &["1/0 m", "1 1/0"]);
    refuses("below 1", &["1 3/2 in"]);
    refuses("128 bits", &["1/340282366920938463463374607431768211456"]);
}

#[test]
fn what_floats_print() {
    for text in ["inf", "-inf m", "+inf°", "Infinity", "∞ m"] {
        assert!(matches!(number(text, DecimalMark::Point), Ok(Number::Infinity)), "{text}");
    }
    assert!(matches!(number("NaN m", DecimalMark::Point), Ok(Number::NotANumber)));
    refuses("number is missing", &["nanometer", "in", "-", "--5", ".", "≈5 m"]);
}

#[test]
fn printed_floats_come_back_bit_for_bit() {
    let mut rng = fastrand::Rng::with_seed(1);
    let edges = [f64::MAX, f64::MIN_POSITIVE, 5e-324, 0.0, 1e22, 1e23, 9007199254740993.0];
    for x in edges.into_iter().chain((0..2000).map(|_| f64::from_bits(rng.u64(..0x7ff << 52)))) {
        for text in [format!("{x}"), format!("{x:?}"), format!("{x:e}"), format!("{x:.700e}")] {
            assert_eq!(
                decimal(&text, DecimalMark::Point).to_f64().to_bits(),
                x.to_bits(),
                "{text}"
            );
        }
    }
    for x in (0..2000).map(|_| f32::from_bits(rng.u32(..0xff << 23))) {
        let text = x.to_string();
        assert_eq!(decimal(&text, DecimalMark::Point).to_f32().to_bits(), x.to_bits(), "{text}");
    }
}

#[test]
fn short_decimals_round_as_core_does() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..20_000 {
        let digits = rng.u64(..) >> rng.u32(..64);
        let text = format!("{digits}.{}e{}", rng.u8(..), rng.i32(-25..26));
        let read = decimal(&text, DecimalMark::Point);
        assert_eq!((Ok(read.to_f64()), Ok(read.to_f32())), (text.parse(), text.parse()), "{text}");
    }
}

#[test]
fn exact_parts() {
    let parts = |text: &str| decimal(text, DecimalMark::Point).to_parts();
    assert_eq!(parts("1.50"), Some((15, -1)));
    assert_eq!(parts("1,200,000"), Some((12, 5)));
    assert_eq!(parts("0.000e7"), Some((0, 0)));
    assert_eq!(parts(&u128::MAX.to_string()), Some((u128::MAX, 0)));
    assert_eq!(parts(&format!("{:.50}", 1e20)), Some((1, 20)));
    assert_eq!(parts("340282366920938463463374607431768211456"), None);
}
