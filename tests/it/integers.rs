//! The functions of integer quantities, against wider integers.

use unitful::prelude::*;
use unitful::tags::Angle;

use crate::assertions::{assert_same, panic_message};

#[test]
fn wrapping_sums_and_distances_agree_with_wider_integers() {
    macro_rules! each_pair {
        ($($integer:ident $unsigned:ident),*) => {$(
            for (a, b) in (0..=255u8).flat_map(|a| (0..=255u8).map(move |b| (a, b))) {
                let (a, b) = (a as $integer, b as $integer);
                let (x, y, tens) = (u!("mm") * a, u!("mm") * b, u!("cm") * b);
                let (wide_a, wide_b) = (i32::from(a), i32::from(b));
                assert_eq!(x.wrapping_add(y).value(), a.wrapping_add(b));
                assert_eq!(x.wrapping_sub(y).value(), a.wrapping_sub(b));
                assert_eq!(x.wrapping_add(tens).value(), (wide_a + 10 * wide_b) as $integer);
                assert_eq!(x.wrapping_sub(tens).value(), (wide_a - 10 * wide_b) as $integer);
                assert_eq!(x.abs_diff(y).value(), a.abs_diff(b));
                if let Ok(distance) = $unsigned::try_from(wide_a.abs_diff(10 * wide_b)) {
                    assert_eq!(x.abs_diff(tens).value(), distance);
                }
            }
        )*};
    }
    each_pair!(i8 u8, u8 u8);
}

#[test]
fn the_widest_integers_reach_their_ends() {
    let (least, greatest) = (u!("m") * i128::MIN, u!("m") * i128::MAX);
    assert_same(least.abs_diff(greatest), u!("m") * u128::MAX);
    assert_same(greatest.wrapping_add(u!("km") * 1i128), u!("m") * (i128::MIN + 999));
    assert_same((u!("m^2") * u128::MAX).isqrt(), u!("m") * u128::from(u64::MAX));
}

#[test]
fn what_does_not_fit_is_a_panic() {
    let message = panic_message(|| (u!("mm") * 0u8).abs_diff(u!("cm") * 26u8));
    assert!(message.contains("`cm` and `mm` does not fit `u8`"), "{message}");
    assert!(panic_message(|| (-1 * u!("m^2")).isqrt()).contains("negative"));
    let message = panic_message(|| (u!("m") * 66u16).const_to(u!("mm")));
    assert_eq!(message, "the result of `const_to` does not fit `u16`");
}

#[test]
fn a_reading_wraps_by_a_difference() {
    assert_same((u!("°C") * 127i8).wrapping_add(u!("K") * 1i8), u!("°C") * -128i8);
}

#[test]
fn constants_convert_by_a_whole_factor() {
    const HOUR: Qty<u!("ms"), u32> = Quantity::new(1u32, u!("hr")).const_to(u!("ms"));
    const DEPTH: Qty<u!("in"), i8> = Quantity::new(-10i8, u!("ft")).const_to(u!("in"));
    assert_eq!((HOUR.value(), DEPTH.value()), (3_600_000, -120));
    assert_same(Quantity::new(2, u!("m")).const_to(u!("cm")), u!("cm") * 200i32);
    assert_same(Quantity::new(2.0, u!("m")).const_to(u!("cm")), 200.0 * u!("cm"));
}

#[test]
fn a_tag_stays() {
    let angle = |degrees: u8| (u!("°") * degrees).tagged(Angle);
    assert_same(angle(250).wrapping_add(angle(10)), angle(4));
    assert_same(angle(4).wrapping_sub(angle(10)), angle(250));
    assert_same(angle(4).abs_diff(angle(10)), angle(6));
    let minutes = angle(250).map(u16::from).const_to(u!("arcminute"));
    assert_same(minutes, (u!("arcminute") * 15_000u16).tagged(Angle));
}

#[test]
fn generic_code_still_checks_a_ratio() {
    use std::iter::Sum;
    use std::ops::Mul;

    fn total<T: Sum, U: ScalarUnits>(terms: [T; 3], units: U) -> T {
        terms.into_iter().map(|it| Quantity::new(it, units)).sum::<Qty<U, T>>().value()
    }
    fn square<T: Clone + Mul<Output = T>>(x: T) -> T {
        Quantity::new(x, u!("m")).powi::<2>().value()
    }
    let [large, negative] = [100i8, -100].map(Ratio::from_integer);
    assert_eq!(total([large, large, negative], u!("m")), large);
    assert!(panic_message(|| total([large; 3], u!("m"))).contains("does not fit `Ratio<i8>`"));
    assert!(panic_message(|| square(large)).contains("does not fit `Ratio<i8>`"));
}
