//! Other crates, a file each. The [guide](crate::guide::other_crates) shows them at work.

mod duration;
mod elapsed;
mod reserved;
mod tagged;
mod vector;

#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
#[macro_use]
mod compound;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
#[macro_use]
mod container;

#[cfg(any(feature = "approx", feature = "approx-0_7"))]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
pub mod serde;

#[cfg(feature = "glam")]
pub use self::glam::VectorQuantity;
pub use self::vector::Vector;
