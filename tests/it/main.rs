//! The integration tests, with a module for each topic.

mod advice;
mod affine;
mod assertions;
mod catalog;
mod comparison;
mod compile_errors;
mod constants;
mod conversion;
mod definitions;
mod dual_number;
mod encoding;
mod equivalences;
mod fixed_point;
#[cfg(any(feature = "std", feature = "libm"))]
mod functions;
mod generic_code;
mod generic_units;
mod imports;
mod integers;
mod interop;
mod kinds;
mod links;
mod logarithmic;
mod mathematics;
mod named_types;
mod old_signatures;
mod operators;
mod oracle;
mod preferences;
mod pretty;
mod printing;
mod promotion;
mod quantities;
mod result_types;
mod rounding;
mod run_time;
mod split;
#[cfg(any(feature = "ucum", feature = "udunits"))]
mod standards;
#[cfg(all(feature = "state", feature = "std"))]
mod state;
#[cfg(any(feature = "std", feature = "libm"))]
mod stats;
mod tags;
#[cfg(all(feature = "uncertainty", feature = "std"))]
mod uncertainty;
mod unit_strings;
mod ways_in;
