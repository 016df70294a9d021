//! The attributes and the visibility of the items that a definition makes.

use proc_macro::{Ident, Span, TokenStream};

use crate::code::template::quote;
use crate::parse::{Attribute, AttributeKind};
use crate::token::unraw;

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

    /// For the item that the definition is named after. It gets `docs` if it has none.
    pub fn main(self, docs: &str) -> TokenStream {
        let docs = (!self.has(AttributeKind::Comment)).then(|| quote!(#[doc = #docs]));
        let (attributes, visibility) = (self.select(|_| true), self.visibility);
        quote!(#docs #attributes #visibility)
    }

    /// For the other items that have names.
    pub fn companion(self, docs: &str) -> TokenStream {
        let attributes =
            self.select(|kind| !matches!(kind, AttributeKind::Comment | AttributeKind::Alias));
        let visibility = self.visibility;
        quote!(#[doc = #docs] #attributes #visibility)
    }

    /// For the items that users never name.
    pub fn internal(self) -> TokenStream {
        self.select(|kind| kind == AttributeKind::Condition)
    }
}

/// `name` with a prefix and a suffix, at the same place in the source.
///
/// The new name counts as the macro's, so lints about naming and disuse pass over it.
pub fn derive(prefix: &str, name: &Ident, suffix: &str) -> Ident {
    let mut derived = match (prefix, suffix) {
        ("", "") => name.clone(),
        _ => Ident::new(&format!("{prefix}{}{suffix}", unraw(name)), name.span()),
    };
    derived.set_span(Span::call_site().located_at(name.span()));
    derived
}

/// The names of a dimension's trait for quantities, its trait for units, and its type and value.
pub fn of_dimension(name: &Ident) -> [Ident; 3] {
    [derive("", name, ""), derive("", name, "Units"), derive("", name, "Dim")]
}
