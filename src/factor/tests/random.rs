use std::boxed::Box;
use std::vec::Vec;

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::{Float, One, Signed, ToPrimitive, Zero};
use unitful_syntax::Prefix;

use super::*;
use crate::describe::fixtures::{affine, exponent, prime, raised, sized};
use crate::describe::{Nature, RadixPower};
use crate::factor::{Integer, Rounding, ratio_to_f32, ratio_to_f64};

const PRIMES: [u64; 8] = [2, 3, 5, 7, 127, 8191, 1_000_003, (1 << 61) - 1];

fn big(number: impl Into<BigInt>) -> BigRational {
    BigRational::from(number.into())
}

fn widen<I: Integer + Into<BigInt>>(ratio: Ratio<I>) -> BigRational {
    big(*ratio.numer()) / big(*ratio.denom())
}

fn leak(size: Vec<RadixPower>, nature: Nature) -> Term {
    plain(Box::leak(Box::new(sized(size.leak(), nature))))
}

/// A random unit, with its size and zero worked out apart.
struct Sample {
    term: Term,
    size: BigRational,
    zero: BigRational,
}

impl Sample {
    fn scalar(rng: &mut Rng, largest_power: i32) -> Self {
        let (mut factors, mut size) = (Vec::new(), big(1));
        for base in &PRIMES[..rng.usize(..=PRIMES.len())] {
            let power = rng.i32(-largest_power..=largest_power);
            if power != 0 && rng.bool() {
                factors.push(prime(*base, power));
                size *= big(*base).pow(power);
            }
        }
        rng.shuffle(&mut factors);
        Self { term: leak(factors, Nature::Scalar), size, zero: big(0) }
    }

    fn prefixed(mut self, rng: &mut Rng, power: i32) -> Self {
        let prefix = Prefix::from_index(if rng.bool() { rng.u8(..=32) } else { 0 });
        self.term = raised(Term { prefix, ..self.term }, power.into(), 1);
        self.size = (self.size * big(prefix.radix()).pow(prefix.power().into())).pow(power);
        self
    }

    fn reading(rng: &mut Rng) -> Self {
        let scalar = Self::scalar(rng, 1);
        if rng.bool() {
            return scalar.prefixed(rng, 1);
        }
        let (numer, denom) = (rng.i64(..) >> rng.u32(..64), (rng.u64(..) >> rng.u32(..64)).max(1));
        let mut size = scalar.term.unit.size();
        let term = leak(core::iter::from_fn(|| size.pop()).collect(), affine(numer, denom));
        Self { term, size: scalar.size, zero: big(numer) / big(denom) }
    }
}

/// Asserts that `float`, raised to `power`, is nearest to the root of `exact`.
fn assert_nearest<F: Float + Into<f64>>(float: F, exact: &BigRational, power: i32) {
    if float.is_infinite() {
        return assert!(exact.abs() > BigRational::from_float(F::max_value().into()).unwrap());
    }
    assert!(float.is_zero() || float.is_sign_negative() == exact.is_negative());
    let (mut digits, mut twos, _) = float.integer_decode();
    if !float.is_normal() {
        // Subnormal numbers are decoded with one more bit than they have.
        (digits, twos) = (digits / 2, twos + 1);
    }
    let quarters = |offset: i8| {
        ((big(digits) * big(4) + big(offset)).max(big(0)) * big(2).pow(i32::from(twos) - 2))
            .pow(power)
    };
    let below =
        if digits.is_power_of_two() && float.abs() > F::min_positive_value() { -1 } else { -2 };
    let range = quarters(below)..=quarters(2);
    assert!(range.contains(&exact.abs()), "{:e}", float.into());
}

fn assert_scale<F: Float + Into<f64>>(scale: Scale<F>, exact: &BigRational) {
    let value = |float: F| BigRational::from_float(float.into()).unwrap();
    match scale {
        Scale::One => assert!(exact.is_one()),
        Scale::Over(divisor) => {
            assert!(value(divisor).is_integer() && value(divisor) == exact.recip())
        }
        Scale::Times(factor) => {
            assert!(factor.is_normal());
            assert_nearest(factor, exact, 1);
        }
        Scale::Split(parts @ [first, second, last]) => {
            assert!(parts.iter().all(|part| part.is_normal()) && !(first * last).is_normal());
            let reach = value(F::max_value()) / value(F::min_positive_value() * F::epsilon());
            if *exact < reach && exact.recip() < reach {
                assert_nearest(last, &(exact / value(first) / value(second)), 1);
            }
        }
    }
}

