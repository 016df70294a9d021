//! Turning the text of a type into tokens.
//!
//! Each call of `u!` runs `Writer::write`, in a build without optimization. That function therefore
//! makes the compiler's own tokens, and not the wrappers of `proc_macro2`.

use proc_macro::{Ident, Literal, Punct, Spacing, Span, TokenTree};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// One token of a type, or a run of them.
pub enum Piece {
    /// `$crate::`
    Root,
    /// `$crate::__private::`
    Private,
    /// `::`
    Separator,
    Punct(char),
    Word(String),
    Number(u64),
}

fn is_punct(c: char) -> bool {
    matches!(c, '$' | '@' | ':' | '<' | '>' | ',' | '-' | '=' | ';' | ' ')
}

/// Splits the text of a type.
pub fn pieces(mut text: &str) -> Vec<Piece> {
    let mut found = Vec::new();
    while let Some(first) = text.chars().next() {
        let (piece, rest) = match first {
            ':' if text.starts_with("::") => text.split_at("::".len()),
            _ if is_punct(first) => text.split_at(1),
            _ => text.split_at(text.find(is_punct).unwrap_or(text.len())),
        };
        text = rest;
        found.push(match first {
            ' ' => continue,
            '$' => Piece::Root,
            '@' => Piece::Private,
            _ if piece == "::" => Piece::Separator,
            _ if is_punct(first) => Piece::Punct(first),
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
    pub fn take_root(input: &mut impl Iterator<Item = TokenTree>) -> Self {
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
                Piece::Punct(c) => tokens.push(mark(*c, Spacing::Alone)),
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
        proc_macro::TokenStream::from_iter(tokens).into()
    }

    /// An error at `span`, in a form that is both a type and a value, as units are. Its uses cause
    /// no more errors.
    pub fn failed_units(&self, message: &str, span: proc_macro2::Span) -> TokenStream {
        let (private, error) = (self.code("@"), compile_error(message, span));
        quote!(<#private Failed<{ #error }> as #private StandIn>::Units)
    }
}

/// An error at `span`.
///
/// `syn::Error::to_compile_error` writes `::core::compile_error!` with that span, and a crate of the
/// 2015 edition cannot resolve that path.
pub fn compile_error(message: &str, span: proc_macro2::Span) -> TokenStream {
    let mut text = proc_macro2::Literal::string(message);
    text.set_span(span);
    quote_spanned!(span=> compile_error! { #text })
}
