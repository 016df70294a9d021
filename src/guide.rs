//! The guide. The first fourteen pages read in order, and the rest are for looking things up.
//!
//! 1. [Quantities](quantities): units in the type, unit strings, operators and printing.
//! 2. [Conversion](conversion): exact factors, overflow, floats in two units, promotion and preferences.
//! 3. [Kinds of units](kinds): free, context and fixed.
//! 4. [Temperatures](temperatures): readings, differences and other affine units.
//! 5. [Mathematics](mathematics): powers, rounding, angles and constants.
//! 6. [One type for each quantity](named_types): `Length` and `Force` in base units, and constants.
//! 7. [Tags](tags): torque apart from energy, and tags of your own.
//! 8. [Generic code](generic_code): any unit, any float, and your own number types.
//! 9. [Defining units](defining_units): your own units and dimensions.
//! 10. [Units at run time](run_time): text, tables, mixed collections and their limits.
//! 11. [Logarithmic units](logarithmic): gains and levels.
//! 12. [Equivalences](equivalences): from rpm to hertz, and from nanometres to electronvolts.
//! 13. [UCUM and UDUNITS](standards): the unit codes of health data and of climate data.
//! 14. [Other crates](other_crates): serde, nalgebra, ndarray and more.
//! 15. [Unit reference](units): every unit, prefix and dimension.
//! 16. [Troubleshooting](troubleshooting): each compile error, with its repair.
//! 17. [Stored format](stored_format): what printed and serialized quantities look like, for good.
//! 18. [Coming from uom](from_uom): the steps of a move, and what changes silently.
//! 19. [Coming from Unitful.jl](from_unitful_jl): the names, and what differs.
//! 20. [Performance](performance): measured figures, with their commands.
//! 21. [Architecture](architecture): how a string becomes a type, and a conversion one multiplication.

// A page links by a label, which it defines at its foot as a file, for readers of the repository.
// `links.md` defines each label for rustdoc, and wins by coming first. Doctests go without it, so
// that they keep the line numbers of their page.

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/quantities.md")]
#[doc = "\n\n***\nNext: [Conversion](crate::guide::conversion)"]
pub mod quantities {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/conversion.md")]
#[doc = "\n\n***\nNext: [Kinds of units](crate::guide::kinds)"]
pub mod conversion {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/kinds.md")]
#[doc = "\n\n***\nNext: [Temperatures](crate::guide::temperatures)"]
pub mod kinds {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/temperatures.md")]
#[doc = "\n\n***\nNext: [Mathematics](crate::guide::mathematics)"]
pub mod temperatures {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/mathematics.md")]
#[doc = "\n\n***\nNext: [One type for each quantity](crate::guide::named_types)"]
pub mod mathematics {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/named-types.md")]
#[doc = "\n\n***\nNext: [Tags](crate::guide::tags)"]
pub mod named_types {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/tags.md")]
#[doc = "\n\n***\nNext: [Generic code](crate::guide::generic_code)"]
pub mod tags {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/generic-code.md")]
#[doc = "\n\n***\nNext: [Defining units](crate::guide::defining_units)"]
pub mod generic_code {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/defining-units.md")]
#[doc = "\n\n***\nNext: [Units at run time](crate::guide::run_time)"]
pub mod defining_units {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/run-time.md")]
#[doc = "\n\n***\nNext: [Logarithmic units](crate::guide::logarithmic)"]
pub mod run_time {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/logarithmic.md")]
#[doc = "\n\n***\nNext: [Equivalences](crate::guide::equivalences)"]
pub mod logarithmic {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/equivalences.md")]
#[doc = "\n\n***\nNext: [UCUM and UDUNITS](crate::guide::standards)"]
pub mod equivalences {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/standards.md")]
#[doc = "\n\n***\nNext: [Other crates](crate::guide::other_crates)"]
pub mod standards {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/other-crates.md")]
#[doc = "\n\n***\nNext: [Unit reference](crate::guide::units)"]
pub mod other_crates {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/units.md")]
#[doc = "\n\n***\nNext: [Troubleshooting](crate::guide::troubleshooting)"]
pub mod units {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/troubleshooting.md")]
#[doc = "\n\n***\nNext: [Stored format](crate::guide::stored_format)"]
pub mod troubleshooting {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/stored-format.md")]
#[doc = "\n\n***\nNext: [Coming from uom](crate::guide::from_uom)"]
pub mod stored_format {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/from-uom.md")]
#[doc = "\n\n***\nNext: [Coming from Unitful.jl](crate::guide::from_unitful_jl)"]
pub mod from_uom {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/from-unitful-jl.md")]
#[doc = "\n\n***\nNext: [Performance](crate::guide::performance)"]
pub mod from_unitful_jl {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/performance.md")]
#[doc = "\n\n***\nNext: [Architecture](crate::guide::architecture)"]
pub mod performance {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/architecture.md")]
pub mod architecture {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/printing.md")]
pub mod printing {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/states.md")]
pub mod states {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/uncertainty.md")]
pub mod uncertainty {}

#[cfg_attr(not(doctest), doc = include_str!("guide/links.md"))]
#[doc = include_str!("../docs/number-types.md")]
pub mod number_types {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
