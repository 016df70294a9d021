use core::cmp::Ordering;

use num_rational::Ratio;

use super::*;
use crate::describe::fixtures::*;
use crate::factor::Rounding;

#[test]
fn floats_go_between_levels_and_linear_units() {
    assert_eq!(apply(units(&WATT, &DBM), 1.0), 30.0);
    assert_eq!(apply(units(&DBM, &WATT), 30.0), 1.0);
    assert_eq!(apply(units(&ONE, &DBV), 10.0), 20.0);
    assert_eq!(apply(units(&DBU, &ONE), 0.0), 0.6f64.sqrt());
}

#[test]
fn level_to_level_takes_no_logarithm() {
    let shift = |after| Steps::<f64> {
        from_level: None,
        before: None,
        scale: Scale::One,
        after,
        to_level: None,
    };
    assert_eq!(units(&DBM, &DBW).steps_f64(), shift(Some(-30.0)));
    assert_eq!(units(&DBU, &DBU).steps_f64(), shift(None));
    assert_eq!(apply(units(&DBM, &DBV), 40.0), 20.0);
}

#[test]
fn only_a_level_to_itself_has_a_fraction() {
    assert_eq!(units(&DBU, &DBU).fraction(), Some((1, 1)));
    assert_eq!(units(&DBW, &WATT).fraction(), None);
    assert_eq!(units(&DBW, &DBM).fraction(), None);
}

#[test]
fn whole_decades_are_exact() {
    for decades in -18..=18 {
        let (watts, level) = (Ratio::from(10i64).pow(decades), 10 * i64::from(decades) + 30);
        assert_eq!(units(&WATT, &DBM).exact(watts), Some(level.into()));
        assert_eq!(units(&WATT, &DBM).rounded(watts, Rounding::Floor), Some(level));
        assert_eq!(units(&DBM, &WATT).exact(level.into()), Some(watts));
        assert_eq!(units(&WATT, &DBM).compare(watts, level.into()), Ordering::Equal);
    }
    assert_eq!(units(&DBM, &DBW).exact(Ratio::from(7)), Some((-23).into()));
}

#[test]
fn other_levels_round() {
    assert_eq!(units(&WATT, &DBM).exact(Ratio::from(2)), None);
    assert_eq!(units(&WATT, &DBM).rounded(Ratio::from(2), Rounding::Ceil), Some(34));
    assert_eq!(units(&DBW, &WATT).rounded(Ratio::from(33), Rounding::Nearest), Some(1995));
    assert_eq!(units(&DBW, &WATT).rounded(i128::MAX.into(), Rounding::Nearest), None);
    assert_eq!(units(&DBW, &WATT).rounded(i128::MIN.into(), Rounding::Ceil), Some(1));
    assert_eq!(units(&DBW, &WATT).rounded(20_000_000_000i64.into(), Rounding::Ceil), None);
}

#[test]
fn zero_and_less_have_no_level() {
    let conversion = units(&WATT, &DBM);
    assert_eq!(conversion.rounded(Ratio::from(0), Rounding::Nearest), None);
    assert_eq!(conversion.approximate(Ratio::from(0)), f64::NEG_INFINITY);
    assert!(conversion.approximate(Ratio::from(-1)).is_nan());
    assert_eq!(conversion.compare(0.into(), i64::MIN.into()), Ordering::Less);
}
