//! What the expansions of all users' definitions share.
//!
//! The structs of a definition are `pub` in a private module, so a public unit may be defined by a
//! private one. Their impls stand outside that module, where the names in braces are in scope even
//! if the definition is inside a function.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::header::{Header, derived_name};
use super::key;
use crate::code::{Writer, numbers};
use crate::parse::Input;

/// One call of a defining macro.
pub struct Site<'a> {
    pub writer: &'a Writer,
    pub header: Header<'a>,
    pub name: Ident,
}

impl<'a> Site<'a> {
    pub fn new(writer: &'a Writer, input: &'a Input, name: &Ident) -> Self {
        let header = Header { attributes: &input.attributes, visibility: &input.visibility };
        Self { writer, header, name: derived_name("", name, "") }
    }

    /// The name of the private module.
    pub fn module_name(&self) -> Ident {
        derived_name("__", &self.name, "")
    }

    /// The private module, with these structs in it.
    pub fn module(&self, structs: &TokenStream) -> TokenStream {
        let (internal, module) = (self.header.internal(), self.module_name());
        quote!(#internal mod #module { #structs })
    }

    /// A block that keeps the names in `items` out of the user's scope.
    pub fn block(&self, items: &TokenStream) -> TokenStream {
        let internal = self.header.internal();
        quote!(#internal const _: () = { #items };)
    }

    /// The sort key of this definition, whose content is `details`.
    pub fn key(&self, details: &str) -> TokenStream {
        self.writer.code(&numbers::key(&key::digits(&self.name, details), "@End"))
    }

    /// The type and the value `name`, which are free units with these parameters.
    pub fn units(&self, header: &TokenStream, name: &Ident, parameters: &str) -> TokenStream {
        let (free, parameters) = (self.writer.code("$FreeUnits"), self.writer.code(parameters));
        quote! {
            #header type #name = #free<#parameters>;
            #header const #name: #name = #free::FreeUnits;
        }
    }
}
