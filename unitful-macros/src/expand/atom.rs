//! The impls that make a struct a unit.

use proc_macro2::TokenStream;
use quote::quote;
use unitful_syntax::Prefixes;

use crate::code::{Writer, builtin, types};
use crate::model::{Meaning, Nature};

/// The struct of a unit, for which impls are to be written.
pub struct AtomImpls<'a> {
    /// The path of the struct.
    pub atom: &'a TokenStream,
    pub key: &'a TokenStream,
    pub prefixes: Prefixes,
    pub meaning: &'a Meaning,
}

impl AtomImpls<'_> {
    /// Writes the impls. `handle` is the variant of `Unit` that leads to the unit's data.
    pub fn expand(&self, writer: &Writer, handle: &TokenStream) -> TokenStream {
        let Self { atom, key, meaning, .. } = self;
        let private = writer.code("@");
        let nature = if let Nature::Affine { .. } = meaning.nature {
            let absolute = writer.code(&absolute_list(meaning));
            quote!(impl #private AffineAtom for #atom { type Absolute = #absolute; })
        } else {
            let mut size = writer.code(&builtin::size(&meaning.size));
            if !meaning.units.in_braces.is_empty() {
                size = quote!(#private LazySize<#size, Self>);
            }
            quote!(impl #private HasSize for #atom { type Size = #size; })
        };
        let prefixes = (self.prefixes == Prefixes::Si)
            .then(|| quote!(impl #private TakesPrefixes for #atom {}));
        quote! {
            impl #private Keyed for #atom { type Key = #key; }
            impl #private Atom for #atom { const UNIT: #private Unit = #private Unit::#handle; }
            #nature
            #prefixes
        }
    }
}

/// The list of the absolute scale of an affine unit.
pub fn absolute_list(meaning: &Meaning) -> String {
    format!("@ListOf<{}>", types::scalar_units(&meaning.units))
}
