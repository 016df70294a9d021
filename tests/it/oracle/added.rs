//! The checks for a type that `impl_number!` or `impl_container!` has added. The types of other crates
//! pass them in `other_crates`, and a user's own pass them in `tests/downstream/own-numbers`.

#![allow(dead_code, unused_macros, reason = "only optional features have such types")]

use std::fmt::Debug;

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational as Big;
use unitful::generic::FixedPoint;
use unitful::num_traits::{NumCast, Signed, ToPrimitive, Zero};

use super::outcome::{Case, Outcome, attempt, judge};
use super::scales::Scale;

/// A fixed-point number, with its arithmetic in big rationals.
#[derive(Clone, Copy, Debug)]
pub struct Counted<T>(pub T);

fn steps<T: FixedPoint>(places: u32) -> BigInt {
    BigInt::from(T::RADIX).pow(places)
}

fn count_of<T: FixedPoint>(number: T) -> BigInt {
    let count = number.to_count().0;
    count.to_i128().map_or_else(|| count.to_u128().unwrap().into(), BigInt::from)
}

fn with_count<T: FixedPoint>(count: &BigInt, places: u32) -> Option<T> {
    let count = count.to_i128().map_or_else(|| NumCast::from(count.to_u128()?), NumCast::from)?;
    T::from_count(count, places)
}

pub fn exactly<T: FixedPoint>(number: T) -> Big {
    Big::new(count_of(number), steps::<T>(number.to_count().1))
}

/// The nearest number with as many places as fit. A tie goes to the even count.
pub fn nearest<T: FixedPoint>(value: &Big) -> Option<T> {
    (T::FEWEST_PLACES..=T::PLACES).rev().find_map(|places| {
        let scaled = value * steps::<T>(places);
        let (floor, twice) =
            (scaled.floor().to_integer(), (&scaled - scaled.floor()) * BigInt::from(2));
        let is_odd = !(&floor % 2u8).is_zero();
        let up = twice > Big::from_integer(1.into())
            || (twice.is_integer() && !twice.is_zero() && is_odd);
        with_count(&(floor + up as u8), places)
    })
}

/// A number whose order of magnitude is random too. Some are at the limits of the type.
pub fn random<T: FixedPoint>(rng: &mut Rng) -> T {
    let limit = count_of(if rng.bool() { T::MIN } else { T::MAX });
    let count = match rng.u8(..8) {
        0 => limit,
        _ => (&limit * rng.u128(..)) >> (128 + rng.u64(..=limit.bits())),
    };
    with_count(&count, rng.u32(T::FEWEST_PLACES..=T::PLACES)).unwrap()
}

impl<T: FixedPoint + Debug> Outcome for Counted<T> {
    fn can_hold(value: &Big) -> bool {
        nearest::<T>(value).is_some()
    }

    fn is(self, value: &Big) -> bool {
        nearest(value) == Some(self.0)
    }
}

/// Checks `operation` on random pairs in two units. `oracle` gets both in the unit on the left. Half
/// of the pairs nearly cancel.
#[track_caller]
pub fn check_pairs<T: FixedPoint + Debug, R: Outcome>(
    units: [&str; 2],
    name: &str,
    operation: fn(T, T) -> R,
    oracle: impl Fn(&Big, &Big) -> Option<Big>,
) {
    let ([left, right], mut rng) = (units.map(Scale::of), Rng::with_seed(21));
    for round in 0..40 {
        let (x, y) = (random::<T>(&mut rng), random::<T>(&mut rng));
        let image = left.reading(right.exact_in_si(exactly(y)));
        let x = nearest(&image).filter(|_| round % 2 == 0).unwrap_or(x);
        let what = format!("{name} of {x:?} {} and {y:?} {}", units[0], units[1]);
        judge(
            attempt(|| operation(x, y)),
            oracle(&exactly(x), &image),
            Case { what: &what, units: &[] },
        );
    }
}

/// The number as text, with 50 places.
pub fn decimal(number: impl FixedPoint) -> String {
    format!("{}e-50", (exactly(number) * BigInt::from(10).pow(50)).round())
}

pub fn euclidean_rest(x: &Big, y: &Big) -> Option<Big> {
    (!y.is_zero()).then(|| x - (x / y.abs()).floor() * y.abs())
}

/// The value, unless it is not 0 and rounds to 0.
pub fn unless_lost<T: FixedPoint>(value: &Big) -> Option<Big> {
    let is_lost = !value.is_zero() && nearest(value).is_some_and(|it: T| exactly(it).is_zero());
    (!is_lost).then(|| value.clone())
}

