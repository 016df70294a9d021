//! The expansion of a valid definition.

use proc_macro2::TokenStream;

use super::preference::preference;
use super::site::Site;
use super::tag::tag;
use super::unit::{stepped_unit, unit};
use super::user_dimension::{base_dimension, derived_dimension};
use crate::code::Writer;
use crate::parse::Input;
use crate::validate::{Body, Definition};

pub fn definition(writer: &Writer, input: &Input, definition: &Definition) -> TokenStream {
    let site = &Site::new(writer, input, &definition.name);
    match &definition.body {
        Body::Unit { meaning, spelling } => unit(site, meaning, spelling),
        Body::SteppedUnit { zero, step, spelling } => stepped_unit(site, zero, step, spelling),
        Body::BaseDimension { unit, spelling } => base_dimension(site, unit, spelling),
        Body::DerivedDimension(units) => derived_dimension(site, units),
        Body::Preference { base, derived } => preference(site, base, derived),
        Body::Tag(scope) => tag(site, &definition.name, scope),
    }
}
