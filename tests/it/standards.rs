//! UCUM and UDUNITS. The expected sizes are those of each standard's tables, and `.ci/standards`
//! compares the whole tables with other implementations.

#[cfg(feature = "ucum")]
#[path = "standards/ucum.rs"]
mod ucum;
#[cfg(feature = "udunits")]
#[path = "standards/udunits.rs"]
mod udunits;

use unitful::Dialect;
use unitful::prelude::*;
use unitful_syntax::UNITS;

const DIALECTS: &[Dialect] = &[
    #[cfg(feature = "ucum")]
    Dialect::Ucum,
    #[cfg(feature = "udunits")]
    Dialect::Udunits,
];

fn read(dialect: Dialect, code: &str) -> Result<DynUnits, unitful::ParseError> {
    Registry::new().with_dialect(dialect).parse_units(code)
}

#[track_caller]
fn assert_equivalent(left: DynUnits, right: DynUnits) {
    for x in [1.0_f64, 2.0] {
        let y = DynQuantity::new(x, left).try_to(right).unwrap().value();
        assert!((y / x - 1.0).abs() < 1e-13, "{x} `{left}` is {y} `{right}`");
    }
}

/// Each code is the units after it, which are in the default grammar. It prints as text that reads
/// back without the dialect, and is written as a code that reads back with it.
#[track_caller]
fn reads(dialect: Dialect, rows: &[(&str, &str)]) {
    for (code, expected) in rows {
        let units = read(dialect, code).unwrap_or_else(|error| panic!("{code}: {error}"));
        assert_equivalent(units, expected.parse().unwrap());
        assert_eq!(units.to_string().parse(), Ok(units), "{code}");
        let quantity = DynQuantity::new(2.5, units);
        let back = uparse(&quantity.to_string()).unwrap();
        assert_eq!((back.value(), back.units()), (2.5, units), "{code}");
        let written = dialect.write(units).unwrap().to_string();
        assert_equivalent(read(dialect, &written).unwrap(), units);
    }
}

/// Each code is refused for the part after it, with a message that has these words.
#[track_caller]
fn refuses(dialect: Dialect, rows: &[(&str, &str, &str)]) {
    for (code, part, words) in rows {
        let error = read(dialect, code).expect_err(code);
        assert_eq!(&code[error.span()], *part, "{code}: {error}");
        assert!(error.to_string().contains(words), "{code}: {error}");
    }
}

/// Each of these units, in the default grammar, is written as the code after it, or else refused
/// with these words.
#[track_caller]
fn writes(dialect: Dialect, rows: &[(&str, Result<&str, &str>)]) {
    for (units, expected) in rows {
        match (dialect.write(units.parse::<DynUnits>().unwrap()), expected) {
            (Ok(code), Ok(expected)) => assert_eq!(code.to_string(), *expected, "{units}"),
            (Err(error), Err(words)) => assert!(error.to_string().contains(words), "{error}"),
            (written, _) => panic!("{units}: {written:?}"),
        }
    }
}

#[test]
fn each_built_in_unit_is_written_at_its_size() {
    for &dialect in DIALECTS {
        for symbol in UNITS.iter().map(|entry| entry.symbols[0]) {
            let spellings = ["", "k", "μ", "Q", "Gi"].map(|prefix| format!("{prefix}{symbol}"));
            for units in spellings.iter().filter_map(|it| it.parse::<DynUnits>().ok()) {
                let Ok(code) = dialect.write(units) else {
                    let is_scalar = DynQuantity::new(1.0, units).try_mul(1.0 * u!("m")).is_ok();
                    let dimension = units.dimension().to_string();
                    assert!(!is_scalar || ["Gain", "Bio"].contains(&dimension.as_str()), "{units}");
                    continue;
                };
                assert_equivalent(read(dialect, &code.to_string()).unwrap(), units);
            }
        }
    }
}

#[test]
fn your_own_units_are_read_and_spelled_out() {
    unit! { Smoot = "67 in", symbol = "smoot", prefixes }
    unit! { ShortTon = "2000 lb", symbol = "t" }
    dimension! { Money, base = Euro, symbol = "EUR" }
    for &dialect in DIALECTS {
        let registry = Registry::new().with(Smoot).unwrap().with_dialect(dialect);
        assert_eq!(registry.parse_units("ksmoot/s").unwrap(), u!("k{Smoot}/s"));
        for units in [DynUnits::from(u!("k{Smoot}/s")), ShortTon.into()] {
            let code = dialect.write(units).unwrap().to_string();
            assert_equivalent(read(dialect, &code).unwrap(), units);
        }
        let error = dialect.write(u!("{Euro}/kg")).unwrap_err().to_string();
        assert!(error.ends_with("it has no unit of this dimension"), "{error}");
    }
}

#[test]
fn the_limits_hold() {
    for &dialect in DIALECTS {
        let nested = |depth| format!("{}m{}/s", "(".repeat(depth), ")".repeat(depth));
        assert_eq!(read(dialect, &nested(32)).unwrap(), u!("m/s"));
        let many = "m.s.g.A.K.cd.mol.N.J.W.V.F.S.T.H.C.Pa";
        let long = "m/m.".repeat(256) + "m";
        let rows = [(&*nested(33), "(", "32 levels"), (&long, "m", "1024 bytes")];
        refuses(dialect, &rows);
        refuses(dialect, &[("m128", "m128", "127"), (many, many, "16 different")]);
        refuses(dialect, &[("W100", "W100", "127"), ("m99999999999", "m99999999999", "127")]);
    }
}

#[test]
fn with_the_dimension_known_nothing_is_guessed() {
    for &dialect in DIALECTS {
        let registry = Registry::new().with_dialect(dialect);
        assert_eq!(registry.parse_expecting("20 K", u!("°C")).unwrap().to_string(), "20 K");
        assert!(registry.parse_expecting("20 C", u!("°C")).is_err());
        assert!(registry.parse_units_expecting("g", u!("m/s^2")).is_err());
        assert_eq!(registry.parse_header("v [m.s-1]"), ("v", Some(u!("m/s").into())));
    }
}

#[test]
fn a_quantity_is_a_number_and_a_code() {
    for &dialect in DIALECTS {
        let registry = Registry::new().with_dialect(dialect);
        let rows = [
            (" -1.5e3 m.s-1 ", "-1500 m s^-1"),
            ("5mg", "5 mg"),
            ("72/min", "72 min^-1"),
            ("72 1/min", "72 min^-1"),
            ("0.25", "0.25"),
        ];
        for (text, printed) in rows {
            assert_eq!(registry.parse(text).unwrap().to_string(), printed);
        }
        assert_eq!(registry.parse_as::<i32>("7 km").unwrap().value(), 7);
        assert_eq!(registry.parse("5 furlongz").unwrap_err().span(), 2..10);
        for text in ["", "m", "1,500 m", "1e999 m"] {
            assert!(registry.parse(text).is_err(), "{text}");
        }
        assert_eq!(registry.with_decimal_comma().parse("1,500 m").unwrap().value(), 1.5);
    }
}
