//! The built-in prefixes, units and dimensions.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use unitful_syntax::{DIMENSIONS, Definition, Prefix, UNITS};

use super::atom::Unit;
use super::dimension::{self, Base};
use super::names::Header;
use crate::code::{Writer, types};
use crate::model::{Atom, Fault, Meaning, named_dimensions, prefix_digits, prefix_size};

/// The modules `atoms` and `dimensions`, the table `UNITS`, and the function `dim`.
pub fn catalog(writer: &Writer) -> Result<TokenStream, Fault> {
    let private = writer.code("@");
    let mut atoms = Prefix::all()
        .map(|prefix| expand_prefix(writer, prefix))
        .collect::<Result<TokenStream, _>>()?;
    let mut shown = TokenStream::new();
    let mut infos = Vec::new();
    let mut examples = Vec::new();

    for (index, entry) in UNITS.iter().enumerate() {
        let (meaning, atom) = (Meaning::of(index)?, Atom::plain(index));
        let name = word(&types::atom_name(atom));
        let unit = Unit {
            atom: writer.code(&types::atom(atom)),
            key: writer.code(&types::key(&atom.key(), "@End")),
            symbol: entry.symbols[0],
            name: entry.names[0],
            prefixes: entry.prefixes,
            meaning,
            source: Span::call_site(),
        };
        let path = &unit.atom;
        infos.push(quote!(<#path as #private Atom>::INFO));
        atoms.extend(quote!(pub struct #name;));

        let (Definition::Base { dimension, symbol, coherent: example }, Some(coherent)) =
            (entry.definition, meaning.units.dimension.single())
        else {
            atoms.extend(unit.expand(writer));
            continue;
        };
        let (base, name) = (word(&types::base_name(coherent)), word(dimension));
        let impls = Base {
            base: quote!(#private #base),
            shown: quote!(#name),
            name: dimension,
            symbol,
            rank: examples.len() as u8,
            unit,
            coherent: writer.code(&types::atom(coherent)),
            prefix: coherent.prefix,
        }
        .expand(writer);
        examples.push(example);
        atoms.extend(quote!(pub struct #base;));
        shown.extend(quote! {
            pub struct #name<const NUMER: i32 = 1, const DENOM: i32 = 1>;
            { #impls }
        });
    }

    let bases = examples.len();
    examples.extend(DIMENSIONS.iter().map(|named| named.units));
    let header = Header { attributes: &[], visibility: &quote!(pub) };
    let more = " The [guide](crate::guide::defining_units#named-dimensions) has examples.";
    let mut dimensions = TokenStream::new();
    let mut names = quote!(#private ATerm);
    for (place, (name, dimension)) in named_dimensions()?.iter().enumerate() {
        let (name, list) = (word(name), writer.code(&types::dimension_list(dimension)));
        let root = writer.code("$");
        let dimension = quote!(#root Dimensions<#list>);
        dimensions.extend(dimension::names(
            writer,
            header,
            &name,
            &dimension,
            examples[place],
            more,
        ));
        // A base dimension is shown by its one factor.
        if place >= bases {
            shown.extend(quote!(pub struct #name;));
            names = quote!(#private TArr<(#list, #name), #names>);
        }
    }

    let count = infos.len();
    Ok(quote! {
        pub mod atoms { #atoms }
        pub mod dimensions { #dimensions }
        pub(crate) static UNITS: [&#private UnitInfo; #count] = [#(#infos),*];
        pub fn dim() {
            #shown
            impl DimensionNames for #private Catalog { type Names = #names; }
        }
    })
}

fn word(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn expand_prefix(writer: &Writer, prefix: Prefix) -> Result<TokenStream, Fault> {
    let private = writer.code("@");
    let name = word(&types::camel_case(prefix.name()));
    let key = writer.code(&types::key(&prefix_digits(prefix), "A::Key"));
    let size = writer.code(&types::size(&prefix_size(prefix)?));
    let index = prefix.index();
    Ok(quote! {
        pub struct #name<A>(A);
        impl<A: #private Keyed> #private Keyed for #name<A> {
            type Key = #key;
        }
        impl<A: #private Atom> #private Atom for #name<A> {
            const INFO: &'static #private UnitInfo = A::INFO;
            const PREFIX: #private Prefix = #private Prefix::from_index(#index);
        }
        impl<A: #private HasSize<Size: #private Merge<#size>>> #private HasSize for #name<A> {
            type Size = #private Merged<A::Size, #size>;
        }
    })
}
