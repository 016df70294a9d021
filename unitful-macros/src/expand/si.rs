//! The aliases of `unitful::si`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::code::{Writer, types};
use crate::model::{Fault, NAMED_TYPES, Units};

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
