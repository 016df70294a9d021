//! What stands in for a definition that has a mistake, so that its uses cause no more errors.

use proc_macro::{Ident, Span, TokenStream};
use unitful_syntax::Prefixes;

use super::names::{Header, derive, of_dimension};
use super::user::User;
use crate::code::template::quote;
use crate::code::{Writer, compile_error};
use crate::parse::{Input, Setting, Value};
use crate::token::Error;
use crate::validate::{Defines, Spelling, is_name_of_dimension};

/// The error, and the names that the definition would have made.
pub fn stub(writer: &Writer, input: &Input, defines: Defines, error: &Error) -> TokenStream {
    let error = compile_error(&error.message, error.span);
    let Some(name) = &input.name else { return error };
    let header = Header { attributes: &input.attributes, visibility: &input.visibility };
    let user = User::new(writer, header, name);
    let spelling = Spelling { symbol: name.to_string(), prefixes: Prefixes::Si };
    let (root, private) = (writer.code("$"), writer.code("@"));
    let internal = header.internal();

    match defines {
        Defines::Preference => {
            let preference = user.preference(&[], &[]);
            quote!(#internal #error #preference)
        }
        Defines::BaseDimension => {
            let unit = match input.setting("base") {
                Some(Setting { value: Value::Name(unit), .. })
                    if !is_name_of_dimension(unit, name) =>
                {
                    unit.clone()
                }
                _ => derive("__", name, "Unit"),
            };
            let dimension = user.base_dimension(&unit, &spelling);
            quote!(#internal #error #dimension)
        }
        // The dimension is unknown. It gets a key with the error in it, and the compiler then says
        // nothing about any comparison with it. With the error in the unit's own type, the
        // compiler would take `1.0 * unit` for a float.
        Defines::Unit => {
            let base = Ident::new("__Unknown", Span::call_site());
            let (_, unit) =
                user.base_unit(&base, name, &spelling, quote!(#private Failed<{ #error }>));
            unit
        }
        Defines::DerivedDimension => {
            let item = header.companion("Not defined.");
            let [quantities, units, dim] = of_dimension(name);
            quote! {
                #item type #dim = #root Dimensions<#private Failed<{ #error }>>;
                #item const #dim: #dim = #root Dimensions::VALUE;
                #item trait #quantities:
                    #private Measure<Number = <Self as #quantities>::Value, Dim = #dim>
                {
                    /// The type of the number.
                    type Value;
                }
                #internal impl<Q: #private Measure> #quantities for Q { type Value = Q::Number; }
                #item trait #units: #root Units<Dim = #dim> {}
                #internal impl<U: #root Units> #units for U {}
            }
        }
    }
}
