//! Loops over fixed-point and dual numbers, with units and without.
//!
//! The bare fixed-point loops are as careful as the library: they round to the nearest with ties to
//! even, and panic if a result does not fit. `loops/main.rs` says how to count instructions.

mod support;

use std::hint::black_box;

use fixed::types::I16F16;
use num_dual::{Dual64, DualNum};
use support::Comparison;
use unitful::u;

const LENGTH: usize = 1000;

#[inline(always)]
fn rounded(numer: i64, denom: i64) -> I16F16 {
    let (quotient, rest) = (numer / denom, numer % denom);
    let half = (denom - (quotient & 1)) / 2;
    I16F16::from_bits(
        (quotient + i64::from(rest > half) - i64::from(-rest > half)).try_into().unwrap(),
    )
}

fn bits(x: I16F16) -> i64 {
    x.to_bits().into()
}

/// Defines both loops of a job in a module, checks that they agree, and times them.
macro_rules! compare {
    ($job:ident: $number:ty = $inputs:expr, |$x:ident, $y:ident| $bare:expr, $unitful:expr) => {{
        mod $job {
            use super::*;

            compare!(@ bare $number, $x, $y, $bare);
            compare!(@ unitful $number, $x, $y, $unitful);
        }
        let [xs, ys] = $inputs;
        let [mut expected, mut found] = [xs; 2];
        $job::bare(&xs, &ys, &mut expected);
        $job::unitful(&xs, &ys, &mut found);
        assert_eq!(format!("{found:?}"), format!("{expected:?}"), stringify!($job));
        Comparison::new(stringify!($job))
            .with("bare", || $job::bare(black_box(&xs), &ys, black_box(&mut expected)))
            .with("unitful", || $job::unitful(black_box(&xs), &ys, black_box(&mut found)))
            .run();
    }};
    (@ $side:ident $number:ty, $x:ident, $y:ident, $result:expr) => {
        #[inline(never)]
        pub fn $side(xs: &[$number], ys: &[$number], results: &mut [$number]) {
            for ((result, &$x), &$y) in results.iter_mut().zip(xs).zip(ys) {
                *result = $result;
            }
        }
    };
}

fn main() {
    let columns =
        [3, 7].map(|step| std::array::from_fn::<_, LENGTH, _>(|at| (step * at + 1) as f64 / 97.0));
    let fixed = columns.map(|column| column.map(I16F16::from_num));
    compare!(fixed_mv_to_v: I16F16 = fixed, |x, _y| rounded(bits(x), 1000), (x * u!("mV")).value_in(u!("V")));
    compare!(fixed_f_to_c: I16F16 = fixed, |x, _y| rounded(5 * bits(x) - (160 << 16), 9), (x * u!("°F")).value_in(u!("°C")));
    compare!(fixed_mixed_sum: I16F16 = fixed, |x, y| rounded(1000 * bits(x) + bits(y), 1000), (x * u!("m") + y * u!("mm")).value());
    compare!(fixed_product: I16F16 = fixed, |x, y| x * y + x, (x * u!("V") * (y * u!("A")) + x * u!("V A")).value());

    let duals = columns.map(|column| column.map(|x| Dual64::from_re(x).derivative()));
    compare!(dual_ft_to_m: Dual64 = duals, |x, _y| x * 0.3048, (x * u!("ft")).value_in(u!("m")));
    compare!(dual_mixed_sum: Dual64 = duals, |x, y| x * 1000.0 + y, (x * u!("km") + y * u!("m")).value());
    compare!(dual_root: Dual64 = duals, |x, y| (x * y).sqrt(), (x * u!("m") * (y * u!("m"))).sqrt().value());
}
