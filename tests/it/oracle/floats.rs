//! The rules for floats in two units.

use std::cmp::Ordering;

use fastrand::Rng;
use num_rational::BigRational;
use unitful::num_traits::Signed;
use unitful::prelude::*;

use super::numbers::{Float, Sample, near_ties};
use super::scales::Scale;

const ROUNDS: usize = 120;

/// Checks that `found` is `expected`, but for a few roundings of numbers as large as `scale`.
#[track_caller]
pub fn assert_close<F: Float>(found: F, expected: &BigRational, scale: &BigRational, what: &str) {
    let error = (found.exactly() - expected).abs();
    assert!(error <= scale.abs() * F::epsilon() * 3f64.exactly(), "{what}: {found:?}");
}

#[test]
fn comparison_bounds_and_differences_agree() {
    macro_rules! check {
        ($float:ty, $left:literal, $right:literal) => {
            for (x, y) in near_ties(|x: $float| (u!($left) * x).value_in(u!($right))) {
                let (a, b) = (u!($left) * x, u!($right) * y);
                let what = format!("{a:?} and {b:?}");
                assert!(a == a.to(u!($right)) && a.to(u!($right)) == a, "{what}");

                let order = a.partial_cmp(&b).unwrap();
                assert_eq!(b.partial_cmp(&a), Some(order.reverse()), "{what}");
                assert_eq!(
                    [a < b, a <= b, a == b, a >= b, a > b],
                    [order.is_lt(), order.is_le(), order.is_eq(), order.is_ge(), order.is_gt()],
                );
                assert_eq!(DynQuantity::from(a).partial_cmp(&b), Some(order), "{what}");

                assert!(a.min(b) <= a && a.min(b) <= b && a.max(b) >= a && a.max(b) >= b, "{what}");
                assert!(a.clamp(b, b) == b, "{what}");

                let difference = (a - b).value();
                assert_ne!(
                    difference.partial_cmp(&0.0),
                    Some(order.reverse()).filter(|o| o.is_ne()),
                    "{what}"
                );
                let at_run_time = DynQuantity::from(a).try_sub(b).unwrap().value();
                assert_eq!(at_run_time.to_bits(), difference.to_bits(), "{what}");
            }
        };
    }
    for_each!(check, [f32, f64], [
        "cm" "m", "in" "ft", "km" "mm", "km" "ft", "mi" "nmi", "lb" "g", "hr" "ms", "gal" "L",
        "psi" "bar", "cal" "kWh", "°" "turn", "°C" "°F", "au" "in"
    ]);
}

#[test]
fn sums_are_as_good_as_their_sides() {
    macro_rules! check {
        ($float:ty, $left:literal, $right:literal) => {
            let [left, right] = [$left, $right].map(Scale::of);
            for (x, y) in near_ties(|x: $float| (u!($left) * x).value_in(u!($right))) {
                let (a, b) = (u!($left) * x, u!($right) * y);
                let (what, x, y) = (format!("{a:?} and {b:?}"), left.in_si(x), right.in_si(y));
                let scale = x.abs() + y.abs();
                assert_close((a + b).value(), &(&x + &y), &scale, &what);
                assert_close((a - b).value(), &(&x - &y), &scale, &what);
                let mut total = a;
                total += b;
                assert_close(total.value(), &((x + y) / &left.size), &(scale / &left.size), &what);

                // Only numbers that are nearly the same are equal.
                if a == b {
                    let [x, y] = [left.in_si(a.value()), right.in_si(b.value())];
                    assert_close(a.value(), &(y / &left.size), &(x / &left.size), &what);
                }
            }
        };
    }
    for_each!(check, [f32, f64], ["in" "ft", "km" "mm", "km" "ft", "mi" "nmi", "au" "in", "°" "turn"]);
}

