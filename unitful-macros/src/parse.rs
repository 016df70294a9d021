//! The first step of a definition: the tokens, in the one shape that all the macros share.
//!
//! ```text
//! input   = {attribute} [visibility] name ["=" string] {"," setting} [","]
//! setting = word ["=" (string | name | "[" string {"," string} [","] "]")]
//! ```

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use crate::code::template::quote;
use crate::token::{Error, Result, Text, flatten, is_keyword, string_value};

/// The input of a defining macro.
#[derive(Default)]
pub struct Input {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    /// It is missing only after an error.
    pub name: Option<Ident>,
    /// The string after the name.
    pub text: Option<Text>,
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
    String(Text),
    Name(Ident),
    Strings(Vec<Text>),
}

impl Input {
    /// Reads as much as it can, so that a stub can be named even after an error.
    pub fn parse(tokens: TokenStream, example: &str) -> (Self, Result<()>) {
        let mut input = Self::default();
        let mut outcome = input.read(&mut Reader::new(tokens, Span::call_site()));
        if let Err(error) = &mut outcome {
            error.message += &format!(", as in `{example}`");
        }
        (input, outcome)
    }

    fn read(&mut self, reader: &mut Reader) -> Result<()> {
        while reader.eat("#").is_some() {
            let brackets = reader.group(Delimiter::Bracket);
            self.attributes.push(Attribute::new(&brackets.ok_or(reader.expected("an attribute"))?));
        }
        if let Some(keyword) = reader.eat("pub") {
            let scope = reader.group(Delimiter::Parenthesis);
            self.visibility = quote!(#keyword #scope);
        }
        self.name = Some(reader.name()?);
        if reader.eat("=").is_some() {
            self.text = Some(reader.text()?);
        }
        while reader.has_more()? {
            self.settings.push(Setting { key: reader.name()?, value: reader.value()? });
        }
        Ok(())
    }

    pub fn setting(&self, key: &str) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.key.to_string() == key)
    }
}

struct Reader {
    /// What is left, with the next token last.
    tokens: Vec<TokenTree>,
    /// Where a missing token is reported.
    end: Span,
}

impl Reader {
    fn new(stream: TokenStream, end: Span) -> Self {
        let mut tokens = flatten(stream);
        tokens.reverse();
        Self { tokens, end }
    }

    fn expected(&self, what: &str) -> Error {
        match self.tokens.last() {
            Some(token) => Error::new(token.span(), format!("expected {what}")),
            None => Error::new(self.end, format!("unexpected end of input, expected {what}")),
        }
    }

    /// Takes the next token if it is written so.
    fn eat(&mut self, written: &str) -> Option<TokenTree> {
        if self.tokens.last()?.to_string() == written { self.tokens.pop() } else { None }
    }

    /// Takes the comma after an item, and tells whether another follows.
    fn has_more(&mut self) -> Result<bool> {
        if !self.tokens.is_empty() && self.eat(",").is_none() {
            return Err(self.expected("`,`"));
        }
        Ok(!self.tokens.is_empty())
    }

    fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let TokenTree::Group(group) = self.tokens.last()?.clone() else { return None };
        if group.delimiter() != delimiter {
            return None;
        }
        self.tokens.pop();
        Some(group)
    }

    fn name(&mut self) -> Result<Ident> {
        match self.tokens.last().cloned() {
            Some(TokenTree::Ident(name)) if !is_keyword(&name.to_string()) => {
                self.tokens.pop();
                Ok(name)
            }
            _ => Err(self.expected("identifier")),
        }
    }

    fn text(&mut self) -> Result<Text> {
        if let Some(TokenTree::Literal(literal)) = self.tokens.last() {
            if let (Some(value), span) = (string_value(&literal.to_string()), literal.span()) {
                self.tokens.pop();
                return Ok(Text { value, span });
            }
        }
        Err(self.expected("string literal"))
    }

    fn value(&mut self) -> Result<Value> {
        if self.eat("=").is_none() {
            return Ok(Value::None);
        }
        if let Some(brackets) = self.group(Delimiter::Bracket) {
            let mut inside = Self::new(brackets.stream(), brackets.span_close());
            let (mut strings, mut has_more) = (Vec::new(), !inside.tokens.is_empty());
            while has_more {
                strings.push(inside.text()?);
                has_more = inside.has_more()?;
            }
            return Ok(Value::Strings(strings));
        }
        match self.name() {
            Ok(name) => Ok(Value::Name(name)),
            Err(_) => Ok(Value::String(self.text()?)),
        }
    }
}

impl Attribute {
    fn new(brackets: &Group) -> Self {
        let tokens = flatten(brackets.stream());
        let word = |place: usize| tokens.get(place).map_or(String::new(), TokenTree::to_string);
        let kind = match (word(0).as_str(), word(1).as_str()) {
            ("doc", "=") => AttributeKind::Comment,
            ("doc", arguments) if arguments.contains("alias") => AttributeKind::Alias,
            ("cfg", _) => AttributeKind::Condition,
            ("deprecated", _) => AttributeKind::Deprecation,
            _ => AttributeKind::Other,
        };
        Self { tokens: quote!(# #brackets), kind }
    }
}
