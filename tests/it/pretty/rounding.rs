//! `digits` and `auto`, held to exact arithmetic on big fractions.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use unitful::prelude::*;

use super::prints;

fn ten_to(power: i32) -> BigRational {
    BigRational::from(BigInt::from(10)).pow(power)
}

/// The power of ten of the first digit.
fn magnitude(value: &BigRational) -> i32 {
    let digits = |part: &BigInt| part.abs().to_string().len() as i32;
    let guess = digits(value.numer()) - digits(value.denom());
    guess - i32::from(value.abs() < ten_to(guess))
}

/// The nearest multiple of `step`, or the even one of two.
fn rounded(value: &BigRational, step: &BigRational) -> BigRational {
    let (steps, two) = (value / step, BigRational::from(BigInt::from(2)));
    let is_tie = (steps.fract().abs() * &two).is_one();
    step * if is_tie { (steps / &two).round() * two } else { steps.round() }
}

/// A printed number, the power of ten of its last digit, and the power of ten of its prefix.
fn read(text: &str) -> (BigRational, i32, i32) {
    let (number, unit) = text.split_once(' ').unwrap();
    let (digits, power) = number.split_once('e').unwrap_or((number, "0"));
    let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let last = power.parse::<i32>().unwrap() - places;
    let whole: BigInt = digits.replace('.', "").parse().unwrap();
    let prefix = "qryzafpnumVkMGTPEZYRQ".find(&unit[..1]).unwrap() as i32 * 3 - 30;
    (ten_to(last) * whole, last, prefix)
}

/// Each power of ten with the floats beside it, values that carry or tie, and random ones.
fn floats(rng: &mut Rng) -> Vec<f64> {
    let mut floats = vec![f64::MAX, f64::MIN_POSITIVE, 5e-324, 1e-323, 2.675, 0.125, 2.5, 125e3];
    for power in -323..=308 {
        let exact: f64 = format!("1e{power}").parse().unwrap();
        let bits = exact.to_bits();
        floats.extend([exact, f64::from_bits(bits - 1), f64::from_bits(bits + 1)]);
    }
    for power in -36..=36 {
        let near = ["9.995", "9.9949", "-9.9996", "1.25"].map(|it| format!("{it}e{power}"));
        floats.extend(near.map(|it| it.parse::<f64>().unwrap()));
        floats.extend([rng.f64() * 10_f64.powi(power), f64::from_bits(rng.u64(1..1 << 52))]);
    }
    floats
}

fn check_digits(exact: &BigRational, count: usize, plain: &str, auto: &str) {
    let expected = rounded(exact, &ten_to(magnitude(exact) + 1 - count as i32));
    let (first, last) = (magnitude(&expected), magnitude(&expected) + 1 - count as i32);
    for text in [plain, auto] {
        let (number, printed_last, prefix) = read(text);
        assert_eq!(number * ten_to(prefix), expected, "{text} to {count} digits");
        // A whole number is filled with zeros up to the point.
        let end = if text.contains('e') { last - prefix } else { (last - prefix).min(0) };
        assert_eq!(printed_last, end, "{text} to {count} digits");
    }
    assert_eq!(read(plain).2, 0, "{plain}");
    if (-30..33).contains(&first) {
        assert_eq!(read(auto).2, first.div_euclid(3) * 3, "{auto}");
    }
}

#[test]
fn floats_round_as_their_exact_values_do() {
    let mut rng = Rng::with_seed(20);
    for value in floats(&mut rng) {
        let count = [rng.usize(1..6), 3, rng.usize(1..25)][rng.usize(..3)];
        let double = (value * u!("V")).pretty().ascii().digits(count);
        let exact = BigRational::from_float(value).unwrap();
        check_digits(&exact, count, &double.to_string(), &double.auto().to_string());

        let single = (u!("V") * value as f32).pretty().ascii().digits(count);
        if let Some(exact) = BigRational::from_float(value as f32).filter(|it| !it.is_zero()) {
            check_digits(&exact, count, &single.to_string(), &single.auto().to_string());
        }
    }
}

