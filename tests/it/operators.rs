//! The arithmetic operators.

// These lints suggest dropping the very operands that are under test.
#![allow(clippy::op_ref)]

use std::hint::black_box;

use unitful::prelude::*;

use crate::assertions::{assert_same, panic_message, ratio};

#[test]
fn units_multiply_with_quantities() {
    assert_same(2.0 * u!("m") * u!("N"), 2.0 * u!("N m"));
    assert_same(2.0 * u!("m") / u!("s"), 2.0 * u!("m/s"));
    assert_same(2 * u!("m") / u!("s"), 2 * u!("m/s"));
    assert_same(u!("N") * (2.0 * u!("m")), 2.0 * u!("N m"));
    assert_same(u!("m") / (2.0 * u!("s")), 0.5 * u!("m/s"));
    assert_same(u!("m") / (2 * u!("s")), ratio(1, 2) * u!("m/s"));
    assert_same(u!("m") / 4.0, 0.25 * u!("m"));
}

#[test]
fn a_product_never_converts() {
    assert_same((6.0 * u!("V")) / (2.0 * u!("V")), 3.0 * NoUnits);
    assert_same((6.0 * u!("mV")) / (2.0 * u!("V")), 3.0 * u!("mV/V"));
    assert_same((2.0 * u!("N")) * (3.0 * u!("m")) / (1.0 * u!("J")), 6.0 * u!("N*m/J"));
    assert_same((2 * u!("m")) * (3 * u!("cm")), 6 * u!("m cm"));
    assert_same(dimension(u!("mV/V")), DimensionlessDim);
}

#[test]
fn a_product_of_twelve_units_compiles() {
    let left = 2.0 * u!("m") * u!("kg") * u!("s") * u!("A") * u!("K") * u!("mol");
    let right = 3.0 * u!("cd") * u!("N") * u!("ft") * u!("lb") * u!("hr") * u!("V");
    assert_same(left * right, 6.0 * u!("m kg s A K mol cd N ft lb hr V"));
    assert_same(left * right / left, right);
}

#[test]
fn numbers_stand_on_either_side() {
    macro_rules! check {
        ($($number:ident)*) => {$(
            let (two, six) = (2 as $number, u!("m") * 6 as $number);
            assert_same(two * six, u!("m") * 12 as $number);
            assert_same(six * two, u!("m") * 12 as $number);
            assert_same(six / two, u!("m") * 3 as $number);
        )*};
    }
    check!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    assert_same(1.0 / (4.0 * u!("s")), 0.25 * u!("1/s"));
}

#[test]
fn a_literal_takes_the_type_of_the_quantity() {
    let (single, byte) = (u!("m") * 1.5f32, u!("m") * 6u8);
    assert_same((single * 2.0).to(u!("cm")), u!("cm") * 300f32);
    assert_same((2.0 * single).to(u!("cm")), u!("cm") * 300f32);
    assert_same((3.0 / single).value(), 2f32);
    assert_same((byte * 2).value(), 12u8);
    assert_same((2 * byte).value(), 12u8);
    assert_same((2 * (3 * u!("m"))).to(u!("cm")), 600 * u!("cm"));
    assert_same((3 * u!("m") * 2).to(u!("cm")), 600 * u!("cm"));
    assert_same((0.5 * (3.0 * u!("m")) * 2.0 / 3.0).to(u!("cm")), 100.0 * u!("cm"));
}

#[test]
fn operators_take_references() {
    let (a, b, two) = (6.0 * u!("m"), 4.0 * u!("m"), 2.0f64);
    assert_same([&a + b, a + &b, &a + &b], [10.0 * u!("m"); 3]);
    assert_same([&a - b, a - &b, &a - &b], [2.0 * u!("m"); 3]);
    assert_same([&a % b, a % &b, &a % &b], [2.0 * u!("m"); 3]);
    assert_same([&a * b, a * &b, &a * &b], [24.0 * u!("m^2"); 3]);
    assert_same([&a / b, a / &b, &a / &b], [1.5 * NoUnits; 3]);
    assert_same([&a * two, a * &two, &a * &two], [12.0 * u!("m"); 3]);
    assert_same([&two * a, two * &a, &two * &a, 2.0 * &a], [12.0 * u!("m"); 4]);
    assert_same([&two / b, two / &b, &two / &b], [0.5 * u!("1/m"); 3]);
    assert_same(-&a, -6.0 * u!("m"));
    assert_same(&a / u!("s"), 6.0 * u!("m/s"));
    assert_same(u!("N") * &a, 6.0 * u!("N m"));

    let mut total = a;
    total += &b;
    total *= &two;
    assert_same(total, 20.0 * u!("m"));
}

