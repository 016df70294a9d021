//! The guide. Start with the tutorial, and then read the page for your task.
//!
//! # Tutorial
//!
//! - [Tutorial](tutorial): one small program, from `cargo add` to parsed input and printed output.
//!
//! # Tasks
//!
//! - [Quantities](quantities): units in the type, unit strings and operators.
//! - [Conversion](conversion): exact factors, overflow, floats in two units, promotion and preferences.
//! - [Printing for people](printing): `pretty()`, with its options and notations.
//! - [Units at run time](run_time): text, tables, mixed collections and their limits.
//! - [Temperatures](temperatures): readings, differences and other affine units.
//! - [Mathematics](mathematics): powers, rounding, angles and constants.
//! - [One type for each quantity](named_types): `Length` and `Force` in base units, and constants.
//! - [Tags](tags): a torque apart from an energy, and tags of your own.
//! - [Generic code](generic_code): functions for any unit and any number.
//! - [Defining units](defining_units): your own units and dimensions.
//! - [Your own number types](number_types): fixed-point numbers, vectors and dual numbers.
//! - [States and matrices](states): a Kalman filter whose entries have different units.
//! - [Uncertainty and statistics](uncertainty): error bars, their propagation, and means.
//! - [Logarithmic units](logarithmic): gains and levels.
//! - [Equivalences](equivalences): from rpm to hertz, and from nanometres to electronvolts.
//! - [Kinds of units](kinds): free, context and fixed.
//! - [Other crates](other_crates): serde, nalgebra, glam, time and more.
//! - [UCUM and UDUNITS](standards): the unit codes of health data and of climate data.
//! - [Coming from uom](from_uom): the steps of a move, and what changes silently.
//! - [Coming from Unitful.jl](from_unitful_jl): the names, and what differs.
//!
//! # Reference
//!
//! - [Pitfalls](pitfalls): what compiles but may surprise you, and the safe way to write it.
//! - [Troubleshooting](troubleshooting): each compile error, with its repair.
//! - [Unit reference](units): every unit, prefix and dimension.
//! - [Stored format](stored_format): what printed and serialized quantities look like, for good.
//! - [Performance](performance): measured figures, with their commands.
//!
//! # Internals
//!
//! - [Architecture](architecture): how a string becomes a type, and a conversion one multiplication.

// A page links by a label, which it defines at its foot as a file, for readers of the repository.
// `links.md` defines each label for rustdoc, and wins by coming first. Doctests go without it, so
// that they keep the line numbers of their page.

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/tutorial.md")]
pub mod tutorial {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/quantities.md")]
pub mod quantities {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/conversion.md")]
pub mod conversion {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/printing.md")]
pub mod printing {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/run-time.md")]
pub mod run_time {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/temperatures.md")]
pub mod temperatures {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/mathematics.md")]
pub mod mathematics {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/named-types.md")]
pub mod named_types {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/tags.md")]
pub mod tags {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/generic-code.md")]
pub mod generic_code {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/defining-units.md")]
pub mod defining_units {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/number-types.md")]
pub mod number_types {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/states.md")]
pub mod states {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/uncertainty.md")]
pub mod uncertainty {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/logarithmic.md")]
pub mod logarithmic {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/equivalences.md")]
pub mod equivalences {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/kinds.md")]
pub mod kinds {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/other-crates.md")]
pub mod other_crates {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/standards.md")]
pub mod standards {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/from-uom.md")]
pub mod from_uom {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/from-unitful-jl.md")]
pub mod from_unitful_jl {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/pitfalls.md")]
pub mod pitfalls {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/troubleshooting.md")]
pub mod troubleshooting {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/units.md")]
pub mod units {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/stored-format.md")]
pub mod stored_format {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/performance.md")]
pub mod performance {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/architecture.md")]
pub mod architecture {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
