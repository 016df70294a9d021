//! Mathematical functions of quantities.

mod argument;
mod checked;
#[cfg(any(feature = "std", feature = "libm"))]
mod elementary;
mod level;
mod mean;
mod order;
mod power;
#[cfg(any(feature = "std", feature = "libm"))]
mod root;
mod rounding;
mod sign;
#[cfg(any(feature = "std", feature = "libm"))]
mod trigonometry;

#[cfg(any(feature = "std", feature = "libm"))]
pub use argument::Pure;
pub use argument::ReceiverNumber;
pub use argument::{Argument, Counterpart};
pub use checked::WholeStep;
pub use level::{amplitude_gain, power_gain};
pub use mean::{Sample, SampleUnits, mean};
pub use power::{Raised, WholePower};
