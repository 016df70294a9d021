//! Reads the item and its `#[state(…)]` attribute.

use proc_macro2::TokenStream;
use syn::{DeriveInput, LitStr, Path, Result};

pub struct Input {
    pub item: DeriveInput,
    /// The path of the `unitful` crate, if it is not that. A derive has no `$crate` to find it by.
    pub library: Option<Path>,
}

impl Input {
    pub fn parse(tokens: TokenStream) -> Result<Self> {
        let item: DeriveInput = syn::parse2(tokens)?;
        let mut library = None;
        for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("state")) {
            attribute.parse_nested_meta(|option| {
                if !option.path.is_ident("crate") || library.is_some() {
                    return Err(option.error(
                        "`state` takes one option; write `#[state(crate = name)]` if your \
                         manifest gives unitful another name",
                    ));
                }
                // serde's users know the path as a string.
                let value = option.value()?;
                library = Some(match value.parse::<Option<LitStr>>()? {
                    Some(text) => text.parse_with(Path::parse_mod_style)?,
                    None => value.call(Path::parse_mod_style)?,
                });
                Ok(())
            })?;
        }
        Ok(Self { item, library })
    }
}
