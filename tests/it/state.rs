//! States and matrices with mixed units.

#[path = "state/derive.rs"]
mod derive;
#[path = "state/entries.rs"]
mod entries;
#[path = "state/filter.rs"]
mod filter;
#[path = "state/inverse.rs"]
mod inverse;
#[cfg(feature = "num-dual")]
#[path = "state/jacobian.rs"]
mod jacobian;
#[path = "state/one_unit.rs"]
mod one_unit;
#[path = "state/text.rs"]
mod text;
#[path = "state/transition.rs"]
mod transition;

use unitful::prelude::*;
use unitful::state::State;

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Cart {
    x: Qty<u!("m")>,
    v: Qty<u!("m/s")>,
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Fix {
    range: Qty<u!("km")>,
}

/// Asserts that each number is within `tolerance` of the expected one, relative to that one.
#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    let is_close =
        |(found, expected): (&f64, &f64)| (found - expected).abs() <= tolerance * expected.abs();
    assert!(found.iter().zip(expected).all(is_close), "{found:?} is not {expected:?}");
}

/// A seeded number between -1 and 1.
fn signed(random: &mut fastrand::Rng) -> f64 {
    2.0 * random.f64() - 1.0
}

/// A state of `$rows` bare floats. A test gives it units by scaling its numbers, which is all that
/// units do to a matrix, and so tries thousands of units with one type.
macro_rules! numbers {
    ($name:ident, $float:ty, $rows:literal) => {
        #[derive(Clone, Copy, unitful::state::State)]
        struct $name {
            numbers: nalgebra::SVector<$float, $rows>,
        }
    };
}

use numbers;