#[test]
fn closures_over_slices_need_no_annotations() {
    let readings = [1.0, 2.5];
    let lengths: Vec<_> = readings.iter().map(|x| x * u!("m")).collect();
    let doubled: Vec<_> = lengths.iter().map(|x| (2.0 * x).to(u!("cm"))).collect();
    assert_same(doubled, vec![200.0 * u!("cm"), 500.0 * u!("cm")]);
    let steps: Vec<_> = (1..3).map(|i| (i * u!("s")).to(u!("ms"))).collect();
    assert_same(steps, vec![1000 * u!("ms"), 2000 * u!("ms")]);
    let counts = [1 * u!("m"), 2 * u!("m")];
    assert_same(counts.iter().map(|x| x.to(u!("cm"))).max(), Some(200 * u!("cm")));
    assert_eq!(lengths.iter().filter(|&&x| x > 2.0 * u!("m")).count(), 1);
}

#[test]
fn assigning_operators_keep_the_unit() {
    let mut length = 50.0 * u!("cm");
    length += 1.0 * u!("m");
    length -= 100 * u!("mm");
    length *= 2.0;
    length /= 4;
    assert_same(length, 70.0 * u!("cm"));
    length %= 0.25 * u!("m");
    assert_same(-length, -20.0 * u!("cm"));

    let mut whole = 5 * u!("cm");
    whole += 2 * u!("m");
    whole /= 2;
    assert_same(whole, 102 * u!("cm"));

    let mut exact = ratio(1, 1) * u!("m");
    exact += 5 * u!("cm");
    assert_same(exact, ratio(21, 20) * u!("m"));
}

#[test]
fn remainders_follow_rust() {
    assert_same((-7 * u!("s")) % (3 * u!("s")), -1 * u!("s"));
    assert_same((1.0 * u!("hr")) % (25.0 * u!("min")), 600.0 * u!("s"));
}

#[test]
fn i64_ratio_and_f64_mix_toward_f64() {
    let (whole, exact, float) = (3 * u!("m"), ratio(1, 2) * u!("m"), 2.0 * u!("m"));
    assert_same(2.0 * u!("m") * 3, 6.0 * u!("m"));
    assert_same([3 * float, whole * 2.0, 2.0 * whole, 12.0 * exact], [6.0 * u!("m"); 4]);
    assert_same([whole * ratio(1, 2), ratio(1, 2) * whole, exact * 3, 3 * exact], [exact * 3; 4]);
    assert_same([whole + exact, exact + whole], [ratio(7, 2) * u!("m"); 2]);
    assert_same([whole + float, float + whole], [5.0 * u!("m"); 2]);
    assert_same([float - exact, -(exact - float)], [1.5 * u!("m"); 2]);
    assert_same([exact * float, float * exact], [1.0 * u!("m^2"); 2]);
    assert_same((whole / float, float / exact), (1.5 * NoUnits, 4.0 * NoUnits));
    assert_same((whole % float, exact % whole), (1.0 * u!("m"), exact));
    assert!(exact < float && float < whole && whole > exact);
}

#[test]
fn other_integers_mix_with_their_own_ratio() {
    let (whole, half) = (u!("m") * 3u16, Ratio::new(1u16, 2));
    assert_same([whole * half, half * whole], [u!("m") * Ratio::new(3u16, 2); 2]);
    assert_same(whole + u!("m") * half, u!("m") * Ratio::new(7u16, 2));
    assert_same(u!("m") * half * 4, u!("m") * Ratio::from(2u16));
    assert!(whole > u!("m") * half);
}

#[test]
fn dividing_by_an_integer_quantity_is_exact() {
    let quotient = (1 * u!("km")) / (300 * u!("m"));
    assert_same(quotient, ratio(1, 300) * u!("km/m"));
    assert_same(quotient.to(NoUnits), ratio(10, 3) * NoUnits);
    assert_same(1 / (4 * u!("s")), ratio(1, 4) * u!("1/s"));
    assert_same((u!("m") * 7u8) / (u!("s") * 2u8), u!("m/s") * Ratio::new(7u8, 2));
    assert_same((-7 * u!("m")).div_trunc(2 * u!("s")), -3 * u!("m/s"));
}

#[test]
fn bare_integers_behave_as_in_rust() {
    assert_same(-7 * u!("m") / 2, -3 * u!("m"));
    assert!(panic_message(|| 1 * u!("m") / black_box(0)).contains("divide by zero"));

    // Whether overflow panics or wraps depends on the build, for both alike.
    let large = black_box(200u8);
    let outcome = |action: fn(u8) -> u8| std::panic::catch_unwind(|| action(large)).ok();
    assert_eq!(outcome(|x| (u!("m") * x + u!("m") * x).value()), outcome(|x| x + x));
    assert_eq!(outcome(|x| (u!("m") * x * 2).value()), outcome(|x| x * 2));
}

#[test]
fn dimensionless_quantities_add_to_bare_numbers() {
    assert_same(50.0 * u!("%") + 1.0, 1.5 * NoUnits);
    assert_same(1.0 - 25.0 * u!("%"), 0.75 * NoUnits);
    assert_same(1 + 50 * u!("%"), ratio(3, 2) * NoUnits);
    assert_same(2 * NoUnits + 1, 3 * NoUnits);
    assert_same((1.0 + u!("%") * 50f32).value(), 1.5f32);

    let mut share = 10.0 * u!("%");
    share += 0.5;
    assert_same(share, 60.0 * u!("%"));
}
