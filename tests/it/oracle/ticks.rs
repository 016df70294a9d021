//! Affine units and levels with a tick, such as `0.1 °C`.

use fastrand::Rng;
use num_rational::BigRational;
use unitful::num_traits::{Signed, ToPrimitive};
use unitful::prelude::*;
use unitful::{Converter, DynError};

use super::floats::assert_close;
use super::numbers::Sample;
use super::outcome::{Case, judge};
use super::scales::{Scale, big};

type Exact = Ratio<i128>;

const TICKS: [&str; 9] = [
    "1",
    "0.1",
    "0.0625",
    "10",
    "1/3",
    "5/9",
    "1099511627776",
    "0.000000000000000000000001",
    "1000000000000000000000000",
];

/// The units `scale` in ticks of `tick`.
fn in_ticks(tick: &str, scale: &str) -> DynUnits {
    let (numer, denom) = tick.split_once('/').unwrap_or((tick, "1"));
    let text = format!("{numer} {scale}/{denom}");
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Each pair of `scales`, in each pair of ticks.
fn pairs<S: Copy>(scales: &[S]) -> Vec<[(&'static str, S); 2]> {
    let all = || TICKS.iter().flat_map(|&tick| scales.iter().map(move |&scale| (tick, scale)));
    all().flat_map(|left| all().map(move |right| [left, right])).collect()
}

fn number<T>(result: Result<DynQuantity<T>, DynError>) -> Result<T, String> {
    result.map(DynQuantity::value).map_err(|error| error.to_string())
}

fn few_digits(rng: &mut Rng) -> Exact {
    Ratio::new(rng.i128(-40_000..40_000), rng.choice([1, 1, 4, 7]).unwrap())
}

#[test]
fn exact_readings_convert_compare_and_subtract() {
    let mut rng = Rng::with_seed(30);
    for sides in pairs(&["°C", "°F", "K"]) {
        let [from, to] = sides.map(|(tick, scale)| in_ticks(tick, scale));
        let [left, right] = sides.map(|(tick, scale)| Scale::of(scale).in_ticks(tick));
        let (x, y) = (few_digits(&mut rng), few_digits(&mut rng));
        let (a, b) = (DynQuantity::new(x, from), DynQuantity::new(y, to));
        let (what, printed) = (format!("{a} and {b}"), [from.to_string(), to.to_string()]);
        let case = Case { what: &what, units: &printed };

        let (x, y) = (left.in_si(x), right.in_si(y));
        judge(number(a.try_to(to)), Some(right.reading(x.clone())), case);
        assert_eq!(a.partial_cmp(&b), Some(x.cmp(&y)), "{what}");
        assert_eq!(from == to, sides[0] == sides[1], "{what}");

        let [left_is_reading, right_is_reading] = sides.map(|(_, scale)| scale != "K");
        let in_kelvins =
            |sum: Result<DynQuantity<Exact>, _>| number(sum.and_then(|it| it.try_to(u!("K"))));
        if left_is_reading || !right_is_reading {
            judge(in_kelvins(a.try_sub(b)), Some(&x - &y), Case { units: &[], ..case });
        }
        if !(left_is_reading && right_is_reading) {
            judge(in_kelvins(a.try_add(b)), Some(&x + &y), Case { units: &[], ..case });
        }
    }
}

#[test]
fn float_readings_convert_and_compare() {
    let mut rng = Rng::with_seed(31);
    for sides in pairs(&["°C", "°F", "K"]) {
        let [from, to] = sides.map(|(tick, scale)| in_ticks(tick, scale));
        let [left, right] = sides.map(|(tick, scale)| Scale::of(scale).in_ticks(tick));
        let x = (rng.f64() - 0.3) * 1000.0;
        let a = DynQuantity::new(x, from);
        let (b, what) = (a.try_to(to).unwrap(), format!("{a} in {to}"));

        let (expected, offset) = (right.reading(left.in_si(x)), right.reading(left.in_si(0.0)));
        assert_close(b.value(), &expected, &(expected.abs() + offset.abs()), &what);
        assert_eq!(Converter::new(from, to).unwrap().convert(x), b.value(), "{what}");
        assert_eq!([a == b, b == a], [true; 2], "{what}");
        assert_eq!(a.total_cmp(&b), left.in_si(x).cmp(&right.in_si(b.value())), "{what}");
    }
}

/// Levels of a voltage, each with its reference in decibels above a volt.
const VOLTAGES: [(&str, &str); 3] = [("dBV", "0"), ("dBmV", "-60"), ("dBμV", "-120")];

#[test]
fn exact_levels_convert_compare_and_shift() {
    let mut rng = Rng::with_seed(32);
    for sides in pairs(&VOLTAGES) {
        let [from, to] = sides.map(|(tick, (scale, _))| in_ticks(tick, scale));
        let [(left_tick, left_zero), (right_tick, right_zero)] =
            sides.map(|(tick, (_, zero))| (big(tick), big(zero)));
        let (x, y) = (few_digits(&mut rng), few_digits(&mut rng));
        let (a, b) = (DynQuantity::new(x, from), DynQuantity::new(y, to));
        let what = format!("{a} and {b}");
        let case = Case { what: &what, units: &[] };

        let left: BigRational = x.exactly() * &left_tick + left_zero;
        let right = y.exactly() * &right_tick + &right_zero;
        let converted = (&left - right_zero) / right_tick;
        judge(number(a.try_to(to)), Some(converted.clone()), case);
        judge(number(a.try_sub(b)), Some(&left - &right), case);
        assert_eq!(a.partial_cmp(&b), Some(left.cmp(&right)), "{what}");
        assert_eq!(from == to, sides[0] == sides[1], "{what}");

        let (gain, in_ticks) = (DynQuantity::new(y, u!("dB")), y.exactly() / left_tick);
        judge(number(a.try_add(gain)), Some(x.exactly() + &in_ticks), case);
        judge(number(gain.try_add(a)), Some(x.exactly() + &in_ticks), case);
        judge(number(a.try_sub(gain)), Some(x.exactly() - &in_ticks), case);

        let [a, b] = [a, b].map(|it| DynQuantity::new(it.value().to_f64().unwrap(), it.units()));
        let (found, expected) = (a.try_to(to).unwrap().value(), converted.to_f64().unwrap());
        assert!((found / expected - 1.0).abs() < 1e-12, "{what}: {found}");
        assert_eq!(a.total_cmp(&b), left.cmp(&right), "{what}");
    }
}

#[test]
fn a_level_in_ticks_has_the_power_of_its_decibels() {
    for tick in TICKS {
        let (units, size) = (in_ticks(tick, "dBm"), big(tick).to_f64().unwrap());
        for decibels in [-97.5, -3.0, 0.5, 30.0] {
            let watts = 10_f64.powf(decibels / 10.0) / 1000.0;
            let found = DynQuantity::new(decibels / size, units).try_to(u!("W")).unwrap().value();
            assert!((found / watts - 1.0).abs() < 1e-13, "{decibels} in {units}: {found}");
            let found = DynQuantity::from(watts * u!("W")).try_to(units).unwrap().value();
            assert!((found * size / decibels - 1.0).abs() < 1e-13, "{watts} in {units}: {found}");
        }
    }
    assert_eq!(DynQuantity::new(300, in_ticks("0.1", "dBm")).try_to(u!("W")).unwrap().value(), 1);
}

#[test]
fn text_in_ticks_reads_into_any_type() {
    let mut rng = Rng::with_seed(33);
    for (tick, scale) in TICKS.into_iter().flat_map(|tick| [(tick, "°C"), (tick, "°F")]) {
        let (units, definition) = (in_ticks(tick, scale), Scale::of(scale).in_ticks(tick));
        let x = rng.i128(-40_000..40_000);
        let (text, si) = (DynQuantity::new(x, units).to_string(), definition.in_si(x));
        let case = Case { what: &text, units: &[] };
        macro_rules! read {
            ($type:ty) => {
                text.parse::<$type>().map(<$type>::value).map_err(|error| error.to_string())
            };
        }

        let again: DynQuantity<i128> = text.parse().unwrap();
        assert_eq!((again.value(), again.units()), (x, units));
        judge(read!(Qty<u!("K"), Exact>), Some(si.clone()), case);
        judge(read!(Qty<u!("°F"), Exact>), Some(Scale::of("°F").reading(si.clone())), case);
        judge(read!(Qty<u!("Δ°C"), Exact>), Some(x.exactly() * &definition.size), case);
        let kept: DimensionedQuantity<Exact, TemperatureDim> = text.parse().unwrap();
        judge(number(DynQuantity::from(kept).try_to(u!("K"))), Some(si), case);

        let converted = DynQuantity::new(x as f64, units).try_to(u!("°F"));
        assert_eq!(read!(Qty<u!("°F")>), number(converted), "{text}");
    }
    assert_eq!("-735 × (0.1 dBm)".parse::<Qty<u!("dBW")>>().unwrap().value(), -103.5);
    assert_eq!("3 × (10 dBW)".parse::<Qty<u!("W"), i32>>().unwrap().value(), 1000);
}
