//! The same rules for units that are known at run time, over many more pairs.

use fastrand::Rng;
use num_rational::BigRational;
use unitful::generic::DynNumber;
use unitful::num_traits::Signed;
use unitful::prelude::*;
use unitful_syntax::UNITS;

use super::floats::assert_close;
use super::numbers::{Exact, Float, Sample};
use super::outcome::{Case, attempt, judge};
use super::scales::{FAMILIES, Scale};

fn units(name: &str) -> DynUnits {
    name.parse().unwrap()
}

/// Every pair of different defined units of one dimension, but for readings and angles.
fn defined_pairs() -> impl Iterator<Item = [&'static str; 2]> {
    let pairs = FAMILIES.iter().flat_map(|family| {
        family
            .iter()
            .flat_map(move |(left, _)| family.iter().map(move |(right, _)| [*left, *right]))
    });
    let is_plain = |name: &&str| !name.contains('°') && *name != "turn";
    pairs.filter(move |pair| pair[0] != pair[1] && pair.iter().all(is_plain))
}

#[test]
fn exact_sums_are_right_or_refused() {
    fn check<T: Exact + DynNumber>() {
        let mut rng = Rng::with_seed(20);
        for names in defined_pairs() {
            let ([left, right], [from, to]) = (names.map(Scale::of), names.map(units));
            let printed = [from.to_string(), to.to_string()];
            let y = T::random(&mut rng);
            let x = T::holding(&left.reading(right.in_si(y))).unwrap_or(T::random(&mut rng));
            let (a, b) = (DynQuantity::new(x, from), DynQuantity::new(y, to));
            let what = format!("{x:?} {from} and {y:?} {to}");
            let case = Case { what: &what, units: &printed };

            let (x, y) = (left.in_si(x), right.in_si(y));
            let number = |sum: Result<DynQuantity<T>, unitful::DynError>| {
                sum.map(DynQuantity::value).map_err(|error| error.to_string())
            };
            judge(number(a.try_add(b)), Some(&x + &y), case);
            judge(number(a.try_sub(b)), Some(&x - &y), case);
            assert_eq!(
                (a.partial_cmp(&b), a.total_cmp(&b)),
                (Some(x.cmp(&y)), x.cmp(&y)),
                "{what}"
            );
        }
    }
    check::<i16>();
    check::<u64>();
    check::<Ratio<i64>>();
    check::<Ratio<i128>>();
}

#[test]
fn only_the_result_of_a_dimensioned_quantity_has_to_fit() {
    type AnyLength = DimensionedQuantity<i16, LengthDim>;
    let [mm, cm, m] = ["mm", "cm", "m"]
        .map(|name| move |x: i16| AnyLength::try_from(DynQuantity::new(x, units(name))).unwrap());
    let mut length = mm(-30_000);
    length += m(60);
    assert_eq!(length.to_string(), "30000 mm");
    assert_eq!([cm(50), m(1), cm(50)].iter().sum::<AnyLength>().to_string(), "2 m");
    assert!(attempt(|| length += m(3)).unwrap_err().contains("`mm` and `m`"));
}

#[test]
fn float_sums_are_as_good_as_their_sides() {
    let mut rng = Rng::with_seed(21);
    for names in defined_pairs() {
        let ([left, right], [from, to]) = (names.map(Scale::of), names.map(units));
        let (x, y) = (f64::random(&mut rng), f64::random(&mut rng));
        let (a, b) = (DynQuantity::new(x, from), DynQuantity::new(y, to));
        let (x, y) = (left.in_si(x), right.in_si(y));
        let what = format!("{a} and {b}");
        assert_close(a.try_add(b).unwrap().value(), &(&x + &y), &(x.abs() + y.abs()), &what);
    }
}

#[test]
fn the_rules_for_floats_hold_between_all_catalogue_units() {
    fn check<F: Float + DynNumber + Real>() {
        let catalogue: Vec<_> = UNITS.iter().map(|entry| units(entry.symbols[0])).collect();
        let dimensions: Vec<_> = catalogue.iter().map(DynUnits::dimension).collect();
        let (mut rng, mut differences) = (Rng::with_seed(22), 0);
        for (&from, dimension) in catalogue.iter().zip(&dimensions) {
            let others = catalogue.iter().zip(&dimensions).filter(|(_, other)| *other == dimension);
            for (&to, _) in others {
                let a = DynQuantity::new(F::literal(1.0 + 99.0 * rng.f64()), from);
                let converted = a.try_to(to).ok().filter(|b| b.value().nearest_f64().abs() > 1e-30);
                let Some(b) = converted else { continue };
                assert_eq!([a == b, b == a], [true; 2], "{a} and {b}");

                let b = DynQuantity::new(b.value().stepped(rng.i8(-2..=2)), to);
                let (high, low) = if a > b { (a, b) } else { (b, a) };
                if let (true, Ok(difference)) = (high > low, high.try_sub(low)) {
                    // A reading less an interval is a reading, and no difference of the two.
                    if low.try_add(low).is_err() || high.try_add(high).is_ok() {
                        assert!(difference.value().nearest_f64() >= 0.0, "{high} less {low}");
                        differences += 1;
                    }
                }
            }
        }
        assert!(differences > 1000, "{differences}");
    }
    check::<f32>();
    check::<f64>();
}

#[test]
fn total_cmp_orders_floats_by_their_exact_values() {
    let mut rng = Rng::with_seed(23);
    for family in FAMILIES.iter().filter(|family| family[0].0 != "rad") {
        for magnitude in [1.0, 1e-70, 1e290, 1e-290] {
            // These are all conversions of each other, so `partial_cmp` is no order of them.
            let mut quantity = DynQuantity::new(magnitude * 300.0, units(family[0].0));
            let mut all: Vec<(DynQuantity, BigRational)> = Vec::new();
            for _ in 0..25 {
                let name = family[rng.usize(..family.len())].0;
                quantity = match quantity.try_to(units(name)) {
                    Ok(converted) => converted,
                    Err(_) => continue,
                };
                all.push((quantity, Scale::of(name).in_si(quantity.value())));
            }
            for ((a, x), (b, y)) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
                assert_eq!(a.total_cmp(b), x.cmp(y), "{a:?} and {b:?}");
            }
        }
    }
}

#[test]
fn total_cmp_has_a_place_for_everything() {
    let nan = |sign: f64| DynQuantity::new(f64::NAN.copysign(sign), u!("kW"));
    let parsed =
        ["-inf W", "-1 kW", "-0.0 W", "-inf dBm", "1e-300 mW", "-30 dBW", "1.5 mW", "inf dBm"];
    let mut powers = vec![nan(-1.0)];
    powers.extend(parsed.map(|text| uparse(text).unwrap()));
    powers.push(nan(1.0));
    for (i, a) in powers.iter().enumerate() {
        for (j, b) in powers.iter().enumerate() {
            assert_eq!(a.total_cmp(b), i.cmp(&j), "{a:?} and {b:?}");
        }
    }
    assert!(uparse("0 dBm").unwrap().total_cmp(&uparse("1 mW").unwrap()).is_eq());

    let mut mixed =
        ["2 s", "1 km", "3", "1 ms", "5 m", "2 m/s", "1 %"].map(|text| uparse(text).unwrap());
    mixed.sort_by(DynQuantity::total_cmp);
    let sorted = mixed.map(|quantity| quantity.to_string()).join(", ");
    assert!(
        ["1 ms, 2 s", "5 m, 1 km", "1 %, 3"].iter().all(|run| sorted.contains(run)),
        "{sorted}"
    );
}
