//! Seeded properties: what is printed parses back, and no text panics.

use fastrand::Rng;
use num_bigint::BigInt;
use unitful::prelude::*;
use unitful_syntax::{Prefix, UNITS};

/// A product of up to four units of the catalogue, with prefixes and powers.
fn arbitrary_units(rng: &mut Rng) -> DynUnits {
    loop {
        let factors: Vec<String> = (0..rng.usize(..5))
            .map(|_| {
                let entry = rng.choice(UNITS).unwrap();
                let prefix = Prefix::from_index(rng.u8(..33));
                let is_prefixed = rng.bool() && entry.prefixes.allow(prefix);
                let power =
                    rng.choice(["", "", "", "^-1", "^2", "^-12", "^(1/2)", "^(-2/3)"]).unwrap();
                format!(
                    "{}{}{power}",
                    if is_prefixed { prefix.symbol() } else { "" },
                    entry.symbols[0]
                )
            })
            .collect();
        // A level in a product is refused.
        if let Ok(units) = factors.join("*").parse() {
            return units;
        }
    }
}

#[test]
fn printed_floats_parse_back_bit_for_bit() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..1500 {
        let value =
            [f64::from_bits(rng.u64(..)), rng.f64(), f64::from(rng.i16(..)) / 8.0][rng.usize(..3)];
        let q = DynQuantity::new(value, arbitrary_units(&mut rng));
        for text in [format!("{q}"), format!("{q:?}"), format!("{q:+e}"), format!("{q:^#40}")] {
            let read = uparse(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(read.units(), q.units(), "{text}");
            assert!(read.value().to_bits() == value.to_bits() || value.is_nan(), "{text}");
        }
    }
}

#[test]
fn printed_ratios_parse_back() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..1500 {
        let value =
            Ratio::new(rng.i128(..) >> rng.u32(..128), (rng.i128(1..) >> rng.u32(..127)).max(1));
        let q = DynQuantity::new(value, arbitrary_units(&mut rng));
        let read: DynQuantity<Ratio<i128>> = q.to_string().parse().unwrap();
        assert_eq!((read.value(), read.units()), (value, q.units()), "{q}");
    }
}

/// Neighbours in print are where two symbols could be taken for one name.
#[test]
fn every_printed_pair_of_units_parses_back() {
    let symbols = || UNITS.iter().map(|entry| entry.symbols[0]);
    for left in symbols() {
        for right in symbols().filter(|right| right.len() <= 3) {
            for joint in ['*', '/'] {
                let Ok(units) = format!("{left}{joint}{right}").parse::<DynUnits>() else {
                    continue;
                };
                assert_eq!(units.to_string().parse::<DynUnits>().ok(), Some(units));
            }
        }
    }
}

/// Plain text takes a short cut, which a space before it rules out.
#[test]
fn the_quick_route_agrees_with_the_general_one() {
    fn agrees<Q: std::str::FromStr + std::fmt::Display>(text: &str) -> bool {
        let read = |text: &str| text.parse::<Q>().ok().map(|q| q.to_string());
        assert_eq!(read(text), read(&format!(" {text}")), "{text}");
        read(text).is_some()
    }
    let mut rng = Rng::with_seed(11);
    let mut lengths = 0;
    for _ in 0..4000 {
        let entry = if rng.bool() { &UNITS[0] } else { rng.choice(UNITS).unwrap() };
        let prefix = if rng.u8(..4) == 0 { "" } else { Prefix::from_index(rng.u8(..33)).symbol() };
        let number =
            format!("{:.*}", rng.usize(..6), (rng.f64() - 0.5) * 10_f64.powi(rng.i32(0..18)));
        let space = if rng.bool() { " " } else { "" };
        let text = format!("{number}{space}{prefix}{}", rng.choice(entry.symbols).unwrap());
        lengths += usize::from(agrees::<Qty<u!("m")>>(&text));
        agrees::<Qty<u!("km"), f32>>(&text);
        agrees::<Qty<u!("μm"), Ratio<i128>>>(&text);
        agrees::<Qty<u!("°C")>>(&text);
        agrees::<Qty<u!("KiB")>>(&text);
        agrees::<DynQuantity>(&text);
    }
    assert!(lengths > 1000, "{lengths}");
}

#[test]
fn decimals_into_integers_agree_with_big_rationals() {
    let mut rng = Rng::with_seed(9);
    let mut accepted = 0;
    for _ in 0..3000 {
        let digits = (rng.i64(..) >> rng.u32(..64)) / 1000 * 1000;
        let power = rng.i32(-6..12);
        // Micrometres in each unit, by definition.
        let (unit, size) =
            rng.choice([("in", 25_400), ("mm", 1000), ("mi", 1_609_344_000)]).unwrap();
        let ten = Ratio::from(BigInt::from(10));
        let exact = ten.pow(power - 3) * BigInt::from(digits) * BigInt::from(size);
        let expected = exact.is_integer().then(|| i64::try_from(exact.to_integer()).ok()).flatten();
        let text = format!("{digits}e{power} {unit}");
        assert_eq!(
            text.parse::<Qty<u!("mm"), i64>>().ok().map(Quantity::value),
            expected,
            "{text}"
        );
        accepted += usize::from(expected.is_some());
    }
    assert!((500..2500).contains(&accepted), "{accepted}");
}

#[test]
fn arbitrary_text_is_read_or_refused() {
    const PIECES: &str = "0 1 7 127 000 9999 . , / * ^ ( ) - e × ² ⁻ ½ ° ′ C F K m s Q q in ft \
                          dBm dB Np B per square inf NaN % \0 é";
    let pieces: Vec<_> = PIECES.split(' ').chain([" "; 10]).collect();
    let mut rng = Rng::with_seed(10);
    let mut accepted = 0;
    for round in 0..8000 {
        let mut text = ["", "5", "-1 m", "2 ft "][round % 4].to_owned();
        for _ in 0..rng.usize(..7) {
            if rng.u8(..40) == 0 {
                text.push(rng.char(..))
            } else {
                text += rng.choice(&pieces).unwrap()
            }
        }
        let errors = [
            text.parse::<DynUnits>().err(),
            text.parse::<Qty<u!("m"), i16>>().err(),
            text.parse::<Qty<u!("dBm"), f32>>().err(),
            text.parse::<DimensionedQuantity<Ratio<u64>, TemperatureDim>>().err(),
        ];
        assert!(errors.iter().flatten().all(|error| text.get(error.span()).is_some()), "{text:?}");
        if let Ok(q) = uparse(&text) {
            assert_eq!(uparse(&q.to_string()).unwrap().to_string(), q.to_string(), "{text:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 800, "{accepted}");
}