#[test]
fn ratios_round_as_their_exact_values_do() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..400 {
        let [numer, denom] = [(); 2].map(|()| (rng.i64(1..) >> rng.u8(..63)).max(1));
        let (numer, count) = (if rng.bool() { -numer } else { numer }, rng.usize(1..=60));
        let ratio = (Ratio::new(numer, denom) * u!("V")).pretty().ascii().digits(count);
        let exact = BigRational::new(numer.into(), denom.into());
        check_digits(&exact, count, &ratio.to_string(), &ratio.auto().to_string());
    }
}

#[test]
fn a_prefix_alone_changes_no_digit_and_a_precision_rounds_once() {
    let mut rng = Rng::with_seed(22);
    for value in floats(&mut rng).into_iter().filter(|it| (1e-30..1e32).contains(&it.abs())) {
        let auto = (value * u!("V")).pretty().ascii().auto();
        let is_engineering = |number: &BigRational| (0..3).contains(&magnitude(number));
        let (number, _, prefix) = read(&auto.to_string());
        assert!(is_engineering(&number), "{auto}");
        assert_eq!(number * ten_to(prefix), read(&format!("{value:e} V")).0, "{auto}");

        let (places, exact) = (rng.usize(..4), BigRational::from_float(value).unwrap());
        let (number, last, prefix) = read(&format!("{auto:.places$}"));
        let step = ten_to(magnitude(&exact).div_euclid(3) * 3 - places as i32);
        assert!(is_engineering(&number) && last == -(places as i32), "{auto:.places$}");
        assert_eq!(number * ten_to(prefix), rounded(&exact, &step), "{auto:.places$}");
    }
}

#[test]
fn numbers_without_a_size_keep_their_unit() {
    let of = |value: f64| (value * u!("kV")).pretty().auto().digits(3);
    prints! {
        of(0.0) => "0.00 kV";
        of(-0.0) => "-0.00 kV";
        of(f64::INFINITY) => "∞ kV";
        of(f64::NAN) => "NaN kV";
        of(1e300) => "1.00×10³⁰⁰ kV";
        of(5e-324) => "4.94×10⁻³²⁴ kV";
        of(1.5).digits(0) => "2 kV";
        of(1.5).digits(usize::MAX) => format!("1.5{} kV", "0".repeat(58));
    }
}

#[test]
fn auto_writes_what_people_write() {
    let cases = [
        ("5000 kg m/s^2", "5 kN"),
        ("4.7e-6 F", "4.7 μF"),
        ("0.012 m/s", "12 mm/s"),
        ("3e6 m^2", "3 km²"),
        ("250 cm", "2.5 m"),
        ("0.0047 kg", "4.7 g"),
        ("999 kg", "999 kg"),
        ("1000 kg", "1 t"),
        ("0.5 t", "500 kg"),
        ("5e6 kg", "5000 t"),
        ("5e9 kg", "5 Mt"),
        ("15 kt", "15 kt"),
        ("2500 kg/h", "2.5 t/h"),
        ("7200 s", "7200 s"),
        ("5 ks", "5000 s"),
        ("0.002 s", "2 ms"),
        ("5778 K", "5778 K"),
        ("5e-10 H", "0.5 nH"),
        ("0.25 yr", "0.25 yr"),
        ("5000 ft", "5000 ft"),
        ("5000 °C", "5000 °C"),
        ("0.001 %", "0.001 %"),
        ("5000 dBm", "5000 dBm"),
        ("0.5 ft/s", "0.5 ft/s"),
        ("5000 lbf m", "5000 lbf·m"),
        ("0.002/s", "0.002 s⁻¹"),
        ("5000 Hz^(1/2)", "5000 Hz^(1/2)"),
        ("0.5 L/100km", "500 mL/(100 km)"),
        ("1500 B", "1.5 kB"),
        ("0.5 B", "0.5 B"),
        ("1536 KiB", "1.5 MiB"),
        ("0.5 KiB", "512 B"),
        ("0.25 TiB/s", "256 GiB/s"),
        ("2e33 m", "2000 Qm"),
    ];
    for (text, expected) in cases {
        assert_eq!(uparse(text).unwrap().pretty().auto().to_string(), expected);
    }
    assert_eq!(format!("{:.1}", (1023.99 * u!("KiB")).pretty().auto()), "1.0 MiB");
    assert_eq!(format!("{:.0}", (999.7 * u!("kg")).pretty().auto()), "1 t");
}
