use core::cmp::Ordering;

use num_rational::Ratio;

use super::*;
use crate::describe::fixtures::*;
use crate::factor::Rounding::{Ceil, Floor, Nearest, Trunc};

#[test]
fn exact_results() {
    assert_eq!(units(&SECOND, &HOUR).exact(3602.into()), Some(Ratio::new(1801, 1800)));
    assert_eq!(units(&FAHRENHEIT, &CELSIUS).exact(32.into()), Some(Ratio::from(0)));
    assert_eq!(units(&CELSIUS, &KELVIN).exact(101.into()), Some(Ratio::new(7483, 20)));
    let feet = Ratio::from(50_000_000_000_000_000i64);
    assert_eq!(units(&FOOT, &METER).exact(feet), Some(15_240_000_000_000_000.into()));
    assert_eq!(between(prefixed("k", &METER), plain(&METER)).exact(Ratio::from(1u8)), None);
    assert_eq!(units(&DEGREE, &ONE).exact(Ratio::from(1)), None);
    assert_eq!(units(&DEGREE, &ONE).exact(Ratio::from(0)), Some(0.into()));
}

#[test]
fn a_factor_may_be_larger_than_the_type() {
    let conversion = between(prefixed("Q", &METER), prefixed("q", &METER));
    assert_eq!(conversion.fraction(), None);
    assert_eq!(conversion.exact(Ratio::new(1, 10i128.pow(30))), Some(10i128.pow(30).into()));
    assert_eq!(conversion.approximate(Ratio::from(1)), 1e60);
}

#[test]
fn irrational_and_huge_factors_round() {
    let all = |conversion: Conversion, x: i64| {
        [Nearest, Floor, Ceil, Trunc].map(|rounding| conversion.rounded(x.into(), rounding))
    };
    assert_eq!(all(units(&DEGREE, &ONE), -90), [-2, -2, -1, -1].map(Some));
    assert_eq!(all(units(&DEGREE, &ONE), 30), [1, 0, 1, 0].map(Some));
    let pi = 3_141_592_653_589_793_238;
    let attoradians = between(plain(&DEGREE), prefixed("a", &ONE));
    assert_eq!(all(attoradians, 180), [pi, pi, pi + 1, pi].map(Some));
    let huge = between(raised(prefixed("Q", &METER), 100, 1), plain(&ONE));
    assert_eq!(all(huge, 1), [None; 4]);
    assert_eq!(all(huge, 0), [Some(0); 4]);
    assert_eq!(all(huge.reversed(), -1), [0, -1, 0, 0].map(Some));
    assert_eq!(units(&DEGREE, &ONE).approximate(Ratio::from(180)), core::f64::consts::PI);
}

#[test]
fn comparisons_do_not_truncate() {
    let millimeters = between(prefixed("m", &METER), plain(&METER));
    assert_eq!(millimeters.compare(Ratio::from(1), 0.into()), Ordering::Greater);
    assert_eq!(millimeters.compare(Ratio::from(-1000), (-1).into()), Ordering::Equal);
    // 333/106 < π < 355/113
    assert_eq!(units(&DEGREE, &ONE).compare(180.into(), Ratio::new(355, 113)), Ordering::Less);
    assert_eq!(units(&ONE, &DEGREE).compare(Ratio::new(333, 106), 180.into()), Ordering::Less);
}

#[test]
fn both_directions_compare_in_one_unit() {
    let pairs = [
        (&FOOT, &INCH),
        (&ONE, &DEGREE),
        (&CELSIUS, &KELVIN),
        (&KELVIN, &FAHRENHEIT),
        (&DBM, &WATT),
        (&DBW, &DBM),
        (&DBW, &DBV),
    ];
    for (other, chosen) in pairs {
        assert!(units(other, chosen).compares_in_target(), "{}", chosen.symbol);
        assert!(!units(chosen, other).compares_in_target(), "{}", chosen.symbol);
        assert!(!units(other, chosen).is_identity() && units(other, other).is_identity());
    }
}