#[test]
fn whole_numbers_divide_exactly() {
    macro_rules! check {
        ($float:ty, $left:literal, $right:literal) => {
            let ([left, right], mut rng) = ([$left, $right].map(Scale::of), Rng::with_seed(12));
            for _ in 0..ROUNDS {
                let (x, y) = (<$float>::from(rng.i16(-999..999)), <$float>::from(rng.i8(1..)));
                let y = if rng.bool() { y } else { -y };
                let (a, b) = (u!($left) * x, u!($right) * y);
                let (what, x, y) = (format!("{a:?} by {b:?}"), left.in_si(x), right.in_si(y));

                let rest = &x - (&x / &y).trunc() * &y;
                assert_close((a % b).value(), &rest, &rest, &what);
                let mut in_place = a;
                in_place %= b;
                assert_close(in_place.value(), &(&rest / &left.size), &(&rest / &left.size), &what);

                let count = if y.is_negative() { (&x / &y).ceil() } else { (&x / &y).floor() };
                assert_eq!(a.div_euclid(b).exactly(), count, "{what}");
                let rest = (x - count * y) / &left.size;
                assert_close(a.rem_euclid(b).value(), &rest, &rest, &what);
            }
        };
    }
    for_each!(check, [f32, f64], ["in" "ft", "s" "ms", "cm" "in", "m" "ft", "turn" "°", "m/s" "km/hr"]);
}

#[test]
fn sides_that_only_the_coarser_unit_holds_divide_exactly() {
    macro_rules! check {
        ($float:ty, $coarse:literal, $fine:literal, $factor:literal, $most:expr) => {
            let mut rng = Rng::with_seed(14);
            for _ in 0..ROUNDS {
                // Both count halves of the coarser unit.
                let (x, y) = (rng.i64(-$most..$most), rng.i64(1..=8));
                let half = |count: i64| count as $float / 2.0;
                let (a, b) = (u!($coarse) * half(x), u!($fine) * (half(y) * $factor));
                let what = format!("{a:?} by {b:?}");

                assert_eq!(a.div_euclid(b), x.div_euclid(y) as $float, "{what}");
                let mut in_place = a;
                in_place %= b;
                let found =
                    [(a % b).value_in(u!($coarse)), in_place.value(), a.rem_euclid(b).value()];
                for (found, rest) in found.into_iter().zip([x % y, x % y, x.rem_euclid(y)]) {
                    assert_close(found, &half(rest).exactly(), &half(rest).exactly(), &what);
                }
            }
        };
    }
    check!(f32, "s", "ns", 1e9, 200);
    check!(f32, "s", "ms", 1e3, 1 << 20);
    check!(f32, "ft", "in", 12.0, 1 << 23);
    check!(f64, "s", "ps", 1e12, 1 << 34);
    assert_eq!((u!("ns") * 1e10f32 % (u!("s") * 9f32)).value(), 1.0);
    // A rounded decimal is exact in no unit, and its product comes nearest to what was meant.
    assert_eq!((u!("ns") * 5e8f32 % (u!("s") * 0.1f32)).value(), 0.0);
    assert_eq!((500.0 * u!("ms") % (0.1 * u!("s"))).value(), 0.0);
}

#[test]
fn tenths_that_only_the_unit_of_the_result_holds_divide_exactly() {
    macro_rules! check {
        ($float:ty, $coarse:literal, $fine:literal, $sizes:expr) => {
            let [coarse, fine]: [i32; 2] = $sizes;
            let mut checked = 0;
            for (x, y) in (1..40).flat_map(|x| (1..40).map(move |y| (x, y))) {
                let (a, b) = (x as $float / 10.0, y as $float / 10.0);
                let (x, y) = (x * coarse / 10, y * fine / 10);
                if a * coarse as $float == x as $float && b * fine as $float == y as $float {
                    let rest = (u!($coarse) * a % (u!($fine) * b)).value();
                    assert_eq!(rest, (x % y) as $float, "{a} by {b}");
                    checked += 1;
                }
            }
            assert!(checked > 500, "{checked}");
        };
    }
    check!(f64, "hr", "minute", [3600, 60]);
    check!(f32, "hr", "minute", [3600, 60]);
    check!(f64, "d", "hr", [86_400, 3600]);
    check!(f64, "bar", "kPa", [100_000, 1000]);
}

