//! Big rationals and the definitions of the units are the oracle.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use rust_decimal::Decimal;
use unitful::prelude::*;

use crate::assertions::panic_message;

fn dec(text: &str) -> Decimal {
    text.parse().unwrap()
}

fn ratio(numer: i128, denom: i128) -> BigRational {
    BigRational::new(numer.into(), denom.into())
}

fn exact(x: Decimal) -> BigRational {
    ratio(x.mantissa(), 10_i128.pow(x.scale()))
}

/// Checks that `found` is within half a step of the finest grid whose mantissas fit 96 bits.
#[track_caller]
fn assert_nearest(found: Decimal, expected: BigRational) {
    let scaled = |places| &expected * ratio(10_i128.pow(places), 1);
    let fits = |&places: &u32| scaled(places).round().numer().abs() < BigInt::from(1_u128 << 96);
    let places = (0..=28).rev().find(fits).unwrap();
    let error = (exact(found) - &expected).abs() * ratio(10_i128.pow(places), 1);
    assert!(error <= ratio(1, 2), "{found} for {expected}");
}

#[test]
fn two_units_round_once() {
    let mut rng = fastrand::Rng::with_seed(28);
    for _ in 0..300 {
        let mut number = || {
            let mantissa = rng.i128(..) >> rng.u32(33..127);
            Decimal::from_i128_with_scale(mantissa, rng.u32(2..=28))
        };
        let (a, b) = (number(), number());
        let (x, y) = (exact(a), exact(b));
        let [foot, inch] = [ratio(3048, 10_000), ratio(254, 10_000)];
        assert_nearest((a * u!("m")).value_in(u!("ft")), &x / &foot);
        assert_nearest((a * u!("°F")).value_in(u!("°C")), (&x - ratio(32, 1)) * ratio(5, 9));
        assert_nearest((a * u!("ft") - b * u!("in")).value(), &x * &foot - &y * &inch);
        assert_nearest(
            (a * u!("ft")).midpoint(b * u!("in")).value(),
            (&x + &y / ratio(12, 1)) / ratio(2, 1),
        );
        assert_eq!(a * u!("ft") < b * u!("in"), &x * &foot < &y * &inch);
        assert_eq!(exact((a * u!("in")).floor_to(u!("ft")).value()), (&x / ratio(12, 1)).floor());

        let mut sum = a * u!("ft");
        sum += b * u!("m");
        assert_nearest(sum.value(), &x + &y / &foot);
        let at_run_time = DynQuantity::from(a * u!("ft")).try_sub(b * u!("in")).unwrap();
        assert_eq!(at_run_time.value(), (a * u!("ft") - b * u!("in")).value());
        assert_eq!(
            format!("{a} m").parse::<Qty<u!("ft"), Decimal>>().unwrap(),
            (a * u!("m")).to(u!("ft"))
        );
    }
}

#[test]
fn results_have_the_digits_that_people_expect() {
    assert_eq!((dec("1.5") * u!("m")).to(u!("cm")).to_string(), "150 cm");
    assert_eq!((dec("1.50") * u!("m")).to(u!("m")).to_string(), "1.50 m");
    assert_eq!((dec("0.1") * u!("m") + dec("20") * u!("cm")).to_string(), "0.3 m");
    assert_eq!((dec("180") * u!("°")).value_in(u!("rad")), dec("3.1415926535897932384626433833"));
    assert_eq!((dec("30") * u!("dBm")).value_in(u!("W")), Decimal::ONE);
    assert_eq!((dec("36") * u!("in") % (dec("1") * u!("ft"))).value(), Decimal::ZERO);
    assert_eq!((dec("4") * u!("rad") % (dec("180") * u!("°"))).value().round_dp(5), dec("0.85841"));
    assert_eq!((dec("-4") * u!("min")).div_euclid(dec("90") * u!("s")), dec("-3"));
    assert_eq!((dec("-4") * u!("min")).rem_euclid(dec("90") * u!("s")).value(), dec("0.5"));
    for (tie, even) in
        [("0.0000000000000000000000000015", 2), ("-0.0000000000000000000000000025", -2)]
    {
        assert_eq!((dec(tie) * u!("mm")).value_in(u!("cm")).mantissa(), even);
    }
}

#[test]
fn it_works_as_the_other_numbers_do() {
    let (power, time) = (dec("2.5") * u!("kW"), u!("min") * dec("90"));
    assert_eq!((power * time).to(u!("kW hr")).to_string(), "3.75 kW hr");
    assert_eq!((2 * power / time * 9).value(), dec("0.5000000000000000000000000004"));
    assert_eq!((-power).abs().max(dec("3000") * u!("W")).to_string(), "3 kW");
    assert_eq!(power.powi::<-2>().value(), dec("0.16"));
    assert_eq!([power, power * 2].iter().sum::<Qty<u!("kW"), Decimal>>().value(), dec("7.5"));
    assert_eq!(mean([power, power * 2]).unwrap().value(), dec("3.75"));
    assert_eq!(power.cast::<f64>().value(), 2.5);
    assert_eq!((u!("m") * Ratio::new(-1, 8)).cast::<Decimal>().value(), dec("-0.125"));
    assert!((f64::NAN * u!("m")).try_cast::<Decimal>().is_err());
}

