//! The arithmetic of conversion factors, for constants and for run time alike.
//!
//! Every operation has a quick route in machine integers, which ordinary units take, and a general
//! one that is exact for rational numbers and keeps about 100 bits of the others.

mod big;
mod conversion;
mod direct_legs;
mod exact;
mod fallback;
mod float;
mod in_const;
mod integer;
mod law;
mod line;
mod logarithm;
mod meeting;
mod parts;
mod radices;
mod side;
mod size_ratio;
mod small;
mod soft;
mod steps;
#[cfg(test)]
mod tests;
mod text_fraction;
mod total_order;
mod value;
mod wide;

pub use conversion::Conversion;
pub use direct_legs::{Coarsening, Fallback};
pub use exact::{ratio_to_f32, ratio_to_f64};
#[cfg(any(test, not(any(feature = "std", feature = "libm"))))]
pub use fallback::{exp10, log10};
pub use float::Format;
pub use integer::{Fraction, Integer, Rounding};
pub use line::{Line, Lines, rounded_quotient};
pub use meeting::{FloatLegs, Legs, Meeting};
pub use parts::for_each_prime;
pub use side::Side;
pub use small::SmallFactor;
pub use steps::{Scale, Steps};
pub use text_fraction::TextFraction;
pub use wide::{Unfit, Wide};