#[test]
fn a_dividend_below_the_divisor_keeps_its_bits() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..ROUNDS {
        let a = rng.f64() * u!("ft");
        assert_eq!(a.rem_euclid(13.0 * u!("in")).value(), a.value());
        assert_eq!((a % (1.0 * u!("m"))).value(), a.value_in(u!("m")));
    }
}

#[test]
fn a_sum_that_fits_is_reached() {
    assert_eq!((1e308 * u!("ft") + 1.0 * u!("in")).value(), 1e308 * 0.3048);
    assert_eq!((1e305 * u!("km") + 1.0 * u!("in")).value(), 1e308);
    assert_eq!((1e305 * u!("km") + 1.0 * u!("mm")).value(), 1e308);
    // No one unit has the range for both of these.
    let (far, near) = (u!("pc") * 1e20f32, u!("μin") * 1e-20f32);
    assert_eq!((far + near).value(), far.value_in(u!("m")));
    assert_eq!((far * 0.0 + near).value(), near.value_in(u!("m")));
    assert_eq!(DynQuantity::from(far).try_add(near).unwrap().value(), far.value_in(u!("m")));
    assert!((1e308 * u!("ft") % (1.0 * u!("in"))).is_finite());
    assert_eq!((f64::MIN * u!("m")).lerp(f64::MAX * u!("m"), 0.5).value(), 0.0);
}

#[test]
fn overflow_and_underflow_make_nothing_equal() {
    use Ordering::{Equal, Greater, Less};

    macro_rules! check {
        ($($left:expr, $order:ident, $right:expr;)*) => {$(
            crate::comparison::assert_order($left, $order, $right);
            crate::comparison::assert_order(DynQuantity::from($left), $order, $right);
        )*};
    }
    check! {
        1e306 * u!("km"), Less, f64::INFINITY * u!("m");
        -1e306 * u!("km"), Greater, f64::NEG_INFINITY * u!("m");
        1e306 * u!("km"), Greater, f64::MAX * u!("m");
        f64::INFINITY * u!("km"), Equal, f64::INFINITY * u!("m");
        f64::INFINITY * u!("km"), Greater, f64::MAX * u!("m");
        u!("°C") * f32::MAX, Less, u!("°F") * f32::INFINITY;
        4000.0 * u!("dBm"), Less, f64::INFINITY * u!("W");
        0.0 * u!("km"), Less, 1e-322 * u!("m");
        u!("km") * 0f32, Greater, u!("nm") * -1e-36f32;
        -400.0 * u!("dBm"), Greater, -1.0 * u!("W");
    }
}

#[test]
fn levels_and_readings_equal_their_conversions() {
    let mut rng = Rng::with_seed(14);
    for _ in 0..ROUNDS {
        let x = rng.f64() * 400.0;
        let (power, level, kelvins) = (x * u!("mW"), (x - 200.0) * u!("dBm"), x * u!("K"));
        assert!(power == power.to(u!("dBW")) && power.to(u!("dBW")) == power, "{power}");
        assert!(level == level.to(u!("W")) && level == level.to(u!("dBW")), "{level}");
        assert!(kelvins == kelvins.to(u!("°F")) && kelvins == kelvins.to(u!("°C")), "{kelvins}");
        assert!(power != (power * 1.000_000_000_001).to(u!("dBm")), "{power}");
    }
}

#[test]
fn bounds_that_are_equal_in_two_units_clamp() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..ROUNDS {
        let low = f64::from(rng.u8(1..)) * u!("ft");
        let high = low.to(u!("in"));
        for x in [0.0 * u!("m"), 1000.0 * u!("m")] {
            for clamped in [x.clamp(low, high), x.clamp(high, low)] {
                assert!((clamped - low).abs() < 1e-13 * u!("m"), "{low}");
            }
        }
    }
}
