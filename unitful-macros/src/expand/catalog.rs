//! The built-in prefixes, units and dimensions.

use proc_macro::{Ident, Span, TokenStream};
use unitful_syntax::{Definition, FIRST_UNITS, Prefix, UNITS};

use super::atom::Unit;
use super::dimension::{self, Base};
use super::names::Header;
use crate::code::template::quote;
use crate::code::{Writer, short, types};
use crate::model::{
    Atom, Fault, Meaning, Named, Size, named_dimensions, prefix_digits, prefix_size,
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
        let name = word(&types::atom_name(atom));
        let unit = Unit {
            atom: writer.code(&types::atom(atom)),
            key: writer.code(&types::key(&atom.key(), "@End")),
            symbol: entry.symbols[0],
            name: entry.names[0],
            prefixes: entry.prefixes,
            meaning,
        };
        let (row, rank) = (index as u16, base_places.len());
        let handle = quote!(Builtin(#row));
        atoms.extend(quote!(pub struct #name;));

        let (Definition::Base { dimension, symbol, .. }, Some(coherent)) =
            (entry.definition, meaning.units.dimension.single())
        else {
            atoms.extend(unit.impls(writer, &handle));
            continue;
        };
        let (base, name) = (writer.code(&types::base(coherent)), word(dimension));
        let key = writer.code(&types::key(&coherent.key(), "@End"));
        if coherent != atom {
            atoms.extend(prefixed_base(writer, coherent, &key));
        }
        if let [digit] = coherent.key()[..] {
            commonest[usize::from(digit)] = Some(coherent);
        }
        let impls = Base {
            base: base.clone(),
            name: dimension,
            symbol,
            rank: rank as u8,
            unit,
            coherent: writer.code(&types::atom(coherent)),
            prefix: coherent.prefix,
            key,
        }
        .impls(writer, &handle, &quote!(crate::describe::BASES[#rank]));
        base_places.push(index);
        let base_name = word(&format!("Base{dimension}"));
        atoms.extend(quote!(pub struct #base_name; const _: () = { #impls };));
        shown.extend(quote!(pub struct #name<const NUMER: i32 = 1, const DENOM: i32 = 1>;));
        shown.extend(dimension::show(writer, &base, &quote!(#name)));
    }

    let (mut units, mut bases) = (TokenStream::new(), TokenStream::new());
    for &coherent in commonest.iter().flatten() {
        units.extend(writer.code(&(types::atom(coherent) + ",")));
        bases.extend(writer.code(&(types::base(coherent) + ",")));
    }

    let header = Header { attributes: &[], visibility: &quote!(pub) };
    let more = " The [guide](crate::guide::defining_units#named-dimensions) has examples.";
    let (mut dimensions, mut later) = (TokenStream::new(), TokenStream::new());
    let mut names = quote!(());
    for (place, Named { name, example, dimension }) in named_dimensions()?.iter().enumerate() {
        let (name, list) = (word(name), writer.code(&types::dimension_list(dimension)));
        let root = writer.code("$");
        let dimension = quote!(#root Dimensions<#list>);
        let is_later = base_places.get(place).is_some_and(|&index| index >= FIRST_UNITS);
        let module = if is_later { &mut later } else { &mut dimensions };
        module.extend(dimension::names(writer, header, &name, &dimension, example, more));
        // A base dimension is shown by its one factor.
        if place >= base_places.len() {
            shown.extend(quote!(pub struct #name;));
            names = quote!((#list, #name, #names));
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
            impl NameTable for #private Catalog { type Names = #names; }
        }
    })
}

/// The struct of a base unit that has a prefix.
fn prefixed_base(writer: &Writer, atom: Atom, key: &TokenStream) -> TokenStream {
    let (private, name) = (writer.code("@"), word(&types::atom_name(atom)));
    let plain = writer.code(&types::atom(Atom::plain(atom.index)));
    let (index, size) = (atom.prefix.index(), writer.code(&types::size(&Size::ONE)));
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
    let name = word(&types::camel_case(prefix.name()));
    let [second, third] = prefix_digits(prefix);
    let insert = writer.code(&format!("@PrefixedKey<{second}, {third}>"));
    let size = writer.code(&types::size(&prefix_size(prefix)?));
    let index = prefix.index();
    Ok(quote! {
        pub struct #name<A>(A);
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
