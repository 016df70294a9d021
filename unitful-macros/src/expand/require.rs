//! Checks that only the compiler can make, because they involve a unit in braces.

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::quote;

use crate::code::Writer;

/// Statements that compile only if the conditions hold, and that otherwise point at `source`.
pub fn require(writer: &Writer, conditions: &[String], source: Span) -> TokenStream {
    let require = writer.code("@require");
    let mut statements = TokenStream::new();
    for condition in conditions {
        let condition = writer.code(condition);
        // The parentheses give the argument, at which an error points, the span of the string.
        let mut condition = Group::new(Delimiter::Parenthesis, quote!(#condition,));
        condition.set_span(source);
        statements.extend(quote!(#require::<#condition>();));
    }
    statements
}
