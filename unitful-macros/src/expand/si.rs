//! The aliases of `unitful::si`, and the dimension that `tag!` finds under a name.

use proc_macro::{Ident, Span, TokenStream, TokenTree};

use super::names::derive;
use crate::code::template::quote;
use crate::code::{Writer, types};
use crate::model::{Fault, NAMED_TYPES, Units, named_dimensions};

/// The modules `f32` and `f64`.
pub fn si(writer: &Writer) -> Result<TokenStream, Fault> {
    let root = writer.code("$");
    let mut modules = [("f32", TokenStream::new()), ("f64", TokenStream::new())];
    for &(name, text, tag) in NAMED_TYPES {
        let units = Units::parse(text)?;
        // Through `Qty`, the dimension would be a projection, which a bound does not see through.
        let rest = format!("{}, {}", types::dimension(&units), types::scalar_units(&units));
        let name = Ident::new(name, Span::call_site());
        for (float, aliases) in &mut modules {
            let mut alias = format!("$Quantity<{float}, {rest}>");
            let mut docs =
                if text == "1" { "A pure number".into() } else { format!("In `{text}`") };
            if !tag.is_empty() {
                alias = format!("$Tagged<$tags::{tag}, {alias}>");
                docs = format!("{docs}, with the tag [`{tag}`](crate::tags::{tag})");
            }
            let (alias, docs) = (writer.code(&alias), docs + ".");
            aliases.extend(quote!(#[doc = #docs] pub type #name = #alias;));
        }
    }
    let mut tokens = TokenStream::new();
    for (float, aliases) in modules {
        let docs =
            format!("The types that hold an `{float}`. The [module above](super) has an example.");
        let float = Ident::new(float, Span::call_site());
        tokens.extend(quote! {
            #[doc = #docs]
            pub mod #float {
                #[doc(no_inline)]
                pub use #root u;
                #[cfg(feature = "glam")]
                #[doc(no_inline)]
                pub use #root generic::VectorQuantity as _;
                #aliases
            }
        });
    }
    Ok(tokens)
}

/// The dimension that `path` names.
///
/// A macro cannot tell whether `Length` is the prelude's trait or the alias, and `LengthDim` is in
/// scope only with the first. So the library's own names are looked up here, and any other name, or
/// one that starts with `self` or `crate`, is taken for a dimension of the user's.
pub fn dimension_named(writer: &Writer, mut path: Vec<TokenTree>) -> Result<TokenStream, Fault> {
    let Some(TokenTree::Ident(name)) = path.pop() else {
        return Err("expected the name of a dimension".into());
    };
    let (written, first) = (name.to_string(), path.first().map(TokenTree::to_string));
    if !matches!(first.as_deref(), Some("self" | "super" | "crate")) {
        for named in named_dimensions()? {
            if named.name == written {
                return Ok(writer.code(&format!("${written}Dim")));
            }
        }
        for &(alias, units, _) in NAMED_TYPES {
            if alias == written {
                return Ok(writer.code(&types::dimension(&Units::parse(units)?)));
            }
        }
    }
    path.push(if written.ends_with("Dim") { name } else { derive("", &name, "Dim") }.into());
    Ok(TokenStream::from_iter(path))
}
