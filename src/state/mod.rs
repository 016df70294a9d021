//! Vectors and matrices whose entries have different units, for filters, controllers and
//! differential equations. This module needs the feature `state`.
//!
//! A struct that derives [`State`](trait@State) is a vector, and a [`Matrix<R, C>`](Matrix) takes a
//! `C` to an `R`. The [guide](crate::guide::states) builds a Kalman filter step by step.
//!
//! ```
//! use unitful::prelude::*;
//! use unitful::state::{Covariance, Matrix, State};
//!
//! #[derive(Clone, Copy, Debug, State)]
//! struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
//!
//! let f = Matrix::<Cart, Cart>::identity().with(Cart::x, Cart::v, 500.0 * u!("ms"));
//! let cart = f * Cart { x: 1.0 * u!("m"), v: 4.0 * u!("m/s") };
//! assert_eq!(cart.x, 3.0 * u!("m"));
//!
//! let p = Covariance::from_std_devs(Cart { x: 10.0 * u!("m"), v: 2.0 * u!("m/s") });
//! let p = f * p * f.transpose();
//! assert_eq!(p.get(Cart::x, Cart::v), 2.0 * u!("m^2/s"));
//! ```

// The operators are forced inline only in an optimized build. There that spares a copy of each matrix,
// while in a debug build it would put all their temporaries on the stack at once.

// Each group uses only the groups above it.

mod float;
mod inverse;
mod size;

mod grid;
mod layout;
mod value;

mod operand;

mod axis;
mod field;

mod entry;

mod wrapper;

mod per;
mod rate;
mod vector;

mod matrix;

mod covariance;
mod display;
#[cfg(feature = "num-dual")]
mod jacobian;
mod ops;
#[cfg(feature = "serde")]
mod serde;
mod solve;
mod transition;

/// Makes a struct a [`State`](trait@State). That page has the rules and an example.
pub use unitful_macros::State;

pub use self::axis::{Axis, SliceLengthError, WithNumber};
pub use self::covariance::Covariance;
pub use self::entry::{EntryValue, HasEntry};
pub use self::field::Field;
#[cfg(feature = "num-dual")]
pub use self::jacobian::jacobian;
pub use self::matrix::Matrix;
pub use self::operand::Operand;
pub use self::per::Per;
pub use self::rate::Rate;
pub use self::solve::SameSize;
pub use self::vector::State;

/// What the derive's expansion refers to. None of this is API.
#[doc(hidden)]
pub mod __private {
    pub use nalgebra::Const;

    pub use super::axis::{map, scale, zeros, zip};
    pub use super::field::FirstField;
    pub use super::layout::Layout;
    pub use super::operand::{AsVector, ScaleFactor, Summand};
}
