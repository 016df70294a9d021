//! The mathematical functions that every build has.

use std::cmp::Ordering;

use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same, panic_message, ratio};

#[test]
fn powi_runs_from_minus_32_to_32() {
    macro_rules! check {
        ($($power:literal)*) => {$(
            check_power((2.0 * u!("m")).powi::<$power>(), $power);
            check_power((2.0 * u!("m")).powi::<{ -$power }>(), -$power);
        )*};
    }
    fn check_power<D, U: Units>(result: Quantity<f64, D, U>, power: i32) {
        assert_eq!(result.value(), f64::from_bits(((1023 + power) as u64) << 52));
        assert_eq!(U::default().to_string(), format!("m^{power}"));
        assert_eq!(U::Dim::default().to_string(), format!("L^{power}"));
    }
    check!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);
    assert_same((2.0 * u!("m")).powi::<-1>(), 0.5 * u!("1/m"));
    assert_same((2.0 * u!("m")).powi::<0>(), 1.0 * NoUnits);
    assert_same((2.0 * u!("m")).powi::<1>(), 2.0 * u!("m"));
    assert_same((1.0 * u!("V/m")).powi::<-32>(), 1.0 * u!("m^32/V^32"));
}

#[test]
fn powers_of_exact_numbers_are_exact() {
    assert_same((-3 * u!("m")).powi::<3>(), -27 * u!("m^3"));
    assert_same((u!("m") * 3u8).powi::<5>(), u!("m^5") * 243u8);
    assert_same((-2 * u!("s")).powi::<-3>(), ratio(-1, 8) * u!("s^-3"));
    assert_same((ratio(2, 3) * u!("s")).powi::<-2>(), ratio(9, 4) * u!("s^-2"));
    assert_same((4 * u!("s")).recip(), ratio(1, 4) * u!("1/s"));
}

#[test]
fn units_and_dimensions_have_powers() {
    assert_same((u!("m").powi::<2>(), LengthDim.powi::<2>()), (u!("m^2"), AreaDim));
    assert_same((u!("m^2").powr::<3, 2>(), AreaDim.powr::<3, 2>()), (u!("m^3"), VolumeDim));
    assert_same((u!("Hz").sqrt(), AreaDim.sqrt()), (u!("Hz^(1/2)"), LengthDim));
    assert_same((u!("L").cbrt(), VolumeDim.cbrt()), (u!("L^(1/3)"), LengthDim));
    assert_same((u!("m/s").recip(), TimeDim.recip()), (u!("s/m"), FrequencyDim));
    assert_same(u!("m").powr::<-32, 32>(), u!("1/m"));
    assert_same(u!("m").powr::<-2, 4>(), u!("m^(-1/2)"));
    assert_same(u!("m").sqrt() * u!("m").cbrt(), u!("m^(5/6)"));
}

const SPECIAL: [f64; 8] = [f64::NEG_INFINITY, -2.5, -0.0, 0.0, 1.0, 7.0, f64::INFINITY, f64::NAN];

#[test]
fn signs_and_order_follow_f64() {
    let m = u!("m");
    for x in SPECIAL {
        assert_same(((x * m).abs(), (x * m).signum()), (x.abs() * m, x.signum()));
        assert_eq!([(x * m).is_nan(), (x * m).is_finite()], [x.is_nan(), x.is_finite()]);
        assert_same((x * m).clamp(-1.0 * m, 2.0 * m), x.clamp(-1.0, 2.0) * m);
        for y in SPECIAL {
            assert_same((x * m).copysign(y * u!("s")), x.copysign(y) * m);
            assert_same((x * m).rem_euclid(y * m), x.rem_euclid(y) * m);
            assert_same((x * m).midpoint(y * m), x.midpoint(y) * m);
            assert_eq!((x * m).total_cmp(&(y * m)), x.total_cmp(&y));
            // `f64` leaves open which of two zeros is the smaller.
            if x != y {
                assert_same([(x * m).min(y * m), (x * m).max(y * m)], [x.min(y) * m, x.max(y) * m]);
            }
        }
    }
    assert_same((f64::MAX * m).midpoint(f64::MAX * m), f64::MAX * m);
}

