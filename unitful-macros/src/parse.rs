//! The first step of a definition: the tokens, in the one shape that all the macros share.
//!
//! ```text
//! input   = {attribute} [visibility] name ["=" string] {"," setting} [","]
//! setting = word ["=" (string | name | "[" string {"," string} [","] "]")]
//! ```

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result, Token, token};

/// The input of a defining macro.
#[derive(Default)]
pub struct Input {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    /// It is missing only after an error.
    pub name: Option<Ident>,
    /// The string after the name.
    pub text: Option<LitStr>,
    pub settings: Vec<Setting>,
}

pub struct Attribute {
    pub tokens: TokenStream,
    pub kind: AttributeKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AttributeKind {
    /// A doc comment.
    Comment,
    /// `doc(alias = "…")`
    Alias,
    /// `cfg(…)`
    Condition,
    Deprecation,
    Other,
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
    /// Reads as much as it can, so that a stub can be named even after an error.
    pub fn parse(tokens: proc_macro::TokenStream, example: &str) -> (Self, Result<()>) {
        let mut input = Self::default();
        let outcome = (|stream: ParseStream<'_>| input.read(stream)).parse(tokens);
        let explain =
            |error: Error| Error::new(error.span(), format!("{error}, as in `{example}`"));
        (input, outcome.map_err(explain))
    }

    fn read(&mut self, stream: ParseStream<'_>) -> Result<()> {
        while stream.parse::<Option<Token![#]>>()?.is_some() {
            self.attributes.push(Attribute::new(&group(stream, Delimiter::Bracket)?));
        }
        if let Some(keyword) = stream.parse::<Option<Token![pub]>>()? {
            let keyword = Ident::new("pub", keyword.span);
            let scope = stream.peek(token::Paren).then(|| group(stream, Delimiter::Parenthesis));
            let scope = scope.transpose()?;
            self.visibility = quote!(#keyword #scope);
        }
        self.name = Some(stream.parse()?);
        if stream.parse::<Option<Token![=]>>()?.is_some() {
            self.text = Some(stream.parse()?);
        }
        while !stream.is_empty() {
            stream.parse::<Token![,]>()?;
            if !stream.is_empty() {
                self.settings.push(Setting { key: stream.parse()?, value: value(stream)? });
            }
        }
        Ok(())
    }

    pub fn setting(&self, key: &str) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.key == key)
    }
}

fn group(stream: ParseStream<'_>, delimiter: Delimiter) -> Result<Group> {
    stream.step(|cursor| {
        let found = cursor.group(delimiter).ok_or_else(|| cursor.error("expected an attribute"))?;
        let mut group = Group::new(delimiter, found.0.token_stream());
        group.set_span(found.1.join());
        Ok((group, found.2))
    })
}

fn value(stream: ParseStream<'_>) -> Result<Value> {
    if stream.parse::<Option<Token![=]>>()?.is_none() {
        Ok(Value::None)
    } else if stream.peek(token::Bracket) {
        let inside;
        syn::bracketed!(inside in stream);
        let mut strings = Vec::new();
        while !inside.is_empty() {
            strings.push(inside.parse()?);
            if !inside.is_empty() {
                inside.parse::<Token![,]>()?;
            }
        }
        Ok(Value::Strings(strings))
    } else if stream.peek(syn::Ident) {
        stream.parse().map(Value::Name)
    } else {
        stream.parse().map(Value::String)
    }
}

impl Attribute {
    fn new(brackets: &Group) -> Self {
        let mut words = Vec::new();
        push_words(brackets.stream(), &mut words);
        let word = |place: usize| words.get(place).map_or("", String::as_str);
        let kind = match (word(0), word(1)) {
            ("doc", "=") => AttributeKind::Comment,
            ("doc", arguments) if arguments.contains("alias") => AttributeKind::Alias,
            ("cfg", _) => AttributeKind::Condition,
            ("deprecated", _) => AttributeKind::Deprecation,
            _ => AttributeKind::Other,
        };
        Self { tokens: quote!(# #brackets), kind }
    }
}

/// Appends the text of each token, opening the invisible groups in which `macro_rules!` passes a
/// fragment on.
fn push_words(tokens: TokenStream, words: &mut Vec<String>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                push_words(group.stream(), words);
            }
            token => words.push(token.to_string()),
        }
    }
}
