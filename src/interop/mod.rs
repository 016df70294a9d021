//! Other crates, a file or a folder each. The [guide](crate::guide::other_crates) shows them at work.

mod duration;
mod reserved;
mod tagged;
mod vector;

#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
#[macro_use]
mod compound;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
#[macro_use]
mod container;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod elements;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod vet;
#[cfg(any(feature = "num-bigint", feature = "rust_decimal"))]
#[macro_use]
mod scalar;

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
#[cfg(feature = "fugit")]
mod fugit;
#[cfg(feature = "glam")]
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
#[cfg(feature = "glam")]
pub use self::glam::VectorQuantity;
#[cfg(feature = "schemars")]
pub use self::schemars::BareSchema;
#[cfg(any(feature = "uom", feature = "uom-0_36", feature = "uom-0_37"))]
pub use self::uom::SameQuantity;
pub use self::vector::Vector;
