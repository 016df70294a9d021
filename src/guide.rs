//! The guide, in reading order.

#[doc = include_str!("../docs/units.md")]
pub mod units {}

#[doc = include_str!("../docs/defining-units.md")]
pub mod defining_units {}

#[doc = include_str!("../docs/run-time.md")]
pub mod run_time {}