#[test]
fn the_answer_is_in_the_receivers_unit() {
    let (length, meter) = (120.0 * u!("cm"), 1.0 * u!("m"));
    assert_same([length.min(meter), length.max(meter)], [100.0 * u!("cm"), length]);
    assert_same(length.clamp(1.0 * u!("mm"), meter), 100.0 * u!("cm"));
    assert_same(length.rem_euclid(meter), 20.0 * u!("cm"));
    assert_same(length.min(1 * u!("m")), 100.0 * u!("cm"));
    assert_eq!(length.total_cmp(&meter), Ordering::Greater);
    assert_same((150.0 * u!("%")).clamp(0.0, 1.0), 100.0 * u!("%"));
}

#[test]
fn integers_take_the_units_that_keep_them_integers() {
    let (length, meter) = (-120 * u!("cm"), 1 * u!("m"));
    assert_same([length.abs().min(meter), length.max(meter)], [100 * u!("cm"); 2]);
    assert_same(length.clamp(-meter, meter), -100 * u!("cm"));
    assert_same(length.rem_euclid(meter), 80 * u!("cm"));
    assert_same((length.signum(), meter.copysign(length)), (-1i64, -meter));
    assert_same((ratio(3, 2) * u!("m")).min(20 * u!("cm")), ratio(1, 5) * u!("m"));
}

#[test]
fn clamp_refuses_crossed_bounds() {
    let message = panic_message(|| (1.0 * u!("m")).clamp(1.0 * u!("m"), 99.0 * u!("cm")));
    assert!(message.contains("lower bound"), "{message}");
}

#[test]
fn lerp_reaches_both_ends() {
    let (start, end) = (0.1 * u!("m"), 0.7 * u!("m"));
    assert_same([start.lerp(end, 0.0), start.lerp(end, 1.0)], [start, end]);
    assert_near(start.lerp(end, 2.0), 1.3 * u!("m"));
    let exact = (ratio(1, 1) * u!("m")).lerp(200 * u!("cm"), ratio(1, 3));
    assert_same(exact, ratio(4, 3) * u!("m"));

    let [high, low] = [200u16, 100].map(|length| u!("m") * Ratio::from(length));
    let falling = high.lerp(low, Ratio::new(3, 4));
    assert_same([falling, low.lerp(high, Ratio::new(1, 4))], [u!("m") * Ratio::from(125u16); 2]);
}

#[test]
fn checked_arithmetic_follows_the_integers() {
    let m = u!("m");
    macro_rules! check {
        ($integer:ident: $($checked:ident $saturating:ident),*) => {
            let samples = || ($integer::MIN..=$integer::MAX).step_by(17).chain([0, 1]);
            for (x, y) in samples().flat_map(|x| samples().map(move |y| (x, y))) {$(
                assert_eq!((m * x).$checked(m * y).map(Quantity::value), x.$checked(y));
                assert_eq!((m * x).$saturating(m * y).value(), x.$saturating(y));
            )*}
        };
    }
    check!(i8: checked_add saturating_add, checked_sub saturating_sub, checked_mul saturating_mul);
    check!(u8: checked_add saturating_add, checked_sub saturating_sub, checked_mul saturating_mul);
}

#[test]
fn checked_arithmetic_tracks_units() {
    let depth = u!("cm") * -100i8;
    assert_same(depth.checked_add(u!("m") * 2i8), Some(u!("cm") * 100i8));
    assert_eq!(depth.checked_sub(u!("m") * 1i8), None);
    assert_same(depth.saturating_add(u!("m") * 127i8), u!("cm") * 127i8);
    assert_same((6 * u!("m")).checked_mul(2), Some(12 * u!("m")));
    assert_same((6 * u!("m")).checked_mul(2 * u!("N")), Some(12 * u!("N m")));
    assert_same((u!("°C") * 120i8).saturating_add(u!("K") * 10i8), u!("°C") * 127i8);
}

#[test]
fn rounding_a_pure_number_applies_the_scale_first() {
    assert_same(((20.0 * u!("μm")) / (110.0 * u!("nm"))).floor(), 181.0);
    let share = -250.0 * u!("%");
    assert_same(
        [share.floor(), share.ceil(), share.round(), share.trunc()],
        [-3.0, -2.0, -3.0, -2.0],
    );
    assert_same((250 * u!("%")).ceil(), 3i64);
    assert_same(((1 * u!("km")) / (300 * u!("m"))).floor(), ratio(3, 1));
}

