//! The guide, in reading order.

#[doc = include_str!("../docs/quantities.md")]
pub mod quantities {}

#[doc = include_str!("../docs/conversion.md")]
pub mod conversion {}

#[doc = include_str!("../docs/kinds.md")]
pub mod kinds {}

#[doc = include_str!("../docs/temperatures.md")]
pub mod temperatures {}

#[doc = include_str!("../docs/mathematics.md")]
pub mod mathematics {}

#[doc = include_str!("../docs/generic-code.md")]
pub mod generic_code {}

#[doc = include_str!("../docs/logarithmic.md")]
pub mod logarithmic {}

#[doc = include_str!("../docs/units.md")]
pub mod units {}

#[doc = include_str!("../docs/defining-units.md")]
pub mod defining_units {}

#[doc = include_str!("../docs/run-time.md")]
pub mod run_time {}

#[doc = include_str!("../docs/other-crates.md")]
pub mod other_crates {}

#[doc = include_str!("../docs/stored-format.md")]
pub mod stored_format {}
