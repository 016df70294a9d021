//! Other crates, a file each. The [guide](crate::guide::other_crates) shows them at work.

mod duration;
mod elapsed;
mod reserved;

#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
#[macro_use]
mod compound;
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
#[macro_use]
mod container;

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
pub mod serde;