#[test]
fn what_does_not_fit_is_an_error() {
    let huge = Qty::<u!("km"), Decimal>::MAX;
    assert!(huge.try_to(u!("m")).is_err() && huge.try_add(Decimal::ONE * u!("m")).is_err());
    assert!(panic_message(|| huge.to(u!("m"))).contains("`km` to `m` does not fit `Decimal`"));
    assert!(huge > Decimal::MAX * u!("m"));
    assert!((Decimal::new(1, 28) * u!("mm")).try_to(u!("km")).is_err());
    for text in ["1e29 m", "inf m", "1e9999 m"] {
        assert!(text.parse::<Qty<u!("m"), Decimal>>().is_err(), "{text}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn it_is_stored_as_text_with_every_digit() {
    let length = dec("-1234567890.123456789012345678") * u!("km");
    let json = serde_json::to_string(&length).unwrap();
    assert_eq!(json, r#""-1234567890.123456789012345678 km""#);
    let bytes = postcard::to_allocvec(&length).unwrap();
    let back: [Qty<u!("m"), Decimal>; 2] =
        [serde_json::from_str(&json).unwrap(), postcard::from_bytes(&bytes).unwrap()];
    assert_eq!(back.map(Quantity::value), [dec("-1234567890123.456789012345678"); 2]);
}

#[test]
fn it_splits_into_decimals() {
    let units = (u!("ft"), u!("in"));
    assert_eq!((dec("2.0574") * u!("m")).split(units).to_string(), "6 ft 9 in");
    assert_eq!((dec("-81.250") * u!("in")).split(units).to_string(), "-6 ft 9.25 in");
    assert_eq!((dec("24.000") * u!("in")).split(units).to_string(), "2 ft 0 in");
    assert_eq!(format!("{:.1}", (dec("71.97") * u!("in")).split(units)), "6 ft 0.0 in");

    let height = dec("-1.5") * u!("m");
    assert_eq!(height.split(units).to_string(), "-4 ft 11.055118110236220472440944882 in");
    let (feet, inches) = height.split(units).parts();
    assert_eq!(feet.value(), dec("-4"));
    assert_eq!(feet.to(u!("in")) + inches, height.to(u!("in")));

    let (degrees, minutes) = (dec("1") * u!("rad")).split((u!("°"), u!("arcminute"))).parts();
    assert_eq!(
        (degrees.value(), minutes.value().round_dp(20)),
        (dec("57"), dec("17.74677078493925260789"))
    );
    assert!(panic_message(|| (Decimal::MAX * u!("km")).split(units).parts()).contains("Decimal"));
}

#[cfg(feature = "serde")]
#[test]
fn a_pair_refuses_a_float_that_the_format_may_have_rounded() {
    let read = |json| serde_json::from_str::<Qty<u!("m"), Decimal>>(json).map(Quantity::value);
    for json in [r#"[0.1234567890123456789, "m"]"#, r#"[18446744073709551617, "m"]"#] {
        assert!(read(json).unwrap_err().to_string().contains("write it as a string"), "{json}");
    }
    assert_eq!(read(r#"["0.1234567890123456789", "m"]"#).unwrap(), dec("0.1234567890123456789"));
    assert_eq!(read(r#"[0.1, "km"]"#).unwrap(), dec("100"));
    assert_eq!(read(r#"[-3, "m"]"#).unwrap(), dec("-3"));
    assert!(read(r#"[1e40, "m"]"#).is_err());
}

#[test]
fn a_number_that_would_vanish_is_an_error() {
    type Tonnes = Qty<u!("t"), Decimal>;
    assert!("5 yg".parse::<Tonnes>().is_err());
    assert!(DynQuantity::from(dec("5") * u!("yg")).try_to(u!("t")).is_err());
    assert_eq!("0 yg".parse::<Tonnes>().unwrap().value(), Decimal::ZERO);
    assert_eq!("500 yg".parse::<Tonnes>().unwrap().value(), Decimal::new(5, 28));
    #[cfg(feature = "serde")]
    assert!(serde_json::from_str::<Tonnes>(r#"["5", "yg"]"#).is_err());
}

#[test]
fn a_remainder_needs_no_room_for_the_quotient() {
    // 10^45 leaves 1 when it is divided by 3.
    let (large, tiny) = (dec("100000000000000000000") * u!("m"), Decimal::new(3, 25) * u!("m"));
    assert_eq!(large.rem_euclid(tiny).value(), Decimal::new(1, 25));
    assert_eq!((-large).rem_euclid(tiny).value(), Decimal::new(2, 25));
}

#[cfg(feature = "serde")]
#[test]
fn a_pair_keeps_the_zeros_at_its_end() {
    let bytes = postcard::to_allocvec(&(dec("1.50") * u!("m"))).unwrap();
    assert_eq!(bytes, b"\x041.50\x01m");
    assert_eq!(
        postcard::from_bytes::<Qty<u!("m"), Decimal>>(&bytes).unwrap().to_string(),
        "1.50 m"
    );
}
