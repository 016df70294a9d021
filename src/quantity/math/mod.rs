//! Mathematical functions of quantities.

// Rustdoc lists methods in the order of these modules.

mod order;

mod sign;

mod power;

#[cfg(any(feature = "std", feature = "libm"))]
mod root;

#[cfg(any(feature = "std", feature = "libm"))]
mod trigonometry;

#[cfg(any(feature = "std", feature = "libm"))]
mod elementary;
mod rounding;

mod level;

mod integer;

mod argument;
mod mean;

pub use argument::{Argument, ConvertsInType, SameNumberAs};
pub use level::{PureRatio, amplitude_gain, power_gain};
pub use mean::{Mean, MeanItem, mean};
pub use power::PowNumber;
