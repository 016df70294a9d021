//! `DynQuantity`, `DynUnits` and `DimensionedQuantity`.

use std::collections::HashSet;

use unitful::DynError;
use unitful::prelude::*;

type AnyLength<T = f64> = DimensionedQuantity<T, LengthDim>;

fn q(text: &str) -> DynQuantity {
    uparse(text).unwrap()
}

fn whole(text: &str) -> DynQuantity<i64> {
    text.parse().unwrap()
}

#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T, DynError>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn up_and_down_the_table() {
    let g = q("9.81 m/s^2").try_to("ft/s^2".parse::<DynUnits>().unwrap()).unwrap();
    assert_eq!(g.units(), u!("ft/s^2"));
    let g: Qty<u!("m/s^2")> = g.try_into().unwrap();
    assert!((g.value() - 9.81).abs() < 1e-14);

    let length = AnyLength::try_from(q("3 ft")).unwrap();
    assert_eq!(DynQuantity::from(length).to_string(), "3 ft");
    assert_eq!(Qty::<u!("in")>::try_from(length).unwrap().value(), 36.0);
    assert_eq!(DynQuantity::from(2.0).units(), NoUnits);
    refused(AnyLength::try_from(q("3 s")), "cannot convert `Time` to `Length`");
    refused(Qty::<u!("J")>::try_from(q("3 N")), "cannot convert `Force` to `Energy`");
}

#[test]
fn kinds_and_preferences_are_dropped() {
    let fixed = DynQuantity::from(1.0 * u!("mm").fixed());
    assert_eq!(fixed.try_add(2.0 * u!("cm").fixed()).unwrap().units(), u!("m"));
    let joules = DynQuantity::from(1.0 * u!("J", Derived));
    assert_eq!(joules.try_add(q("1 N m")).unwrap().units(), u!("kg m^2/s^2"));
}

#[test]
fn what_does_not_compile_is_an_error() {
    refused(q("1 m").try_sub(2.0), "cannot subtract `Dimensionless` from `Length`");
    refused(q("1 °C").try_add(q("1 °F")), "affine");
    refused(q("1 K").try_sub(q("1 °C")), "affine");
    refused(q("1 °C").try_add(q("1 m")), "dimensions differ");
    refused(q("32 °F").try_mul(2.0), "cannot multiply `°F` by `1`: the zero of an affine");
    refused(q("1 W").try_div(q("1 °C")), "affine");
    refused(q("1 dBm").try_add(q("1 dBm")), "`power_sum`");
    refused(q("1 dBm").try_add(q("1 mW")), "only a gain");
    refused(q("1 dB").try_sub(q("1 dBm")), "only from another level");
    refused(q("1 dBm").try_sub(q("1 dBV")), "dimensions differ");
    refused(q("1 dBm").try_mul(2.0), "a level is a logarithm");
    refused(q("1 W").try_mul(q("3 dB")), "a gain is a logarithm");
    refused(q("1 m^100").try_mul(q("1 m^100")), "127");
    assert_eq!(q("3 dB").try_mul(2.0).unwrap().to_string(), "6 dB");
}

#[test]
fn an_exact_type_holds_the_result_or_fails() {
    assert_eq!(whole("1500 mm").try_add(whole("50 cm")).unwrap().to_string(), "2 m");
    assert_eq!(whole("5e16 ft").try_to(u!("m")).unwrap().value(), 15_240_000_000_000_000);
    refused(whole("101 cm").try_add(whole("1 m")), "`i64` cannot hold the result exactly");
    refused(whole("180°").try_to(u!("rad")), "exactly");
    refused(whole("1 Ym").try_to(u!("m")), "out of the range of `i64`");
    refused(whole("9e18 m").try_add(whole("9e18 m")), "out of the range");
    refused(whole("9e18 m").try_mul(2), "out of the range");
    refused(DynQuantity::from(i64::MIN).try_div(-1), "out of the range");
    refused(whole("1 m").try_div(0), "not finite");
    refused(whole("0 W").try_to(u!("dBm")), "not finite");
}

#[test]
fn comparison() {
    assert_eq!(q("1 km"), q("1000 m"));
    assert_eq!(q("100 °C"), 212.0 * u!("°F"));
    assert!(whole("47 lb") < whole("47 kg"));
    assert_ne!(whole("1 mm"), whole("0 m"));
    assert_ne!(q("1 m"), q("1 s"));
    assert_eq!(q("1 m").partial_cmp(&q("1 s")), None);
}

#[test]
fn units_are_equal_in_any_order() {
    let spellings = ["N m", "m N", "m^2 N/m", "J", "mN km", ""];
    let units: HashSet<DynUnits> = spellings.iter().map(|text| text.parse().unwrap()).collect();
    assert_eq!(units.len(), 4);
    assert!(units.contains(&NoUnits.into()));
}

