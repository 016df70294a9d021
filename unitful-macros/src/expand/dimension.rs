//! The impls that make a struct a base dimension, and the three names of any dimension.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::header::{Header, dimension_names};
use crate::code::Writer;

/// The impls for the struct `base`. `key` is the key of its coherent `unit`, and `info` is the place
/// of its `BaseInfo`.
pub fn base_impls(
    writer: &Writer,
    base: &TokenStream,
    key: &TokenStream,
    unit: &TokenStream,
    info: &TokenStream,
) -> TokenStream {
    let private = writer.code("@");
    quote! {
        impl #private Keyed for #base {
            type Key = #key;
        }
        impl #private BaseDimension for #base {
            const INFO: &'static #private BaseInfo = &#info;
            type Unit = #unit;
        }
    }
}

/// The impl by which errors print a power of `base` as `shown`, a struct with two constants.
pub fn shown_as(writer: &Writer, base: &TokenStream, shown: &TokenStream) -> TokenStream {
    let private = writer.code("@");
    quote! {
        impl #private ShownBase for #base {
            type Power<const NUMER: i32, const DENOM: i32> = #shown<NUMER, DENOM>;
        }
    }
}

/// The names of a dimension: a trait for quantities, a trait for units, and a type with its value.
pub struct Names<'a> {
    pub header: Header<'a>,
    pub name: &'a Ident,
    pub dimension: &'a TokenStream,
    /// A unit of the dimension.
    pub example: &'a str,
    /// The end of the generated docs.
    pub more_docs: &'a str,
}

impl Names<'_> {
    /// The items, with one more attribute on each trait. The caller implements the traits for
    /// quantities and for free units.
    pub fn expand(&self, writer: &Writer, attributes: [TokenStream; 2]) -> TokenStream {
        let Self { header, name, dimension, example, more_docs } = self;
        let (root, private) = (writer.code("$"), writer.code("@"));
        let [quantities, units, dim] = dimension_names(name);
        let [quantities_attribute, units_attribute] = attributes;
        let internal = header.internal();

        let docs = |what: String| format!("{what}, such as `{example}`.{more_docs}");
        let quantities_header =
            header.main(&docs(format!("Quantities of the dimension `{name}`, in any units")));
        let units_header = header.companion(&docs(format!("Units of the dimension `{name}`")));
        let dim_header = header.companion(&docs(format!(
            "The dimension `{name}` as a type and as a value: that of units"
        )));

        quote! {
            #dim_header type #dim = #dimension;
            #dim_header const #dim: #dim = #root Dimensions::VALUE;

            #quantities_attribute
            #quantities_header trait #quantities:
                #private Measure<Number = <Self as #quantities>::Value, Dim = #dim>
            {
                /// The type of the number.
                type Value;
            }

            #units_attribute
            #units_header trait #units: #root Units<Dim = #dim> {}
            #internal impl<U: #units, Context: 'static> #units for #root ContextUnits<U, Context> {}
            #internal impl<U: #units> #units for #root FixedUnits<U> {}
        }
    }
}
