//! `#[derive(State)]`.
//!
//! `parse` reads the item and its attribute, `validate` checks what can be seen from the tokens, and
//! `expand` writes the impls. The types of the fields are checked by the traits of `unitful::state`.

mod expand;
mod parse;
mod validate;

use proc_macro2::TokenStream;

pub fn derive(input: TokenStream) -> TokenStream {
    let expansion = parse::Input::parse(input)
        .and_then(|input| Ok(expand::state(&validate::State::new(&input)?)));
    expansion.unwrap_or_else(syn::Error::into_compile_error)
}
