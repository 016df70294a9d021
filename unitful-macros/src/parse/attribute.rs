//! The attributes of a definition. A definition makes several items, and the kind of an attribute
//! decides which of them get it.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Result, Token};

pub struct Attribute {
    /// The whole attribute, from `#` to `]`.
    pub tokens: TokenStream,
    pub kind: AttributeKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AttributeKind {
    /// A doc comment.
    Comment,
    /// `doc(alias = "…")`, or a doc comment under `cfg_attr`.
    Documentation,
    /// `cfg(…)`
    Condition,
    /// `allow(…)` and the other levels of lints.
    Lint,
    Deprecation,
    Other,
}

impl Attribute {
    /// Reads the attributes before an item. `cfg_attr(c, a, b)` gives one for `a` and one for `b`.
    pub fn parse_all(stream: ParseStream<'_>) -> Result<Vec<Self>> {
        let mut attributes = Vec::new();
        while let Some(pound) = stream.parse::<Option<Token![#]>>()? {
            let inside;
            let span = syn::bracketed!(inside in stream).span.join();
            let pound = quote_spanned!(pound.span=> #);
            for (content, kind) in classify(&inside)? {
                attributes.push(Self { tokens: quote_spanned!(span=> #pound [#content]), kind });
            }
        }
        Ok(attributes)
    }
}

/// Reads what stands between the brackets of an attribute.
fn classify(stream: ParseStream<'_>) -> Result<Vec<(TokenStream, AttributeKind)>> {
    let ahead = stream.fork();
    let content: TokenStream = stream.parse()?;
    let Ok(name) = ahead.call(Ident::parse_any) else {
        return Ok(vec![(content, AttributeKind::Other)]);
    };
    let kind = match name.to_string().as_str() {
        "cfg_attr" => return classify_conditional(&name, &ahead),
        // No single item can be expected to trigger the lint.
        "expect" => {
            let lints: TokenStream = ahead.parse()?;
            return Ok(vec![(quote!(allow #lints), AttributeKind::Lint)]);
        }
        "allow" | "warn" | "deny" | "forbid" => AttributeKind::Lint,
        "doc" if ahead.peek(Token![=]) => AttributeKind::Comment,
        "doc" if content.to_string().contains("alias") => AttributeKind::Documentation,
        "cfg" => AttributeKind::Condition,
        "deprecated" => AttributeKind::Deprecation,
        _ => AttributeKind::Other,
    };
    Ok(vec![(content, kind)])
}

/// Reads the arguments of `cfg_attr`.
fn classify_conditional(
    name: &Ident,
    stream: ParseStream<'_>,
) -> Result<Vec<(TokenStream, AttributeKind)>> {
    let arguments;
    syn::parenthesized!(arguments in stream);
    let condition = next_argument(&arguments)?;
    let mut found = Vec::new();
    while !arguments.is_empty() {
        for (content, mut kind) in classify.parse2(next_argument(&arguments)?)? {
            if kind == AttributeKind::Comment {
                kind = AttributeKind::Documentation;
            }
            found.push((quote!(#name(#condition, #content)), kind));
        }
    }
    Ok(found)
}

/// Returns the tokens up to the next comma, and skips the comma.
fn next_argument(stream: ParseStream<'_>) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !stream.is_empty() && stream.parse::<Option<Token![,]>>()?.is_none() {
        tokens.append(stream.parse::<TokenTree>()?);
    }
    Ok(tokens)
}
