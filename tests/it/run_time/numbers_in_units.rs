//! Units that hold a number, such as `L/100km`.

use std::hash::{BuildHasher, RandomState};

use num_bigint::BigInt;
use num_rational::BigRational;
use unitful::prelude::*;

#[track_caller]
fn units(text: &str) -> DynUnits {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
fn prints(expected: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(units(text).to_string(), expected, "{text}");
    }
    assert_eq!(units(expected), units(texts[0]));
}

#[test]
fn a_number_starts_or_divides() {
    prints("L/(100 km)", &["L/100km", "l/100 km", "L/(100 km)", "liters per 100 kilometers"]);
    prints("0.001", &["1e-3", "0.001", "10^-3", "10⁻³"]);
    prints("10^9 L^-1", &["10^9/L", "1e9/L", "x10^9/L", "× 10⁹/L", "1 000 000 000/L"]);
    prints("m^3/(24 hr)", &["m^3/24h", "m3/24 h"]);
    prints("mL/(1.73 m^2 min)", &["mL/min/1.73m2"]);
    prints("K/(100 m)", &["°C/100m"]);
    prints("1200 m/3937", &["1200 m/3937", "(1200/3937) m"]);
    prints("1/(100 km)", &["1/(100 km)", "per 100 km"]);
    prints("1024 B", &["2^10 B"]);
    prints("6.62607015e-34 J s", &["6.62607015e-34 J s"]);
    prints("°C", &["1 °C"]);
    prints("m", &["100 m/100", "0.25 m*(4)"]);
}

#[test]
fn a_number_beside_an_affine_unit_or_a_level_is_its_tick() {
    prints("0.1 °C", &["0.1 °C", "1e-1 degC", "0.1 degrees Celsius"]);
    prints("°F/10", &["°F/10"]);
    prints("0.5 dBm", &["0.5 dBm"]);
    prints("dBm/Hz/4", &["dBm/Hz/4"]);
    // Any other unit makes it an interval, even one that cancels.
    prints("0.1 K s^-1", &["0.1 °C/s"]);
    prints("0.1 K", &["0.1 °C*m/m", "0.1 m/m*°C"]);
    assert_eq!(uparse("215 × (0.1 °C)").unwrap(), 21.5 * u!("°C"));
    assert_ne!(units("0.1 °C"), units("0.1 K"));

    let [warm, mild] = ["215 × (°C/10)", "200 × (°C/10)"].map(|text| uparse(text).unwrap());
    assert_eq!(warm.try_sub(mild).unwrap().to_string(), "15 × (K/10)");
    assert!(warm.try_mul(2.0).is_err());
    for text in ["1e40 °C", "1e-40 °C", "1e40 dBm", "1e-9000 dBm"] {
        let error = text.parse::<DynUnits>().unwrap_err().to_string();
        assert!(error.contains("past a limit"), "{error}");
    }
}

#[test]
fn values_convert_exactly() {
    assert_eq!("6.5 L/100km".parse::<Qty<u!("L/km")>>().unwrap().value(), 0.065);
    assert_eq!("250 10^9/L".parse::<Qty<u!("μL^-1"), i32>>().unwrap().value(), 250_000);
    assert_eq!("250 mg/5 mL".parse::<Qty<u!("g/L"), u8>>().unwrap().value(), 50);
    // 100 km is 100/1.609344 mi, and a gallon is 3.785411784 L.
    let thirst: DynQuantity<Ratio<i64>> = "1 gal/100mi".parse().unwrap();
    let expected = Ratio::new(3_785_411_784, 1_609_344_000);
    assert_eq!(thirst.try_to(units("L/100km")).unwrap().value(), expected);
    let fuel = uparse("6.5 L/100km").unwrap().try_mul(uparse("2 × (100 km)").unwrap()).unwrap();
    assert_eq!(fuel.to_string(), "13 L");
    assert_eq!(uparse("3 × (1000 m)").unwrap(), 3.0 * u!("km"));
}

#[test]
fn numbers_compare_and_hash_by_value() {
    let hasher = RandomState::new();
    for (left, right) in [("L/100km", "0.01 L/km"), ("6 m/4", "1.5 m"), ("1/3", "2/6")] {
        assert_eq!(units(left), units(right));
        assert_eq!(hasher.hash_one(units(left)), hasher.hash_one(units(right)));
    }
    assert_ne!(units("L/100km"), u!("L/km"));
    assert_ne!(units("1000 m"), u!("km"));
    assert_ne!(units("1e-3"), units("1e3"));
}