#[test]
fn constants_are_correctly_rounded() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..600 {
        let [from, to] = [(); 2].map(|()| {
            let (largest, power) = (rng.i32(1..6), *rng.choice(&[1, 1, 1, -1, 2, -3, 9]).unwrap());
            Sample::scalar(&mut rng, largest).prefixed(&mut rng, power)
        });
        let (conversion, exact) = (between(from.term, to.term), from.size / to.size);
        assert_nearest(conversion.factor_f64(), &exact, 1);
        assert_scale(conversion.steps_f64().scale, &exact);
        assert_scale(conversion.steps_f32().scale, &exact);
        let term = |term: &BigInt| i64::try_from(term).ok().map(i64::unsigned_abs);
        assert_eq!(conversion.fraction(), term(exact.numer()).zip(term(exact.denom())));
    }
}

#[test]
fn roots_are_correctly_rounded() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        let [from, to] = [(); 2].map(|()| Sample::scalar(&mut rng, 2).prefixed(&mut rng, 1));
        let (numer, denom) = (rng.i32(1..3), rng.i32(2..8));
        let conversion = between(
            raised(from.term, numer.into(), denom.into()),
            raised(to.term, -1, denom.into()),
        );
        assert_nearest(conversion.factor_f64(), &(from.size.pow(numer) * to.size), denom);
    }
}

#[test]
fn offsets_are_correctly_rounded() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..400 {
        let (from, to) = (Sample::reading(&mut rng), Sample::reading(&mut rng));
        let (conversion, scale) = (between(from.term, to.term), from.size / to.size);
        let after = from.zero * &scale - to.zero;
        let (double, single) = (conversion.steps_f64(), conversion.steps_f32());
        match (double.before.zip(single.before), double.after.zip(single.after)) {
            (None, None) => assert!(after.is_zero()),
            (Some((double, single)), None) => {
                assert_nearest(double, &(&after / &scale), 1);
                assert_nearest(single, &(&after / &scale), 1);
            }
            (None, Some((double, single))) => {
                assert_nearest(double, &after, 1);
                assert_nearest(single, &after, 1);
            }
            (Some(_), Some(_)) => panic!("two offsets"),
        }
    }
}

fn integer<I: Integer + TryFrom<BigInt>>(rng: &mut Rng) -> I {
    loop {
        let magnitude = BigInt::from(rng.u128(..) >> rng.u32(..128));
        match rng.u8(..40) {
            0 => return I::min_value(),
            1 => return I::max_value(),
            pick => match I::try_from(if pick < 20 { -magnitude } else { magnitude }) {
                Ok(number) => return number,
                Err(_) => continue,
            },
        }
    }
}

fn ratio<I: Integer + TryFrom<BigInt>>(rng: &mut Rng) -> Ratio<I> {
    let denom = Some(integer::<I>(rng)).filter(|denom| !denom.is_zero() && rng.bool());
    Ratio::new_raw(integer(rng), denom.unwrap_or(I::one()))
}

fn check_exact_numbers<I: Integer + TryFrom<BigInt> + Into<BigInt>>(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let narrow = |number: &BigInt| I::try_from(number.clone()).ok();
    for _ in 0..300 {
        let (from, to) = (Sample::reading(&mut rng), Sample::reading(&mut rng));
        let (conversion, reverse) = (between(from.term, to.term), between(to.term, from.term));
        let (x, other) = (ratio::<I>(&mut rng), ratio::<I>(&mut rng));
        let y = (widen(x) + from.zero) * from.size / to.size - to.zero;

        let exact = conversion.exact(x);
        assert_eq!(exact.map(Ratio::into_raw), narrow(y.numer()).zip(narrow(y.denom())));
        if let Some(exact) = exact {
            assert!(conversion.compare(x, exact).is_eq() && reverse.compare(exact, x).is_eq());
        }
        for (rounding, expected) in [
            (Rounding::Nearest, y.round()),
            (Rounding::Floor, y.floor()),
            (Rounding::Ceil, y.ceil()),
            (Rounding::Trunc, y.trunc()),
        ] {
            assert_eq!(conversion.rounded(x, rounding), narrow(expected.numer()));
        }
        let close = conversion.rounded(x, Rounding::Nearest).map(Ratio::from);
        for other in close.into_iter().chain([other]) {
            assert_eq!(conversion.compare(x, other), y.cmp(&widen(other)));
            assert_eq!(reverse.compare(other, x), widen(other).cmp(&y));
        }
        let (near, nearest) = (conversion.approximate(x), y.to_f64().unwrap());
        assert!(near.to_bits().abs_diff(nearest.to_bits()) <= 1);
        assert_nearest(ratio_to_f64(x), &widen(x), 1);
        assert_nearest(ratio_to_f32(x), &widen(x), 1);
    }
}

