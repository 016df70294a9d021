//! Code that leans on inference and on the lookup of names, which one more impl or method could upset.
//! CI compiles it with no feature, with each alone and with all.

#![no_std]

use core::iter::Sum;

use unitful::prelude::*;

type Meters = Qty<u!("m")>;

pub fn a_cast_takes_its_type_from_the_result(a: Meters, b: Qty<u!("m"), f32>) -> Meters {
    if a.value() > 0.0 { a } else { b.cast() }
}

pub fn literals_keep_their_default_types() -> (f64, i64, f32) {
    let (length, count) = (2.0 * u!("m") + 5.0 * u!("cm"), 2 * u!("m") * 3);
    (length.value().abs(), count.value().pow(2), (u!("m") * 1f32 * 2.0).value().abs())
}

pub fn conversions_infer_their_targets(
    length: Qty<u!("ft")>,
    share: Qty<u!("%")>,
) -> (Meters, f64) {
    let total: Meters = [length, length].iter().map(|it| it.to(u!("m"))).sum();
    (total.max(length.to(u!("m"))), share.into())
}

/// The crate `fixed` has impls of its own for the primitive numbers, which make this ambiguous.
#[cfg(without_fixed)]
pub fn bare_numbers_infer_as_without_the_library(x: f64, y: f32, n: i32) -> bool {
    x < y.into() && x * 2.0 + 1.0 > 0.0 && i64::from(n) <= n.into()
}

/// The names that features give to methods of vectors, arrays and complex numbers.
pub trait Mine: Sized {
    fn at(self) {}
    fn dot(self) {}
    fn norm(self) {}
    fn re(self) {}
    fn set(self) {}
    fn sum(self) {}
    fn x(self) {}
}

impl Mine for Qty<u!("s")> {}

pub fn own_methods_on_other_quantities(time: Qty<u!("s")>) -> [(); 7] {
    [time.at(), time.dot(), time.norm(), time.re(), time.set(), time.sum(), time.x()]
}

pub fn sums_by_a_path_that_names_the_number(lengths: [Meters; 2]) -> [Meters; 2] {
    [Sum::sum(lengths.into_iter()), <Meters as Sum>::sum(lengths.into_iter())]
}

pub mod by_alias {
    use core::iter::Sum;

    use unitful::{Qty, u};

    pub fn sum(lengths: [Qty<u!("m")>; 2]) -> Qty<u!("m")> {
        Qty::<u!("m")>::sum(lengths.into_iter())
    }

    /// The array features have a `sum` of their own, which this path finds first.
    #[cfg(without_arrays)]
    pub fn sum_of_any_number(lengths: [Qty<u!("m")>; 2]) -> Qty<u!("m")> {
        unitful::Quantity::sum(lengths.into_iter())
    }
}

/// `std` and `libm` give `Real` a method of this name. Imports by name leave that trait out.
pub mod own_evaluate {
    use unitful::{Qty, u};

    pub trait Evaluate {
        fn evaluate(self) -> Self;
    }

    impl Evaluate for f64 {
        fn evaluate(self) -> Self {
            self
        }
    }

    pub fn call(length: Qty<u!("m")>) -> f64 {
        length.value().evaluate()
    }
}

pub fn own_evaluate_beside_the_prelude(x: f64) -> f64 {
    own_evaluate::Evaluate::evaluate(x)
}
