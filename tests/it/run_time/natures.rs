//! Which sums are allowed stands twice, as trait impls and as a `match`, and so do the steps of a
//! float. This runs both forms of each over every pair of natures.

use std::ops::{Add, Sub};

use unitful::prelude::*;

logunit! { DbKelvin = "1 K", symbol = "dBK", power }

/// Two quantities. Where an operator does not compile, a call goes to [`Refused`] instead.
struct Pair<A, B>(A, B);

impl<A: Add<B, Output: Into<DynQuantity>>, B> Pair<A, B> {
    fn sum(self) -> Option<DynQuantity> {
        Some((self.0 + self.1).into())
    }
}

impl<A: Sub<B, Output: Into<DynQuantity>>, B> Pair<A, B> {
    fn difference(self) -> Option<DynQuantity> {
        Some((self.0 - self.1).into())
    }
}

trait Refused: Sized {
    fn sum(self) -> Option<DynQuantity> {
        None
    }

    fn difference(self) -> Option<DynQuantity> {
        None
    }
}

impl<A, B> Refused for Pair<A, B> {}

/// Calls `$check` with each ordered pair of the units.
macro_rules! for_each_pair {
    ($check:ident: $($unit:expr),*) => {
        for_each_pair!(@ $check, [$($unit),*], [$($unit),*]);
    };
    (@ $check:ident, [$($left:expr),*], $all:tt) => {
        $(for_each_pair!(@ $check, $left, $all);)*
    };
    (@ $check:ident, $left:expr, [$($right:expr),*]) => {
        $($check!($left, $right);)*
    };
}

fn bits(quantity: Option<DynQuantity>) -> Option<(u64, DynUnits)> {
    quantity.map(|quantity| (quantity.value().to_bits(), quantity.units()))
}

#[test]
fn sums_are_refused_or_give_the_same_bits() {
    let mut allowed = 0;
    macro_rules! check {
        ($left:expr, $right:expr) => {
            let (a, b) = (12.3 * $left, 4.56 * $right);
            let typed = [Pair(a, b).sum(), Pair(a, b).difference()];
            let at_run_time = [DynQuantity::from(a).try_add(b), DynQuantity::from(a).try_sub(b)];
            assert_eq!(typed.map(bits), at_run_time.map(Result::ok).map(bits), "{a} and {b}");
            allowed += typed.iter().flatten().count();
        };
    }
    for_each_pair!(check: u!("mK"), u!("Ra"), u!("°C"), u!("°F"), DbKelvin, u!("Np"));
    // Scalars 8, readings with scalars 12, two readings 4, two levels 1, with a gain 3, two gains 2.
    assert_eq!(allowed, 30);
}

#[test]
fn conversions_give_the_same_bits() {
    macro_rules! check {
        ($from:expr, $to:expr) => {
            let (double, single) = (12.3 * $from, $from * 12.3f32);
            let at_run_time = DynQuantity::from(double).try_to($to).unwrap().value();
            assert_eq!(
                at_run_time.to_bits(),
                double.value_in($to).to_bits(),
                "{double} to {}",
                $to
            );
            let at_run_time = DynQuantity::from(single).try_to($to).unwrap().value();
            assert_eq!(
                at_run_time.to_bits(),
                single.value_in($to).to_bits(),
                "{single} to {}",
                $to
            );
        };
    }
    for_each_pair!(check: u!("mK"), u!("Ra"), u!("°C"), u!("°F"), DbKelvin);
}
