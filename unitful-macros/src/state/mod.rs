//! `#[derive(State)]`.

use proc_macro2::TokenStream;

pub fn derive(_input: TokenStream) -> TokenStream {
    TokenStream::new()
}
