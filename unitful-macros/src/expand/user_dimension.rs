//! A user's base dimension or derived dimension.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::atom::AtomImpls;
use super::dimension::{self, Names};
use super::header::{derived_name, dimension_names};
use super::require::require;
use super::site::Site;
use super::unit::Info;
use crate::code::types;
use crate::model::{Meaning, Nature, Size, Units};
use crate::validate::{Spelling, Written};

/// The items of `dimension!`.
pub fn base_dimension(site: &Site<'_>, unit: &Ident, spelling: &Spelling) -> TokenStream {
    let key = site.key(&spelling.symbol);
    let (dimension, unit) = base_unit(site, &site.name, unit, spelling, &key);
    let names = names(site, &dimension, &spelling.symbol);
    quote!(#names #unit)
}

/// The items of `derived_dimension!`.
pub fn derived_dimension(site: &Site<'_>, units: &Written<Units>) -> TokenStream {
    let Site { writer, name, .. } = site;
    let names = names(site, &types::dimension(&units.value), &units.text);
    let module = site.module(&quote!(pub struct #name;));
    let checks = site.block(&require(writer, &types::conditions(&units.value), units.span));
    quote!(#names #module #checks)
}

/// The type of the new base dimension `name`, and the items that define it and its unit.
pub fn base_unit(
    site: &Site<'_>,
    name: &Ident,
    unit: &Ident,
    Spelling { symbol, prefixes }: &Spelling,
    key: &TokenStream,
) -> (String, TokenStream) {
    let Site { writer, header, .. } = site;
    let (private, module, unit) =
        (writer.code("@"), site.module_name(), derived_name("", unit, ""));
    let (base, atom, prefixes) = (quote!(#module::#name), quote!(#module::#unit), *prefixes);
    let meaning =
        &Meaning { nature: Nature::Scalar, units: Units::NONE, size: Size::ONE, angle: 0 };

    // The two statics name each other directly. Through constants they would form a cycle.
    let one = quote!(#private Exponent::ONE);
    let dimension =
        quote!(#private Sequence::new(&[#private BasePower { base: &__BASE, exponent: #one }]));
    let nature = quote!(Scalar);
    let info = Info { symbol, atom: &atom, name: &unit, prefixes, dimension, nature, meaning };
    let (info, shown_name, rank) = (info.expand(writer), name.unraw().to_string(), u8::MAX);
    let mut items = quote! {
        static __UNIT: #private UnitInfo = #info;
        static __BASE: #private BaseInfo = #private BaseInfo {
            symbol: #shown_name,
            name: #shown_name,
            rank: #rank,
            unit: #private Term {
                unit: #private Unit::Described(&__UNIT),
                prefix: #private Prefix::NONE,
                exponent: #one,
            },
        };
    };
    let impls = AtomImpls { atom: &atom, key, prefixes, meaning };
    items.extend(impls.expand(writer, &quote!(Described(&__UNIT))));
    items.extend(dimension::base_impls(writer, &base, key, &atom, &quote!(__BASE)));
    items.extend(dimension::shown_as(writer, &base, &base));

    let dimension = format!("$Dimensions<@Pwr<{module}::{name}>>");
    let docs = format!("The unit `{symbol}`, the base unit of `{name}`.");
    let parameters = format!("@Pwr<{module}::{unit}>, {dimension}");
    let units = site.units(&header.companion(&docs), &unit, &parameters);
    let module = site.module(&quote! {
        pub struct #name<const NUMER: i32 = 1, const DENOM: i32 = 1>;
        pub struct #unit;
    });
    let block = site.block(&items);
    (dimension, quote!(#module #units #block))
}

/// The three names of the dimension, with their impls. `example` is a unit of the dimension.
///
/// `define/expected.rs` in `unitful` explains the bounds of the impls.
fn names(site: &Site<'_>, dimension: &str, example: &str) -> TokenStream {
    let Site { writer, header, name } = site;
    let (root, private, module) = (writer.code("$"), writer.code("@"), site.module_name());
    let dimension = &writer.code(dimension);
    let names = Names { header: *header, name, dimension, example, more_docs: "" };
    let items = names.expand(writer, Default::default());
    let ([quantities, units, dim], internal) = (dimension_names(name), header.internal());
    let expected = |expects: TokenStream, has_dimension: TokenStream| {
        quote! {
            where
                #module::#name: #private #expects<D_, #dim, Proof = Proof_>,
                Proof_: #private DimensionProof<Dim = #dim>,
                Self: #private #has_dimension<Proof_>,
        }
    };
    let quantity_bounds = expected(quote!(ExpectsQuantity), quote!(MeasureOf));
    let units_bounds = expected(quote!(ExpectsUnits), quote!(UnitsOf));
    let value = quote!(type Value = <Self as #private Measure>::Number;);
    quote! {
        #items
        #[doc(hidden)]
        #internal impl<T_, D_, U_, Proof_> #quantities for #root Quantity<T_, D_, U_>
        #quantity_bounds { #value }
        #[doc(hidden)]
        #internal impl<T_, D_, Proof_> #quantities for #root DimensionedQuantity<T_, D_>
        #quantity_bounds { #value }
        #[doc(hidden)]
        #internal impl<List_, D_, P_, Proof_> #units for #root FreeUnits<List_, D_, P_>
        #units_bounds {}
    }
}
