//! Generated types, written as text and then turned into tokens.
//!
//! A type is text so that `u!` can keep it from one call to the next, which tokens do not allow.
//! In the text, `$Name` stands for `$crate::Name`, and `@Name` for `$crate::__private::Name`.

pub mod short;
pub mod template;
pub mod types;

use proc_macro::{Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

use self::template::quote;
use crate::text::split_while;

/// One token of a type, or a run of them.
pub enum Piece {
    /// `$crate::`
    Root,
    /// `$crate::__private::`
    Private,
    /// `::`
    Separator,
    Mark(char),
    Word(String),
    Number(u64),
}

fn is_mark(c: char) -> bool {
    matches!(c, '$' | '@' | ':' | '<' | '>' | ',' | '-' | '=' | ';' | ' ')
}

/// Splits the text of a type.
pub fn pieces(mut text: &str) -> Vec<Piece> {
    let mut found = Vec::new();
    while let Some(first) = text.chars().next() {
        let (piece, rest) = match first {
            ':' if text.starts_with("::") => text.split_at("::".len()),
            _ if is_mark(first) => text.split_at(1),
            _ => split_while(text, |c| !is_mark(c)),
        };
        text = rest;
        found.push(match first {
            ' ' => continue,
            '$' => Piece::Root,
            '@' => Piece::Private,
            _ if piece == "::" => Piece::Separator,
            _ if is_mark(first) => Piece::Mark(first),
            _ => piece.parse().map_or_else(|_| Piece::Word(piece.into()), Piece::Number),
        });
    }
    found
}

/// Makes tokens that reach `unitful` through the `$crate` of its own macros.
pub struct Writer {
    root: TokenTree,
    private: TokenTree,
}

impl Writer {
    /// Takes `$crate` from the start of a macro's input.
    pub fn from_front(input: &mut impl Iterator<Item = TokenTree>) -> Self {
        let word = |word| Ident::new(word, Span::call_site()).into();
        Self { root: input.next().unwrap_or_else(|| word("crate")), private: word("__private") }
    }

    /// Appends the tokens of `pieces`.
    pub fn write(&self, pieces: &[Piece], tokens: &mut Vec<TokenTree>) {
        let span = Span::call_site();
        let mark = |mark, spacing| TokenTree::Punct(Punct::new(mark, spacing));
        let (joint, alone) = (mark(':', Spacing::Joint), mark(':', Spacing::Alone));
        let separate = |tokens: &mut Vec<TokenTree>| {
            tokens.push(joint.clone());
            tokens.push(alone.clone());
        };
        for piece in pieces {
            match piece {
                Piece::Root | Piece::Private => {
                    tokens.push(self.root.clone());
                    separate(tokens);
                    if let Piece::Private = piece {
                        tokens.push(self.private.clone());
                        separate(tokens);
                    }
                }
                Piece::Separator => separate(tokens),
                Piece::Mark(c) => tokens.push(mark(*c, Spacing::Alone)),
                Piece::Word(word) => tokens.push(TokenTree::Ident(match word.strip_prefix("r#") {
                    Some(word) => Ident::new_raw(word, span),
                    None => Ident::new(word, span),
                })),
                Piece::Number(number) => tokens.push(Literal::u64_unsuffixed(*number).into()),
            }
        }
    }

    /// The tokens of a type.
    pub fn code(&self, text: &str) -> TokenStream {
        let mut tokens = Vec::new();
        self.write(&pieces(text), &mut tokens);
        TokenStream::from_iter(tokens)
    }

    /// An error at `span` that stands for units, as a type or as a value, and whose uses cause no
    /// more errors.
    pub fn failed_units(&self, message: &str, span: Span) -> TokenStream {
        let (private, error) = (self.code("@"), compile_error(message, span));
        quote!(<#private Failed<{ #error }> as #private StandIn>::Units)
    }
}

/// An error at `span`.
pub fn compile_error(message: &str, span: Span) -> TokenStream {
    let mut text = Literal::string(message);
    text.set_span(span);
    let mut tokens = Vec::new();
    for mut token in quote!(compile_error! { #text }) {
        token.set_span(span);
        tokens.push(token);
    }
    TokenStream::from_iter(tokens)
}
