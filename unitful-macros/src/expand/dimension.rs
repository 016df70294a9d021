//! The impls that make a struct a base dimension, and the three names of any dimension.

use proc_macro::{Ident, TokenStream};
use unitful_syntax::Prefix;

use super::atom::Unit;
use super::names::{Header, of_dimension};
use crate::code::Writer;
use crate::code::template::quote;
use crate::text::escape_braces;

/// A base dimension to be defined, together with its unit.
pub struct Base<'a> {
    /// The path of its struct.
    pub base: TokenStream,
    pub name: &'a str,
    pub symbol: &'a str,
    /// Its place in a printed dimension.
    pub rank: u8,
    pub unit: Unit<'a>,
    /// The atom of the coherent unit, which is `unit` with `prefix`.
    pub coherent: TokenStream,
    pub prefix: Prefix,
    /// The key of `coherent`.
    pub key: TokenStream,
}

impl Base<'_> {
    /// The items of a user's dimension, which belong in a block of their own.
    pub fn expand(&self, writer: &Writer) -> TokenStream {
        let Self { name, symbol, rank, unit, .. } = self;
        let private = writer.code("@");
        let one = quote!(#private Exponent::ONE);
        let prefix = self.prefix.index();
        // The two statics name each other directly. Through constants they would form a cycle.
        let powers =
            quote!(#private Sequence::new(&[#private BasePower { base: &__BASE, exponent: #one }]));
        let info = unit.info(writer, &powers);
        let impls = self.impls(writer, &quote!(Described(&__UNIT)), &quote!(__BASE));
        quote! {
            static __UNIT: #private UnitInfo = #info;
            static __BASE: #private BaseInfo = #private BaseInfo {
                symbol: #symbol,
                name: #name,
                rank: #rank,
                unit: #private Term {
                    unit: #private Unit::Described(&__UNIT),
                    prefix: #private Prefix::from_index(#prefix),
                    exponent: #one,
                },
            };
            #impls
        }
    }

    /// The impls, given the variant of the unit's handle and the place of the `BaseInfo`.
    pub fn impls(&self, writer: &Writer, handle: &TokenStream, info: &TokenStream) -> TokenStream {
        let Self { base, unit, coherent, key, .. } = self;
        let private = writer.code("@");
        let impls = unit.impls(writer, handle);
        quote! {
            #impls
            impl #private Keyed for #base {
                type Key = #key;
            }
            impl #private BaseDimension for #base {
                const INFO: &'static #private BaseInfo = &#info;
                type Unit = #coherent;
            }
        }
    }
}

/// Has errors show a power of the base dimension `base` by `shown`, a struct with two constants.
pub fn show(writer: &Writer, base: &TokenStream, shown: &TokenStream) -> TokenStream {
    let private = writer.code("@");
    quote! {
        impl #private ShownBase for #base {
            type Power<const NUMER: i32, const DENOM: i32> = #shown<NUMER, DENOM>;
        }
    }
}

/// The trait `name` for quantities, the trait for units, and the type and value `dimension`.
/// `example` is a unit of the dimension, and `more` ends the generated docs.
pub fn names(
    writer: &Writer,
    header: Header<'_>,
    name: &Ident,
    dimension: &TokenStream,
    example: &str,
    more: &str,
) -> TokenStream {
    let (root, private) = (writer.code("$"), writer.code("@"));
    let [quantities, units, dim] = of_dimension(name);
    let internal = header.internal();

    let docs = |what: String| format!("{what}, such as `{example}`.{more}");
    let quantities_header =
        header.main(&docs(format!("Quantities of the dimension `{name}`, in any units")));
    let units_header = header.companion(&docs(format!("Units of the dimension `{name}`")));
    let dim_header = header.companion(&docs(format!(
        "The dimension `{name}` as a type and as a value: that of units"
    )));

    // These are format strings for the compiler.
    let example = escape_braces(example);
    let quantity_message = format!("expected a quantity of the dimension `{name}`");
    let units_message = format!("expected units of the dimension `{name}`");
    let label = format!("this is not of the dimension `{name}`");
    let quantity_note = format!(
        "pass a quantity that converts to `{example}`; look for a missing factor, \
         or a bare number that needs a unit"
    );
    let units_note = format!("pass units that convert to `{example}`");

    quote! {
        #dim_header type #dim = #dimension;
        #dim_header const #dim: #dim = #root Dimensions::VALUE;

        #[diagnostic::on_unimplemented(message = #quantity_message, label = #label, note = #quantity_note)]
        #quantities_header trait #quantities:
            #private Measure<Number = <Self as #quantities>::Value, Dim = #dim>
        {
            /// The type of the number.
            type Value;
        }
        #internal impl<T, U: #root Units> #quantities for #root Quantity<T, #dim, U> {
            type Value = T;
        }
        #internal impl<T> #quantities for #root DimensionedQuantity<T, #dim> {
            type Value = T;
        }

        #[diagnostic::on_unimplemented(message = #units_message, label = #label, note = #units_note)]
        #units_header trait #units: #root Units<Dim = #dim> {}
        #internal impl<List: #private UnitList + #private Reflexive, P: #root Preference> #units
            for #root FreeUnits<List, #dim, P> {}
        #internal impl<U: #units, Context: 'static> #units for #root ContextUnits<U, Context> {}
        #internal impl<U: #units> #units for #root FixedUnits<U> {}
    }
}
