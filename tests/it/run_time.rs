//! Units that are known only at run time, and text.

mod columns;
mod dictionaries;
mod field_data;
mod misreadings;
mod natures;
mod notations;
mod numbers_in_units;
mod properties;
mod quantities;
mod registry;
mod routes;
mod same_bits;
mod suggestions;
mod text;
