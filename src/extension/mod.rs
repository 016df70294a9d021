//! The public way to add a number type or a container. The crates under `interop` use it too.
//!
//! A type implements one small trait, and a macro then writes the impls of the private traits. One
//! blanket impl for each kind of number is not possible, because those of `Real` and `Rescale` would
//! overlap with it.

mod big;
mod container;
pub mod expansion;
mod fixed_point;
mod geometry;
mod number;
mod operators;
mod vector;

pub use big::BigNumber;
pub use container::Container;
pub use geometry::{Geometry, HasCross, HasZ, VectorQuantity};
pub use vector::Vector;
