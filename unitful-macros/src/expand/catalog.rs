//! The built-in prefixes, units and dimensions.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use unitful_syntax::{Definition, FIRST_UNITS, Prefix, UNITS};

use super::atom::Unit;
use super::dimension::{self, Base};
use super::names::Header;
use crate::code::{Writer, types};
use crate::model::{Atom, Fault, Meaning, Named, named_dimensions, prefix_digits, prefix_size};

/// The modules `steps`, `atoms`, `dimensions` and `later_dimensions`, the table `UNITS`, and the
/// function `dims`. The later dimensions are those of later base units, which the prelude lacks.
pub fn catalog(writer: &Writer) -> Result<TokenStream, Fault> {
    let private = writer.code("@");
    let mut atoms = TokenStream::new();
    for prefix in Prefix::all() {
        atoms.extend(expand_prefix(writer, prefix)?);
    }
    let mut shown = TokenStream::new();
    let mut infos = TokenStream::new();
    let mut base_places: Vec<usize> = Vec::new();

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
        let path = &unit.atom;
        infos.extend(quote!(<#path as #private Atom>::UNIT,));
        atoms.extend(quote!(pub struct #name;));

        let (Definition::Base { dimension, symbol, .. }, Some(coherent)) =
            (entry.definition, meaning.units.dimension.single())
        else {
            atoms.extend(unit.expand(writer));
            continue;
        };
        if base_places.iter().any(|&place| Atom::plain(place).key()[0] == atom.key()[0]) {
            return Err(format!(
                "the key of `{dimension}` is taken; move its row in the catalogue"
            ));
        }
        let (base, name) = (word(&types::base_name(coherent)), word(dimension));
        let impls = Base {
            base: quote!(#private #base),
            shown: quote!(#name),
            name: dimension,
            symbol,
            rank: base_places.len() as u8,
            unit,
            coherent: writer.code(&types::atom(coherent)),
            prefix: coherent.prefix,
            // The coherent units differ in their first digits, and short keys compare sooner.
            key: writer.code(&types::key(&coherent.key()[..1], "@End")),
        }
        .expand(writer);
        base_places.push(index);
        atoms.extend(quote!(pub struct #base;));
        shown.extend(quote! {
            pub struct #name<const NUMER: i32 = 1, const DENOM: i32 = 1>;
            { #impls }
        });
    }

    let header = Header { attributes: &[], visibility: &quote!(pub) };
    let more = " The [guide](crate::guide::defining_units#named-dimensions) has examples.";
    let (mut dimensions, mut later) = (TokenStream::new(), TokenStream::new());
    let mut names = quote!(#private ATerm);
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
            names = quote!(#private TArr<(#list, #name), #names>);
        }
    }

    let (count, steps) = (UNITS.len(), steps(writer));
    Ok(quote! {
        pub mod steps { #steps }
        pub mod atoms { #atoms }
        pub mod dimensions { #dimensions }
        pub mod later_dimensions { #later }
        static UNITS: [#private Unit; #count] = [#infos];
        pub fn dims() {
            #shown
            impl DimensionNames for #private Catalog { type Names = #names; }
        }
    })
}

/// Names for one step of a list and for two, such as `Up1Down2<Meter, Second>`. The compiler
/// resolves each path in an expansion on its own, and Clippy counts them against the user's type.
fn steps(writer: &Writer) -> TokenStream {
    let private = writer.code("@");
    let mut aliases = TokenStream::new();
    for &power in &types::SMALL_POWERS {
        let first = word(&types::step_name(power));
        aliases.extend(quote! {
            pub type #first<A, Rest = #private ATerm> =
                #private TArr<#private Pwr<A, #private ToThe<#power, 1>>, Rest>;
        });
        for &second in &types::SMALL_POWERS {
            let second = types::step_name(second);
            let (both, second) = (word(&format!("{first}{second}")), word(&second));
            aliases.extend(quote! {
                pub type #both<A, B, Rest = #private ATerm> = #first<A, #second<B, Rest>>;
            });
        }
    }
    aliases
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
            const UNIT: #private Unit = A::UNIT;
            const PREFIX: #private Prefix = #private Prefix::from_index(#index);
        }
        impl<A: #private HasSize<Size: #private Merge<#size>>> #private HasSize for #name<A> {
            type Size = #private Merged<A::Size, #size>;
        }
    })
}
