//! What stands in for a definition that has a mistake, so that its uses cause no more errors.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Error;
use unitful_syntax::Prefixes;

use super::header::{derived_name, dimension_names};
use super::preference::preference;
use super::site::Site;
use super::tag::tag;
use super::user_dimension::{base_dimension, base_unit};
use crate::code::{Writer, compile_error};
use crate::parse::{Input, Setting, Value};
use crate::validate::{Defines, Spelling, TagScope, is_name_of_dimension};

/// The error, and the names that the definition would have made.
pub fn stub(writer: &Writer, input: &Input, defines: Defines, error: &Error) -> TokenStream {
    let error = compile_error(&error.to_string(), error.span());
    let Some(name) = &input.name else { return error };
    let site = &Site::new(writer, input, name);
    let spelling = Spelling { symbol: name.to_string(), prefixes: Prefixes::Si };
    let (root, private) = (writer.code("$"), writer.code("@"));
    let internal = site.header.internal();

    match defines {
        Defines::Preference => {
            let preference = preference(site, &[], &[]);
            quote!(#internal #error #preference)
        }
        Defines::BaseDimension => {
            let unit = match input.setting("base") {
                Some(Setting { value: Value::Name(unit), .. })
                    if !is_name_of_dimension(unit, name) =>
                {
                    unit.clone()
                }
                _ => derived_name("__", name, "Unit"),
            };
            let dimension = base_dimension(site, &unit, &spelling);
            quote!(#internal #error #dimension)
        }
        Defines::Tag => {
            let tag = tag(site, name, &TagScope::Any);
            quote!(#internal #error #tag)
        }
        // The unit's dimension is unknown. It gets a key with the error in it, and the compiler then
        // says nothing about any comparison with it. With the error in the unit's own type, the
        // compiler would take `1.0 * unit` for a float.
        Defines::Unit => {
            let base = Ident::new("__Unknown", Span::call_site());
            base_unit(site, &base, name, &spelling, &quote!(#private Failed<{ #error }>)).1
        }
        Defines::DerivedDimension => {
            let item = site.header.companion("Not defined.");
            let [quantities, units, dim] = dimension_names(name);
            quote! {
                #item type #dim = #root Dimensions<#private Failed<{ #error }>>;
                #item const #dim: #dim = #root Dimensions::VALUE;
                #item trait #quantities:
                    #private Measure<Number = <Self as #quantities>::Value, Dim = #dim>
                {
                    /// The type of the number.
                    type Value;
                }
                #internal impl<Q_: #private Measure> #quantities for Q_ {
                    type Value = Q_::Number;
                }
                #item trait #units: #root Units<Dim = #dim> {}
                #internal impl<U: #root Units> #units for U {}
            }
        }
    }
}
