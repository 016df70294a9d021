//! Expected values are worked out from the definitions of the units.

use num_bigint::BigInt;
use num_rational::BigRational;
use unitful::prelude::*;

fn big(whole: i128) -> BigInt {
    whole.into()
}

fn ratio(numer: i128, denom: i128) -> BigRational {
    BigRational::new(big(numer), big(denom))
}

#[test]
fn the_type_of_a_result_follows_the_factor_of_any_size() {
    let whole: BigInt = (big(7) * u!("Qm^3")).value_in(u!("qm^3"));
    assert_eq!(whole, big(7) * big(10).pow(180));
    let rational: BigRational = (big(7) * u!("qm^3")).value_in(u!("Qm^3"));
    assert_eq!(rational, BigRational::new(big(7), big(10).pow(180)));
    assert_eq!((big(3602) * u!("s")).to(u!("hr")).to_string(), "1801/1800 hr");
    assert_eq!((big(100) * u!("°F")).value_in(u!("°C")), ratio(340, 9));
    assert_eq!((big(5) * u!("dBm")).value_in(u!("dBm")), big(5));
    assert_eq!((big(180) * u!("°")).value_in(u!("rad")), std::f64::consts::PI);
    assert_eq!((big(30) * u!("dBm")).value_in(u!("W")), 1.0);
    assert!((big(10).pow(400) * u!("°")).try_to(u!("rad")).is_err());
}

#[test]
fn factors_that_two_units_share_cancel() {
    // Each line has the number of the second unit in the first, by their definitions.
    macro_rules! whole {
        ($($large:literal = $count:literal $small:literal;)*) => {$(
            let more: BigInt = (big(9_007_199_254_740_993) * u!($large)).value_in(u!($small));
            assert_eq!(more, big(9_007_199_254_740_993) * big($count), $large);
            let fewer: BigRational = (big(7) * u!($small)).value_in(u!($large));
            assert_eq!(fewer, ratio(7, $count), $small);
        )*};
    }
    whole! {
        "ft" = 12 "in";
        "mi" = 1760 "yd";
        "lb" = 16 "oz";
        "hr" = 60 "min";
        "°" = 60 "arcminute";
        "turn" = 360 "°";
        "gal" = 231 "in^3";
        "ft^(1/2) yd^(1/2) mi" = 5280 "ft^(3/2) yd^(1/2)";
    }
}

#[test]
fn two_units_meet_exactly() {
    let mut rng = fastrand::Rng::with_seed(64);
    // A mechanical horsepower is 550 ft lbf/s.
    let horsepower = ratio(550 * 3048 * 45_359_237 * 980_665, 10_i128.pow(17));
    for _ in 0..100 {
        let [a, b] = [(); 2].map(|()| big(rng.i128(..)).pow(rng.u32(1..4)));
        let (kilowatts, horses) = (a.clone() * u!("kW"), b.clone() * u!("hp"));
        let (x, y) = (ratio(1000, 1) * &a, &horsepower * &b);
        assert_eq!((&kilowatts + &horses).value_in(u!("W")), &x + &y);
        assert_eq!((&kilowatts % &horses).value_in(u!("W")), &x % &y);
        assert_eq!((&kilowatts / &horses).value_in(NoUnits), &x / &y);
        assert_eq!(kilowatts.partial_cmp(&horses), x.partial_cmp(&y));
        assert_eq!(horses.clone().to(u!("kW")), horses);

        let mut total = BigRational::from(a.clone()) * u!("kW");
        total -= horses;
        assert_eq!(total.value_in(u!("W")), &x - &y);
        let sum: BigInt = (a.clone() * u!("km") + b.clone() * u!("m")).value();
        assert_eq!(sum, a * 1000 + b);
    }
}

#[test]
fn it_works_as_the_other_numbers_do() {
    let side = u!("m") * big(i128::MAX);
    assert_eq!((2 * side.clone() * 3).value(), big(i128::MAX) * 6);
    assert_eq!(side.clone().powi::<2>().value(), big(i128::MAX).pow(2));
    assert_eq!(side.clone().powi::<-1>().value(), ratio(1, i128::MAX));
    assert_eq!((-&side).max(big(1) * u!("km")).value(), big(1000));
    assert_eq!((big(212) * u!("°F") - big(0) * u!("°C")).value_in(u!("K")), ratio(100, 1));
    assert!(big(355) * u!("rad") > big(113 * 180) * u!("°"));
    assert!(big(20) * u!("dBm") < big(1) * u!("W") && big(-1) * u!("W") < big(0) * u!("dBm"));
    assert_eq!((big(90) * u!("°") + big(1) * u!("rad")).value(), 1.0 + std::f64::consts::FRAC_PI_2);

    let at_run_time = DynQuantity::from(side);
    assert_eq!(
        at_run_time.clone().try_to(u!("qm")).unwrap().value(),
        big(i128::MAX) * big(10).pow(30)
    );
    assert!(at_run_time.try_to(u!("km")).unwrap_err().is_unrepresentable());
}

#[cfg(feature = "serde")]
#[test]
fn it_is_stored_as_a_pair() {
    let length = ratio(i128::MAX, 3) * u!("km");
    let json = serde_json::to_string(&length).unwrap();
    assert_eq!(serde_json::from_str::<Qty<u!("m"), BigRational>>(&json).unwrap(), length);
}
