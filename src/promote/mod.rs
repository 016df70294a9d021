//! Promotion: the units in which two different ones meet, and the route of a sum.
//!
//! A route is a type that names the units of a result and the way there. The units alone decide it,
//! and the numbers then [`Meet`] on it.

mod additive;
mod exact;
mod in_place;
mod increment;
mod kinds;
mod meet;
mod route;

pub use additive::{Additive, IsLevel};
#[cfg(any(feature = "num-bigint", feature = "num-complex", feature = "rust_decimal"))]
pub use in_place::ByCopy;
pub use in_place::{MeetInPlace, UpdateMethod};
pub use increment::Increment;
pub use kinds::{AsInterval, Promote, PromoteReadings};
pub use meet::Meet;
pub use route::{Align, Keep, Mixed, Route, Sides, Target, ToLeft};