/// Checks one expression of the quantities `$a` and `$b`.
macro_rules! check_pair {
    ($number:ty, $left:literal $right:literal, |$a:ident, $b:ident| $result:expr, $oracle:expr) => {
        $crate::oracle::added::check_pairs(
            [$left, $right],
            stringify!($result),
            |x: $number, y: $number| {
                #[allow(unused_mut)]
                let (mut $a, $b) = (x * u!($left), y * u!($right));
                $result
            },
            $oracle,
        )
    };
}

/// Checks the conversions and comparisons of a fixed-point number. The units may be readings.
macro_rules! check_conversions {
    ($number:ty, $left:literal, $right:literal) => {{
        use unitful::num_traits::Signed;
        use $crate::oracle::added::{Counted, decimal, unless_lost};

        let kept = |_: &_, y: &_| unless_lost::<$number>(y);
        check_pair!($number, $left $right, |_a, b| Counted(b.value_in(u!($left))), |_, y| Some(y.clone()));
        check_pair!($number, $left $right, |_a, b| Counted(b.try_to(u!($left)).unwrap().value()), kept);
        check_pair!($number, $left $right, |_a, b| {
            Counted(DynQuantity::from(b).try_to(u!($left)).unwrap().value())
        }, kept);
        check_pair!($number, $left $right, |_a, b| Counted(b.floor_to(u!($left)).value()), |_, y| Some(y.floor()));
        check_pair!($number, $left $right, |_a, b| Counted(b.round_to(u!($left)).value()), |_, y| Some(y.round()));
        check_pair!($number, $left $right, |a, b| a.partial_cmp(&b).unwrap() as i8, |x, y| Some((x - y).signum()));
        check_pair!($number, $left $right, |a, b| a.total_cmp(&b) as i8, |x, y| Some((x - y).signum()));
        check_pair!($number, $left $right, |a, b| Counted(a.midpoint(b).value()), |x, y| {
            Some((x + y) / num_bigint::BigInt::from(2))
        });
        check_pair!($number, $left $right, |a, _b| a.cast::<f64>().value(), |x, _| Some(x.clone()));
        check_pair!($number, $left $right, |a, _b| {
            let text = format!("{} {}", decimal(a.value()), $left);
            Counted(text.parse::<Qty<u!($left), $number>>().unwrap().value())
        }, |x, _| Some(x.clone()));
    }};
}

/// Checks the arithmetic of a fixed-point number in two scalar units.
macro_rules! check_arithmetic {
    ($number:ty, $left:literal, $right:literal) => {{
        use unitful::num_traits::Signed;
        use $crate::oracle::added::{Counted, euclidean_rest};

        let size = $crate::oracle::scales::Scale::of($left).size;
        check_pair!($number, $left $right, |a, b| Counted((a - b).value()), |x, y| Some((x - y) * &size));
        check_pair!($number, $left $right, |a, b| { a += b; Counted(a.value()) }, |x, y| Some(x + y));
        check_pair!($number, $left $right, |a, b| {
            Counted(DynQuantity::from(a).try_add(b).unwrap().value())
        }, |x, y| Some((x + y) * &size));
        check_pair!($number, $left $right, |a, b| Counted(a.rem_euclid(b).value()), euclidean_rest);
        check_pair!($number, $left $right, |a, _b| Counted(a.abs().value()), |x, _| Some(x.abs()));
    }};
}

/// Checks that each element of a vector of floats gets the bits that it would get alone. `$new`
/// makes a vector with that float in every place.
macro_rules! check_vector {
    ($float:ty, $new:expr, $left:literal, $right:literal) => {
        for (x, y) in
            $crate::oracle::numbers::near_ties(|x: $float| (u!($left) * x).value_in(u!($right)))
        {
            let (a, b) = (u!($left) * x, u!($right) * y);
            let (v, w) = (|| $new(x) * u!($left), || $new(y) * u!($right));
            assert_eq!(v().value_in(u!($right)), $new(a.value_in(u!($right))));
            assert_eq!((v() - w()).value(), $new((a - b).value()));
            assert_eq!(v() == w(), a == b, "{a:?} and {b:?}");
            assert!(v() == v().to(u!($right)), "{a:?}");
            let at_run_time = DynQuantity::from(v()).try_to(u!($right)).unwrap();
            assert_eq!(at_run_time.value(), v().value_in(u!($right)));
        }
    };
}
