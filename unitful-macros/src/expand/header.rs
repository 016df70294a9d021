//! The attributes, the visibility and the names of the items that a definition makes.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use crate::parse::{Attribute, AttributeKind};

/// What stands before each item of one definition.
#[derive(Clone, Copy)]
pub struct Header<'a> {
    pub attributes: &'a [Attribute],
    pub visibility: &'a TokenStream,
}

impl Header<'_> {
    fn select(self, is_wanted: fn(AttributeKind) -> bool) -> TokenStream {
        let mut tokens = TokenStream::new();
        for attribute in self.attributes {
            if is_wanted(attribute.kind) {
                tokens.extend(attribute.tokens.clone());
            }
        }
        // The items of a definition refer to each other.
        if self.has(AttributeKind::Deprecation) {
            tokens.extend(quote!(#[allow(deprecated)]));
        }
        tokens
    }

    fn has(self, kind: AttributeKind) -> bool {
        self.attributes.iter().any(|attribute| attribute.kind == kind)
    }

    /// The header of the item that the definition is named after. It gets `docs` if it has none.
    pub fn main(self, docs: &str) -> TokenStream {
        let docs = (!self.has(AttributeKind::Comment)).then(|| quote!(#[doc = #docs]));
        let (attributes, visibility) = (self.select(|_| true), self.visibility);
        quote!(#docs #attributes #visibility)
    }

    /// The header of the other items that users can name.
    pub fn companion(self, docs: &str) -> TokenStream {
        let attributes = self
            .select(|kind| !matches!(kind, AttributeKind::Comment | AttributeKind::Documentation));
        let visibility = self.visibility;
        quote!(#[doc = #docs] #attributes #visibility)
    }

    /// The header of the items that users never name.
    pub fn internal(self) -> TokenStream {
        self.select(|kind| matches!(kind, AttributeKind::Condition | AttributeKind::Lint))
    }
}

/// `name` with a prefix and a suffix, at the same place in the source.
///
/// The new name counts as the macro's, so lints about naming and dead code skip it.
pub fn derived_name(prefix: &str, name: &Ident, suffix: &str) -> Ident {
    let mut derived = match (prefix, suffix) {
        ("", "") => name.clone(),
        _ => Ident::new(&format!("{prefix}{}{suffix}", name.unraw()), name.span()),
    };
    derived.set_span(Span::call_site().located_at(name.span()));
    derived
}

/// The names of a dimension's trait for quantities, its trait for units, and its type and value.
pub fn dimension_names(name: &Ident) -> [Ident; 3] {
    [derived_name("", name, ""), derived_name("", name, "Units"), derived_name("", name, "Dim")]
}
