//! The input of a defining macro.
//!
//! ```text
//! input    = {attribute} [visibility] name (settings | tag) [","]
//! settings = ["=" string] {"," setting}
//! setting  = word ["=" (string | name | "[" string {"," string} [","] "]")]
//! tag      = [":" (string | path)]
//! ```

use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result, Token, token};

use super::attribute::Attribute;

/// What follows the name.
#[derive(Clone, Copy)]
pub enum Syntax {
    Settings,
    Tag,
}

/// The input of a defining macro.
#[derive(Default)]
pub struct Input {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    /// It is missing only after an error.
    pub name: Option<Ident>,
    /// The string after the name.
    pub text: Option<LitStr>,
    /// The path after the name of a tag.
    pub path: Option<DimensionPath>,
    pub settings: Vec<Setting>,
}

/// A path such as `screen::Length`.
#[derive(Clone)]
pub struct DimensionPath {
    /// Whether it starts with `::`.
    pub is_global: bool,
    pub modules: Vec<Ident>,
    pub name: Ident,
}

pub struct Setting {
    pub key: Ident,
    pub value: Value,
}

pub enum Value {
    None,
    String(LitStr),
    Name(Ident),
    Strings(Vec<LitStr>),
}

impl Input {
    /// Returns as much as it could read, so that a stub can be named even after an error.
    pub fn parse(
        tokens: proc_macro::TokenStream,
        syntax: Syntax,
        example: &str,
    ) -> (Self, Result<()>) {
        let mut input = Self::default();
        let outcome = (|stream: ParseStream<'_>| input.read(stream, syntax)).parse(tokens);
        let explain = |error: Error| {
            let problem = match syntax {
                Syntax::Settings => error.to_string(),
                Syntax::Tag => "expected one tag and perhaps its dimension".into(),
            };
            Error::new(error.span(), format!("{problem}, as in `{example}`"))
        };
        (input, outcome.map_err(explain))
    }

    pub fn setting(&self, key: &str) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.key == key)
    }

    fn read(&mut self, stream: ParseStream<'_>, syntax: Syntax) -> Result<()> {
        self.attributes = Attribute::parse_all(stream)?;
        self.visibility = visibility(stream)?;
        self.name = Some(stream.parse()?);
        match syntax {
            Syntax::Settings => self.read_settings(stream),
            Syntax::Tag => self.read_tag(stream),
        }
    }

    fn read_settings(&mut self, stream: ParseStream<'_>) -> Result<()> {
        if stream.parse::<Option<Token![=]>>()?.is_some() {
            self.text = Some(string(stream)?);
        }
        while !stream.is_empty() {
            stream.parse::<Token![,]>()?;
            if !stream.is_empty() {
                self.settings.push(Setting { key: stream.parse()?, value: value(stream)? });
            }
        }
        Ok(())
    }

    fn read_tag(&mut self, stream: ParseStream<'_>) -> Result<()> {
        if stream.parse::<Option<Token![:]>>()?.is_some() {
            if stream.peek(LitStr) {
                self.text = Some(string(stream)?);
            } else {
                self.path = Some(dimension_path(stream)?);
            }
        }
        stream.parse::<Option<Token![,]>>().map(drop)
    }
}

/// Reads a string literal that has no suffix.
pub fn string(stream: ParseStream<'_>) -> Result<LitStr> {
    let string: LitStr = stream.parse()?;
    match string.suffix() {
        "" => Ok(string),
        _ => Err(Error::new(string.span(), "expected string literal")),
    }
}

// `syn::Visibility` and `syn::Path` need the feature `derive`, which doubles the time to build `syn`.

fn visibility(stream: ParseStream<'_>) -> Result<TokenStream> {
    if !stream.peek(Token![pub]) {
        return Ok(TokenStream::new());
    }
    let keyword = stream.call(Ident::parse_any)?;
    if !stream.peek(token::Paren) {
        return Ok(quote!(#keyword));
    }
    let inside;
    let parentheses = syn::parenthesized!(inside in stream);
    let mut scope = Group::new(Delimiter::Parenthesis, inside.parse()?);
    scope.set_span(parentheses.span.join());
    Ok(quote!(#keyword #scope))
}

fn dimension_path(stream: ParseStream<'_>) -> Result<DimensionPath> {
    let is_global = stream.parse::<Option<Token![::]>>()?.is_some();
    let (mut modules, mut name) = (Vec::new(), stream.call(Ident::parse_any)?);
    while stream.parse::<Option<Token![::]>>()?.is_some() {
        modules.push(name);
        name = stream.parse()?;
    }
    Ok(DimensionPath { is_global, modules, name })
}

fn value(stream: ParseStream<'_>) -> Result<Value> {
    if stream.parse::<Option<Token![=]>>()?.is_none() {
        Ok(Value::None)
    } else if stream.peek(token::Bracket) {
        let inside;
        syn::bracketed!(inside in stream);
        let mut strings = Vec::new();
        while !inside.is_empty() {
            strings.push(string(&inside)?);
            if !inside.is_empty() {
                inside.parse::<Token![,]>()?;
            }
        }
        Ok(Value::Strings(strings))
    } else if stream.peek(syn::Ident) {
        stream.parse().map(Value::Name)
    } else {
        string(stream).map(Value::String)
    }
}
