//! The built-in prefixes, units and dimensions.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use unitful_syntax::{Definition, FIRST_UNITS, Prefix, UNITS};

use super::atom::AtomImpls;
use super::dimension::{self, Names};
use super::header::{Header, dimension_names};
use crate::code::{Writer, builtin, names, numbers, short};
use crate::model::{
    Atom, Fault, Meaning, Named, Size, key_of, named_dimensions, prefix_digits, prefix_size,
};

/// The modules `short`, `atoms`, `dimensions` and `later_dimensions`, and the function `dims`.
/// The later dimensions are those of later base units, which the prelude lacks.
pub fn catalog(writer: &Writer) -> Result<TokenStream, Fault> {
    let private = writer.code("@");
    let mut atoms = TokenStream::new();
    for prefix in Prefix::all() {
        atoms.extend(expand_prefix(writer, prefix)?);
    }
    let mut shown = TokenStream::new();
    let mut base_places: Vec<usize> = Vec::new();
    let mut commonest = [None; 16];

    for (index, entry) in UNITS.iter().enumerate() {
        let (meaning, atom) = (Meaning::of(index)?, Atom::plain(index));
        let name = word(&names::atom_name(atom));
        let impls = AtomImpls {
            atom: &writer.code(&builtin::atom(atom)),
            key: &key(writer, atom),
            prefixes: entry.prefixes,
            meaning,
        };
        let (row, rank) = (index as u16, base_places.len());
        atoms.extend(quote!(pub struct #name;));
        atoms.extend(impls.expand(writer, &quote!(Builtin(#row))));

        let (Definition::Base { dimension, .. }, Some(coherent)) =
            (entry.definition, meaning.units.dimension.single())
        else {
            continue;
        };
        let (base, name) = (writer.code(&names::base(coherent)), word(dimension));
        let key = key(writer, coherent);
        if coherent != atom {
            atoms.extend(prefixed_base(writer, coherent, &key));
        }
        if let [digit] = key_of(coherent)[..] {
            commonest[usize::from(digit)] = Some(coherent);
        }
        base_places.push(index);
        let base_name = word(&format!("Base{dimension}"));
        let (unit, info) =
            (writer.code(&builtin::atom(coherent)), quote!(crate::describe::BASES[#rank]));
        atoms.extend(quote!(pub struct #base_name;));
        atoms.extend(dimension::base_impls(writer, &base, &key, &unit, &info));
        shown.extend(quote!(pub struct #name<const NUMER: i32 = 1, const DENOM: i32 = 1>;));
        shown.extend(dimension::shown_as(writer, &base, &quote!(#name)));
    }

    let (mut units, mut bases) = (TokenStream::new(), TokenStream::new());
    for &coherent in commonest.iter().flatten() {
        units.extend(writer.code(&(builtin::atom(coherent) + ",")));
        bases.extend(writer.code(&(names::base(coherent) + ",")));
    }

    let (mut dimensions, mut later) = (TokenStream::new(), TokenStream::new());
    let mut table = quote!(());
    for (place, Named { name, example, dimension }) in named_dimensions()?.iter().enumerate() {
        let (name, list) = (word(name), writer.code(&builtin::dimension_list(dimension)));
        let root = writer.code("$");
        let dimension = quote!(#root Dimensions<#list>);
        let is_later = base_places.get(place).is_some_and(|&index| index >= FIRST_UNITS);
        let module = if is_later { &mut later } else { &mut dimensions };
        module.extend(named_dimension(writer, &name, &dimension, example));
        // A base dimension is shown by its one factor.
        if place >= base_places.len() {
            shown.extend(quote!(pub struct #name;));
            table = quote!((#list, #name, #table));
        }
    }

    let short = writer.code(&short::aliases()?);
    Ok(quote! {
        pub mod short { #short }
        pub mod atoms { #atoms }
        pub mod dimensions { #dimensions }
        pub mod later_dimensions { #later }
        shortcuts!(#units);
        shortcuts!(#bases);
        pub fn dims() {
            #shown
            impl NameTable for #private Catalog { type Names = #table; }
        }
    })
}

/// The three names of a dimension, with their impls. `example` is a unit of the dimension.
fn named_dimension(
    writer: &Writer,
    name: &Ident,
    dimension: &TokenStream,
    example: &str,
) -> TokenStream {
    let (root, private) = (writer.code("$"), writer.code("@"));
    let label = format!("this is not of the dimension `{name}`");
    let error = |subject: &str, note: String| {
        let message = format!("expected {subject} of the dimension `{name}`");
        quote!(#[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)])
    };
    let quantity_note = format!(
        "pass a quantity that converts to `{example}`; look for a missing factor, \
         or a bare number that needs a unit"
    );
    let units_note = format!("pass units that convert to `{example}`");
    let errors = [error("a quantity", quantity_note), error("units", units_note)];

    let header = Header { attributes: &[], visibility: &quote!(pub) };
    let more_docs = " The [guide](crate::guide::defining_units#named-dimensions) has examples.";
    let items = Names { header, name, dimension, example, more_docs }.expand(writer, errors);
    let [quantities, units, dim] = dimension_names(name);
    quote! {
        #items
        impl<T, U: #root Units> #quantities for #root Quantity<T, #dim, U> {
            type Value = T;
        }
        impl<T> #quantities for #root DimensionedQuantity<T, #dim> {
            type Value = T;
        }
        #[doc(hidden)]
        impl<List: #private UnitList + #private Reflexive, P: #root Preference> #units
            for #root FreeUnits<List, #dim, P> {}
    }
}

fn key(writer: &Writer, atom: Atom) -> TokenStream {
    writer.code(&numbers::key(&key_of(atom), "@End"))
}

/// The struct of a base unit that has a prefix.
fn prefixed_base(writer: &Writer, atom: Atom, key: &TokenStream) -> TokenStream {
    let (private, name) = (writer.code("@"), word(&names::atom_name(atom)));
    let plain = writer.code(&builtin::atom(Atom::plain(atom.index)));
    let (index, size) = (atom.prefix.index(), writer.code(&builtin::size(&Size::ONE)));
    quote! {
        pub struct #name;
        impl #private Keyed for #name {
            type Key = #key;
        }
        impl #private Atom for #name {
            const UNIT: #private Unit = <#plain as #private Atom>::UNIT;
            const PREFIX: #private Prefix = #private Prefix::from_index(#index);
        }
        impl #private HasSize for #name {
            type Size = #size;
        }
    }
}

fn word(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn expand_prefix(writer: &Writer, prefix: Prefix) -> Result<TokenStream, Fault> {
    let private = writer.code("@");
    let name = word(&names::camel_case(prefix.name()));
    let [second, third] = prefix_digits(prefix);
    let insert = writer.code(&format!("@PrefixedKey<{second}, {third}>"));
    let size = writer.code(&builtin::size(&prefix_size(prefix)?));
    let index = prefix.index();
    // `unitful` writes the impl for kilo itself, because the kilogram has its own struct.
    let application = (prefix.name() != "kilo").then(|| {
        quote! {
            impl<A> #private ApplyPrefix<A> for #name<#private NoFactors> {
                type Output = #name<A>;
            }
        }
    });
    Ok(quote! {
        pub struct #name<A>(A);
        #application
        impl<A: #private Keyed<Key: #insert>> #private Keyed for #name<A> {
            type Key = <A::Key as #insert>::Output;
        }
        impl<A: #private Atom<Key: #insert>> #private Atom for #name<A> {
            const UNIT: #private Unit = A::UNIT;
            const PREFIX: #private Prefix = #private Prefix::from_index(#index);
        }
        impl<A: #private HasSize<Size: #private Merge<#size>>> #private HasSize for #name<A> {
            type Size = #private Merged<A::Size, #size>;
        }
    })
}