#[test]
fn a_number_with_a_second_reading_is_refused() {
    let powers =
        ["m 2", "m*2", "Hz^1/2", "s^-1/2", "m^3/2 s", "m^1/10", "10*9/L", "10E9/L", "10-3"];
    let others = ["1/10 mm", "1/100km", "kg (11 lb)", "10 dBm/s", "(10 dBm)^2", "L/100km h"];
    let limits = ["0 m", "m/0", "-1 m", "(4 m)^(1/2)", "1e9999", "123456789012345678901 m"];
    for text in powers.iter().chain(&others).chain(&limits) {
        assert!(text.parse::<DynUnits>().is_err(), "{text}");
    }
    let remarks = ["1.23(4) m", "1.23 (4) m", "5 kg (11 lb)", "5 (1/3) m", "2 × 4 in"];
    for text in remarks.iter().chain(&["1 2 m", "5 1", "1.5/2 m", "1/2/3", "6 ft\n9 in"]) {
        assert!(uparse(text).is_err(), "{text}");
    }
}

#[test]
fn a_second_value_or_a_fraction_is_no_divisor() {
    let second_values = ["120 mmHg/80", "110 V / 220", "20 °C/68", "5'11\"/180", "3 m/s/10"];
    let fractions = ["5 mg per 1/2 mL", "5 mg/1/2 mL", "1 mile per 1 / 4 hour", "5 × (mg/1/2 mL)"];
    for text in second_values.iter().chain(&fractions) {
        assert!(uparse(text).is_err(), "{text}");
    }
    assert!("mg per 1/2 mL".parse::<DynUnits>().is_err());
    assert_eq!(uparse("5 mg per 0.5 mL").unwrap(), 10.0 * u!("g/L"));
    assert_eq!(uparse("12 per 100 000").unwrap(), 120.0 * u!("ppm"));
}

#[test]
fn a_decimal_comma_applies_to_them() {
    let german = Registry::new().with_decimal_comma();
    assert_eq!(german.parse_units("L/1.000 km").unwrap(), units("L/1000km"));
    assert_eq!(german.parse("2 L/1,500 km").unwrap().units(), units("L/1.5km"));
}

/// Products of numbers of any length, against big rationals.
#[test]
fn any_product_keeps_its_value_and_reads_back() {
    let mut rng = fastrand::Rng::with_seed(13);
    let mut exact = 0;
    for _ in 0..1500 {
        let (mut text, mut value) = (String::from("1"), BigRational::from(BigInt::from(1)));
        for _ in 0..rng.usize(1..4) {
            let digits = rng.u64(1..u64::MAX) >> rng.choice([0, 40, 56, 60, 62]).unwrap() | 1;
            let digits = digits << rng.u32(..=digits.leading_zeros().min(2));
            let (tens, power) = (rng.i32(-6..6), rng.i32(-3..=3));
            text += &format!("*({digits}.0e{tens})^{power}");
            let ten = BigRational::from(BigInt::from(10));
            value *= (BigRational::from(BigInt::from(digits)) * ten.pow(tens)).pow(power);
        }
        let rest = rng.choice(["1", "m", "kg/s^2", "m^2", "1/hr", "°*F", "inH2O"]).unwrap();
        let units = units(&format!("{text}*({rest})"));
        for printed in [format!("{units}"), format!("{units:#}")] {
            assert_eq!(self::units(&printed), units, "{text}");
        }
        let quantity = DynQuantity::new(Ratio::<i128>::from(250), units);
        let again: DynQuantity<Ratio<i128>> = quantity.to_string().parse().unwrap();
        assert_eq!((again.value(), again.units()), (quantity.value(), units), "{quantity}");
        assert_eq!(again.to_string(), quantity.to_string());

        let one = DynQuantity::new(Ratio::<i128>::from(1), units);
        let found = one.try_to(self::units(rest)).ok().map(|it| it.value().into_raw());
        let expected = i128::try_from(value.numer()).ok().zip(value.denom().try_into().ok());
        assert_eq!(found, expected, "{text}");
        exact += usize::from(found.is_some());
    }
    assert!(exact > 500, "{exact}");
}

#[cfg(feature = "serde")]
#[test]
fn they_are_stored() {
    for text in
        ["6.5 L/100km", "5.2 10^9/L", "35 × (1e-3)", "2 × (1/3)", "215 × (°C/10)", "3 × (10 dBW)"]
    {
        let quantity = uparse(text).unwrap();
        let json = serde_json::to_string(&(quantity, quantity.units())).unwrap();
        let bytes = postcard::to_allocvec(&(quantity, quantity.units())).unwrap();
        let from_json: (DynQuantity, DynUnits) = serde_json::from_str(&json).unwrap();
        for (read, units) in [from_json, postcard::from_bytes(&bytes).unwrap()] {
            assert_eq!((read.value(), read.units()), (quantity.value(), units), "{text}");
            assert_eq!(units, quantity.units());
        }
    }
}
