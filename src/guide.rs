//! The guide, in reading order.

#[doc = include_str!("../docs/units.md")]
pub mod units {}

#[doc = include_str!("../docs/defining-units.md")]
pub mod defining_units {}
