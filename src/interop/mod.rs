//! Other crates, a file or a folder each. The [guide](crate::guide::other_crates) shows them at work.

/// `2 * q` and its like, where `q` holds another crate's number. The orphan rule allows these impls
/// only here, so `impl_number!` cannot write them.
#[allow(unused_macros, reason = "only optional features use it")]
macro_rules! right_of {
    ($($number:ident),+: $generics:tt $value:ty) => {
        $(crate::__left_operators!(quantity $generics $number, $value);)+
    };
}

mod duration;
mod reserved;

#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
#[macro_use]
mod compound;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
#[macro_use]
mod container;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod elements;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod validate;

#[cfg(any(feature = "std", feature = "libm"))]
mod any_float;
#[cfg(any(feature = "approx", feature = "approx-0_7"))]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "fixed")]
mod fixed;
#[cfg(feature = "fugit")]
mod fugit;
#[cfg(any(feature = "glam", feature = "glam-0_32", feature = "glam-0_33"))]
mod glam;
#[cfg(feature = "jiff")]
mod jiff;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(any(feature = "uom", feature = "uom-0_36", feature = "uom-0_37"))]
mod uom;

#[cfg(any(feature = "std", feature = "libm"))]
pub use self::any_float::AnyFloat;
#[cfg(feature = "defmt")]
pub use self::defmt::Logged;
pub use self::duration::TimeNumber;
#[cfg(feature = "schemars")]
pub use self::schemars::BareSchema;
#[cfg(feature = "serde")]
pub use self::serde::number::expansion as serde_expansion;
#[cfg(any(feature = "uom", feature = "uom-0_36", feature = "uom-0_37"))]
pub use self::uom::SameQuantity;
