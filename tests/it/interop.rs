//! Other crates, each under its feature.

// Clippy counts the expansion of `u!`, and these nest long units in other types.
#![allow(clippy::type_complexity)]

#[cfg(feature = "std")]
mod any_float;
#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "approx-0_7")]
mod approx_0_7;
#[cfg(all(feature = "serde", feature = "std"))]
mod bare;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
mod duration;
#[cfg(feature = "fixed")]
mod fixed;
#[cfg(feature = "glam")]
mod glam;
#[cfg(all(feature = "nalgebra", feature = "std"))]
mod nalgebra;
#[cfg(all(feature = "ndarray", feature = "std"))]
mod ndarray;
#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(all(feature = "num-complex", feature = "std"))]
mod num_complex;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "rand")]
mod rand;
#[cfg(all(feature = "nalgebra", feature = "ndarray", feature = "num-complex", feature = "std"))]
mod ratio_parts;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
mod stored_checks;
#[cfg(feature = "serde")]
mod stored_format;
mod tagged;
mod times;
mod vector;

use unitful::prelude::*;

#[test]
fn the_methods_of_features_leave_their_names_free_on_other_quantities() {
    trait Norm {
        fn norm(self) -> &'static str;
    }
    impl Norm for Qty<u!("m")> {
        fn norm(self) -> &'static str {
            "mine"
        }
    }
    assert_eq!((1.0 * u!("m")).norm(), "mine");
}