#[test]
fn angles_are_dimensionless() {
    assert_same((2.0 * u!("rad/s") * (3.0 * u!("m"))).to(u!("m/s")), 6.0 * u!("m/s"));
    let spin = 60.0 * u!("rpm");
    assert_near(spin.to(u!("s^-1")), std::f64::consts::TAU * u!("s^-1"));
    assert_same((spin / u!("turn")).to(u!("Hz")), 1.0 * u!("Hz"));
    assert_same((60 * u!("rpm")).to(u!("turn/min")), 60 * u!("turn/min"));
}

#[test]
fn run_time_quantities_negate_scale_and_take_powers() {
    let text = |text: &str| text.parse::<DynQuantity>().unwrap();
    let shown = |result: Result<DynQuantity, _>| match result {
        Ok(quantity) => format!("{quantity:?}"),
        Err::<_, unitful::DynError>(error) => error.to_string(),
    };
    for value in [0.0, 0.1, -7.3, 1e200] {
        let typed = value * u!("ft/s");
        let any = DynQuantity::from(typed);
        assert_eq!(shown(any.try_neg()), format!("{:?}", -typed));
        assert_eq!(shown(any.try_scale(0.3)), format!("{:?}", typed * 0.3));
        assert_eq!(shown(any.try_powi(0)), format!("{:?}", typed.powi::<0>()));
        assert_eq!(shown(any.try_powi(7)), format!("{:?}", typed.powi::<7>()));
        assert_eq!(shown(any.try_powi(-3)), format!("{:?}", typed.powi::<-3>()));
    }
    assert_eq!(shown(text("3 dB").try_scale(2.0)), "6.0 dB");
    assert_eq!(text("2 L/100km").try_powi(2).unwrap(), text("4e-4 L^2/km^2"));
    for (refused, reason) in [(text("20 °C"), "`Δ°C`"), (text("10 dBm"), "a logarithm")] {
        for result in [refused.try_neg(), refused.try_scale(1.0), refused.try_powi(1)] {
            assert!(shown(result).contains(reason));
        }
    }
    for exponent in [128, i32::MAX, i32::MIN] {
        assert!(shown(text("1 m^2").try_powi(exponent)).contains("the limit is 127"));
        assert!(shown(text("1 m").try_powi(exponent)).contains("the limit is 127"));
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    {
        assert_eq!(shown(text("2 Hz").try_sqrt()), format!("{:?}", (2.0 * u!("Hz")).sqrt()));
        for refused in ["-1 m^2", "4 °C", "4 L/100km"] {
            assert!(text(refused).try_sqrt().is_err(), "{refused}");
        }
    }
}

#[test]
fn exact_run_time_results_fit_or_are_errors() {
    for n in i8::MIN..=i8::MAX {
        let length = DynQuantity::new(n, u!("m"));
        let number = |result: Result<DynQuantity<i8>, _>| result.ok().map(DynQuantity::value);
        assert_eq!(number(length.try_neg()), n.checked_neg());
        assert_eq!(number(length.try_scale(-3)), n.checked_mul(-3));
        assert_eq!(number(length.try_powi(3)), n.checked_pow(3));
        assert_eq!(number(length.try_powi(-1)), (n == 1 || n == -1).then_some(n));
    }
    assert!(DynQuantity::new(2u8, NoUnits).try_powi(i32::MAX).is_err());
    let half = DynQuantity::from(Ratio::new(1, 2) * u!("s"));
    assert_eq!(half.try_powi(-3).unwrap().to_string(), "8 s^-3");
}

#[test]
fn a_turbofish_may_name_the_number() {
    use unitful::si::f64::{Length, Torque};

    assert_eq!(Length::of(3.0, u!("m")).ratio::<f64, _, _>(1500.0 * u!("mm")), 2.0);
    let torque = Torque::of(3.0, u!("N*m"));
    assert_eq!(torque.ratio::<f64, _, _>(torque / 2.0), 2.0);
    assert_eq!(unitful::mean::<f64, _, _>([torque, torque * 3.0]), Some(torque * 2.0));
}