#[test]
fn exact_numbers_agree_with_big_rationals() {
    check_exact_numbers::<i8>(6);
    check_exact_numbers::<u16>(7);
    check_exact_numbers::<i64>(8);
    check_exact_numbers::<i128>(9);
    check_exact_numbers::<u128>(10);
}

#[test]
fn lines_agree_with_big_rationals() {
    let mut rng = Rng::with_seed(11);
    let side = |rng: &mut Rng| {
        let (twos, threes) = (rng.i32(-3..=3), rng.i32(-2..=2));
        let (numer, denom) = (if rng.bool() { rng.i64(-500..500) } else { 0 }, rng.u64(1..20));
        let size = [(2, twos), (3, threes)].into_iter().filter(|&(_, power)| power != 0);
        let term =
            leak(size.map(|(base, power)| prime(base, power)).collect(), affine(numer, denom));
        Sample { term, size: big(2).pow(twos) * big(3).pow(threes), zero: big(numer) / big(denom) }
    };
    for _ in 0..1000 {
        let (from, to) = (side(&mut rng), side(&mut rng));
        let line = between(from.term, to.term).line().unwrap();
        let x = integer::<i64>(&mut rng);
        let y = (big(x) + from.zero) * from.size / to.size - to.zero;
        let is_narrow = i32::try_from(x).is_ok();
        for (rounding, expected) in [
            (Rounding::Nearest, y.round()),
            (Rounding::Floor, y.floor()),
            (Rounding::Ceil, y.ceil()),
            (Rounding::Trunc, y.trunc()),
        ] {
            let Some(rounded) = line.rounded(x, rounding) else {
                assert!(!is_narrow, "only a wide number is left to the general route");
                continue;
            };
            assert_eq!(big(rounded), expected);
            match line.compare(x, rounded) {
                Some(ordering) => assert_eq!(ordering, y.cmp(&expected)),
                None => assert!(!is_narrow),
            }
        }
    }
}

#[test]
fn ties_go_to_the_even_float() {
    for odd in [1, 3, 5, 7] {
        assert_eq!(ratio_to_f64(Ratio::from((1i64 << 53) + odd)), ((1i64 << 53) + odd) as f64);
        assert_eq!(ratio_to_f32(Ratio::from((1i32 << 24) + odd as i32)), ((1 << 24) + odd) as f32);
    }
}

#[test]
fn the_longest_products_cancel_exactly() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..20 {
        let mut random_exponent =
            || exponent(rng.i64(1..=127) * [1, -1][rng.usize(..2)], rng.i64(1..=127));
        let mut terms: Vec<Term> = (1..=32)
            .map(|index| {
                let size =
                    PRIMES.map(|base| RadixPower { exponent: random_exponent(), ..prime(base, 1) });
                let (prefix, exponent) = (Prefix::from_index(index), random_exponent());
                Term { prefix, exponent, ..leak(size.into(), Nature::Scalar) }
            })
            .collect();
        let original = terms.clone();
        rng.shuffle(&mut terms);
        assert!(Conversion::between(Chain::new(&original), Chain::new(&terms)).is_identity());

        let (from, to) = (Chain::new(&terms[..16]), Chain::new(&terms[16..]));
        let (there, back) = (Conversion::between(from, to), Conversion::between(to, from));
        assert_ne!(there.compares_in_target(), back.compares_in_target());
        assert_eq!(apply(there, 0.0), 0.0);
        assert_eq!(
            there.compare(Ratio::from(3), 5.into()),
            back.compare(Ratio::from(5), 3.into()).reverse()
        );
    }
}