#[test]
fn printing_is_that_of_a_quantity() {
    let (typed, read) = (9.81 * u!("m/s^2"), q("9.81 m/s^2"));
    assert_eq!(
        format!("{read:>+#16.1}|{read:e}|{read:?}"),
        format!("{typed:>+#16.1}|{typed:e}|{typed:?}")
    );
}

#[test]
fn a_dimensioned_quantity_is_a_length() {
    fn total<L: Length + std::iter::Sum>(parts: impl IntoIterator<Item = L>) -> L {
        parts.into_iter().sum()
    }
    let parts: [AnyLength; 2] = [(1.0 * u!("m")).into(), (2.0 * u!("cm")).into()];
    assert_eq!(total(parts).to_string(), "1.02 m");
    assert_eq!(total([parts[1]; 3]).to_string(), "6 cm");
    assert_eq!(total(Vec::<AnyLength>::new()).to_string(), "0 m");
    assert_eq!((-(parts[1] * 3.0 - 2.0 * u!("cm")) / 2.0).to_string(), "-2 cm");
    assert_eq!(parts[1].to(u!("mm")), 20.0 * u!("mm"));
    assert_eq!(dimension(parts[0]), LengthDim);
    assert!(parts[0] > parts[1] && parts[1] == 20.0 * u!("mm"));
}

#[test]
fn a_dimensioned_quantity_has_scalar_units() {
    type AnyTemperature<T> = DimensionedQuantity<T, TemperatureDim>;
    assert_eq!(AnyTemperature::from(0.0 * u!("°C")).to_string(), "273.15 K");
    assert_eq!(AnyTemperature::from(Ratio::from(0_i64) * u!("°C")).to_string(), "5463/20 K");
    assert_eq!(AnyTemperature::try_from(q("0 °F")).unwrap().to_string(), "459.67 Ra");
    assert_eq!("0.85 °C".parse::<AnyTemperature<u16>>().unwrap().to_string(), "274 K");
    refused(AnyTemperature::try_from(whole("1 °C")), "exactly");
    assert_eq!(DimensionedQuantity::from(30.0 * u!("dBm")), 1.0 * u!("W"));
}

#[test]
#[should_panic(expected = "cannot add `m` and `cm`: `i64` cannot hold the result exactly")]
fn an_inexact_sum_panics() {
    let _ = AnyLength::from(1 * u!("m")) + 2 * u!("cm");
}

#[test]
#[expect(clippy::op_ref, reason = "references are under test")]
fn a_dimensioned_quantity_has_the_operators_of_a_quantity() {
    let mut length = AnyLength::from(2.0 * u!("cm"));
    assert_eq!((2.0 * length).to_string(), "4 cm");
    assert_eq!((&length + &length).to_string(), "4 cm");
    assert_eq!((1.0 * u!("m") + length).to_string(), "1.02 m");
    assert_eq!((5.0 * u!("cm") - length).to_string(), "3 cm");
    length += 1.0 * u!("m");
    length -= AnyLength::from(20.0 * u!("mm"));
    length *= 3.0;
    length /= 2.0;
    assert_eq!(length.to_string(), "150 cm");
}

#[test]
fn a_quantity_compares_from_the_left_too() {
    let (typed, kept) = (1.0 * u!("m"), AnyLength::from(2.0 * u!("cm")));
    assert!(typed > kept && 20.0 * u!("mm") == kept);
    assert!(typed < q("4 ft") && typed == q("100 cm"));
    assert_eq!(typed.partial_cmp(&q("1 s")), None);
}

#[test]
fn a_dimensionless_quantity_gives_its_bare_number() {
    assert_eq!(f64::try_from(q("5 m/km")).unwrap(), 0.005);
    refused(f64::try_from(q("5 m")), "dimension");
}

#[test]
fn equal_dimensions_hash_alike() {
    let texts = ["1 J", "1 ft lbf", "1 s^-2 m^2 g", "1 W", "1", "1 %"];
    assert_eq!(texts.map(|text| q(text).dimension()).iter().collect::<HashSet<_>>().len(), 3);
}

#[test]
fn dimensioned_quantities_add_and_compare_in_any_dimension() {
    fn grows<D: unitful::Dimension>(part: DimensionedQuantity<f64, D>) -> bool {
        part + part > part
    }
    assert!(grows((1.0 * u!("kg")).into()));
    assert!(!grows((-1.0 * u!("s")).into()));
}

#[test]
fn a_quantity_tries_a_sum_with_run_time_units() {
    let span = unitful::DimensionedQuantity::from(Ratio::from_integer(50i64) * u!("cm"));
    let metres = |number: i64| Ratio::from_integer(number) * u!("m");
    assert_eq!(metres(2).try_add(span).unwrap().to_string(), "5/2 m");
    assert_eq!(metres(2).try_sub(span).unwrap().to_string(), "3/2 m");
    assert!(metres(i64::MAX).try_add(span).is_err());
}
