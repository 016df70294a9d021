//! An operation on integers or ratios is right, or is refused, and never refuses what fits.

use fastrand::Rng;
use num_rational::BigRational;
use unitful::num_traits::{Signed, Zero};
use unitful::prelude::*;

use super::numbers::{Exact, Sample};
use super::outcome::{Case, Outcome, attempt, judge};
use super::scales::Scale;

const ROUNDS: usize = 60;

/// Two units, and pairs of numbers in them.
struct Pair {
    names: [&'static str; 2],
    printed: [String; 2],
}

type Big = BigRational;

impl Pair {
    fn new(left: &'static str, right: &'static str) -> Self {
        let printed = [left, right].map(|name| name.parse::<DynUnits>().unwrap().to_string());
        Self { names: [left, right], printed }
    }

    /// Checks `operation` against `oracle`, which gets both sides in the unit on the left. Half of
    /// the pairs nearly cancel, so that their difference fits where the sides do not.
    #[track_caller]
    fn check<T: Exact, R: Outcome>(
        &self,
        operator: &str,
        operation: impl Fn(T, T) -> Result<R, String>,
        oracle: impl Fn(&Big, &Big) -> Option<Big>,
    ) {
        let [left, right] = self.names.map(Scale::of);
        let mut rng = Rng::with_seed(10);
        for round in 0..ROUNDS {
            let (x, y) = (T::random(&mut rng), T::random(&mut rng));
            let near = T::holding(&left.reading(right.in_si(y)).round());
            let x = near.filter(|_| round % 2 == 0).unwrap_or(x);
            let what = format!("{x:?} {} {operator} {y:?} {}", self.names[0], self.names[1]);
            let expected = oracle(&x.exactly(), &left.reading(right.in_si(y)));
            judge(operation(x, y), expected, Case { what: &what, units: &self.printed });
        }
    }
}

/// `$expression` of `a` and `b` in two units, with the pair `$pair`.
macro_rules! check {
    ($pair:ident, $number:ty, $left:literal $right:literal, |$a:ident, $b:ident| $expression:expr, $oracle:expr) => {
        $pair.check(
            stringify!($expression),
            |x: $number, y| {
                #[allow(unused_mut)]
                let (mut $a, $b) = (u!($left) * x, u!($right) * y);
                attempt(|| $expression)
            },
            $oracle,
        )
    };
}

fn quotient(x: &Big, y: &Big) -> Option<Big> {
    (!y.is_zero()).then(|| x / y)
}

fn remainder(x: &Big, y: &Big) -> Option<Big> {
    quotient(x, y).map(|quotient| x - quotient.trunc() * y)
}

fn euclidean_quotient(x: &Big, y: &Big) -> Option<Big> {
    quotient(x, y).map(|quotient| if y.is_negative() { quotient.ceil() } else { quotient.floor() })
}

#[test]
fn sums_differences_and_remainders_across_units() {
    macro_rules! sums {
        ($number:ty, $left:literal, $right:literal) => {{
            let (pair, size) = (Pair::new($left, $right), Scale::of($left).size);
            check!(pair, $number, $left $right, |a, b| (a + b).value(), |x, y| Some((x + y) * &size));
            pair.check(
                "try_sub",
                |x: $number, y| {
                    let difference = (u!($left) * x).try_sub(u!($right) * y);
                    difference.map(Quantity::value).map_err(|error| error.to_string())
                },
                |x, y| Some((x - y) * &size),
            );
            check!(pair, $number, $left $right, |a, b| a.div_euclid(b), euclidean_quotient);
        }};
    }
    macro_rules! remainders {
        ($number:ty, $left:literal, $right:literal) => {{
            let (pair, size) = (Pair::new($left, $right), Scale::of($left).size);
            check!(pair, $number, $left $right, |a, b| (a % b).value(), |x, y| {
                remainder(x, y).map(|rest| rest * &size)
            });
        }};
    }
    for_each!(sums, [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize], ["min" "s"]);
    for_each!(sums, [i16, u32, i64, u128, Ratio<i16>, Ratio<i64>, Ratio<u128>], ["mm" "in"]);
    for_each!(sums, [i32, i64], ["s" "ns", "kW" "hp", "turn" "°", "km" "au"]);
    for_each!(remainders, [i8, u16, i128, Ratio<u8>, Ratio<i64>], ["min" "s", "cm" "m"]);
}

#[test]
fn remainders_that_come_as_floats_round_once() {
    let (pair, size) = (Pair::new("°", "turn"), Scale::of("°").size);
    let nonzero = |y: i64| if y == 0 { 1 } else { y };
    pair.check(
        "%",
        |x: i64, y| attempt(|| (x * u!("°") % (nonzero(y) * u!("turn"))).value()),
        |x, y| {
            let y = if y.is_zero() { Big::from_integer(360.into()) } else { y.clone() };
            remainder(x, &y).map(|rest| rest * &size)
        },
    );
    assert!((1 * u!("°") % (0 * u!("turn"))).value().is_nan());
    let wrapped = (7 * u!("rad") % (1 * u!("turn"))).value();
    assert!((wrapped - (7.0 - std::f64::consts::TAU)).abs() < 1e-15);
}

#[test]
fn readings() {
    macro_rules! differences {
        ($number:ty, $left:literal, $right:literal) => {{
            let (pair, size) = (Pair::new($left, $right), Scale::of($left).size);
            check!(pair, $number, $left $right, |a, b| (a - b).value(), |x, y| Some((x - y) * &size));
        }};
    }
    for_each!(differences, [i16, u32, i64, Ratio<i32>, Ratio<i128>], ["°C" "°F"]);

    macro_rules! shifts {
        ($($number:ty),*) => {$({
            let (pair, scale) = (Pair::new("°F", "K"), Scale::of("°F"));
            let kelvins = |x: &Big| (x - scale.reading(Big::zero())) * &scale.size;
            check!(pair, $number, "°F" "K", |a, b| (a - b).value(), |x, y| Some(kelvins(x) - kelvins(y)));
            check!(pair, $number, "°F" "K", |a, b| (b + a).value(), |x, y| Some(kelvins(x) + kelvins(y)));
        })*};
    }
    shifts!(i16, u64, Ratio<i32>);
}

#[test]
fn operations_that_answer_in_the_receivers_unit() {
    macro_rules! in_place {
        ($number:ty, $left:literal $right:literal, $midpoint:expr) => {{
            let pair = Pair::new($left, $right);
            let three = <$number>::holding(&Big::from_integer(3.into())).unwrap();
            check!(pair, $number, $left $right, |a, b| { a += b; a.value() }, |x, y| Some(x + y));
            check!(pair, $number, $left $right, |a, b| { a -= b; a.value() }, |x, y| Some(x - y));
            check!(pair, $number, $left $right, |a, b| { a %= b; a.value() }, remainder);
            check!(pair, $number, $left $right, |a, b| a.min(b).value(), |x, y| Some(x.min(y).clone()));
            check!(pair, $number, $left $right, |a, b| a.max(b).value(), |x, y| Some(x.max(y).clone()));
            check!(pair, $number, $left $right, |a, b| a.clamp(b, b).value(), |_, y| Some(y.clone()));
            check!(pair, $number, $left $right, |a, b| a.total_cmp(&b) as i8, |x, y| Some((x - y).signum()));
            check!(pair, $number, $left $right, |a, b| a.rem_euclid(b).value(), |x, y| {
                euclidean_quotient(x, y).map(|quotient| x - quotient * y)
            });
            check!(pair, $number, $left $right, |a, b| a.midpoint(b).value(), |x, y| {
                Some($midpoint((x + y) / Big::from_integer(2.into())))
            });
            check!(pair, $number, $left $right, |a, b| a.lerp(b, three).value(), |x, y| {
                Some(x + (y - x) * three.exactly())
            });
            #[cfg(any(feature = "std", feature = "libm"))]
            check!(pair, $number, $left $right, |a, b| a.mul_add(three, b).value(), |x, y| {
                Some(x * three.exactly() + y)
            });
        }};
    }
    let truncated = |half: Big| half.trunc();
    in_place!(i8, "s" "min", truncated);
    in_place!(u16, "mV" "V", truncated);
    in_place!(i32, "mV" "V", truncated);
    in_place!(i64, "ns" "hr", truncated);
    in_place!(i128, "in" "mi", truncated);
    in_place!(u128, "in" "mi", truncated);
    in_place!(Ratio<i16>, "m" "in", |half| half);
    in_place!(Ratio<u64>, "ft" "km", |half| half);
    in_place!(Ratio<i8>, "m" "m", |half| half);
    in_place!(Ratio<i128>, "m" "m", |half| half);
}

#[test]
fn ratios_in_one_unit() {
    macro_rules! ratios {
        ($($number:ty),*) => {$({
            let pair = Pair::new("m", "m");
            check!(pair, $number, "m" "m", |a, b| (a + b).value(), |x, y| Some(x + y));
            check!(pair, $number, "m" "m", |a, b| (&a - &b).value(), |x, y| Some(x - y));
            check!(pair, $number, "m" "m", |a, b| (a % b).value(), remainder);
            check!(pair, $number, "m" "m", |a, b| (a * b).value(), |x, y| Some(x * y));
            check!(pair, $number, "m" "m", |a, b| (a / b).value(), quotient);
            check!(pair, $number, "m" "m", |a, b| a.div_trunc(b).value(), quotient);
            check!(pair, $number, "m" "m", |a, b| (a.value() * b).value(), |x, y| Some(x * y));
            check!(pair, $number, "m" "m", |a, b| (a / b.value()).value(), quotient);
            check!(pair, $number, "m" "m", |a, b| { a *= b.value(); a.value() }, |x, y| Some(x * y));
            check!(pair, $number, "m" "m", |a, b| { a /= b.value(); a.value() }, quotient);
            check!(pair, $number, "m" "m", |_a, b| b.abs().value(), |_, y| Some(y.abs()));
            check!(pair, $number, "m" "m", |_a, b| b.powi::<3>().value(), |_, y| Some(y * y * y));
            check!(pair, $number, "m" "m", |a, b| [a, b, a].iter().sum::<Qty<u!("m"), _>>().value(), |x, y| {
                Some(x + y + x)
            });
            check!(pair, $number, "m" "m", |a, b| mean([a, b, b]).unwrap().value(), |x, y| {
                Some((x + y + y) / Big::from_integer(3.into()))
            });
            check!(pair, $number, "m" "m", |a, b| (DimensionedQuantity::from(a) * b.value()).value(), |x, y| {
                Some(x * y)
            });
        })*};
    }
    ratios!(Ratio<i8>, Ratio<u8>, Ratio<i32>, Ratio<i64>, Ratio<i128>, Ratio<u128>);
}

#[test]
fn integers_in_one_unit() {
    macro_rules! integers {
        ($($number:ty),*) => {$({
            let (pair, one) = (Pair::new("m", "m"), Big::from_integer(1.into()));
            check!(pair, $number, "m" "m", |a, b| (a / b).value(), quotient);
            check!(pair, $number, "m" "m", |_a, b| b.recip().value(), |_, y| quotient(&one, y));
            check!(pair, $number, "m" "m", |_a, b| b.powi::<-3>().value(), |_, y| quotient(&one, &(y * y * y)));
            check!(pair, $number, "m" "m", |a, b| (a + b.cast::<Ratio<$number>>()).value(), |x, y| Some(x + y));
            check!(pair, $number, "m" "m", |a, b| a.div_euclid(b), euclidean_quotient);
            check!(pair, $number, "m" "m", |a, b| a.try_add(b).unwrap().value(), |x, y| Some(x + y));
            check!(pair, $number, "m" "m", |a, b| mean([a, b, b, b]).unwrap().value(), |x, y| {
                Some(((x + y + y + y) / Big::from_integer(4.into())).round())
            });
        })*};
    }
    integers!(i8, u8, i64, u64, i128, u128);
}
