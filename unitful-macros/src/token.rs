//! Strings and names in the input of a macro. With `syn` for these, a clean build of a dependent
//! would take a twelfth longer.

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};

/// A mistake, and its place.
pub struct Error {
    pub span: Span,
    pub message: String,
}

pub type Result<T> = core::result::Result<T, Error>;

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }
}

/// A string literal.
pub struct Text {
    pub value: String,
    pub span: Span,
}

/// The tokens, out of the invisible groups in which `macro_rules!` passes a fragment on.
pub fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                tokens.append(&mut flatten(group.stream()));
            }
            token => tokens.push(token),
        }
    }
    tokens
}

/// Whether a word cannot be a name without `r#`, in any edition.
pub fn is_keyword(word: &str) -> bool {
    const KEYWORDS: &str = "_ abstract as async await become box break const continue crate do dyn \
        else enum extern false final fn for if impl in let loop macro match mod move mut override \
        priv pub ref return Self self static struct super trait true try type typeof unsafe unsized \
        use virtual where while yield";
    KEYWORDS.split(' ').any(|keyword| keyword == word)
}

/// A name without its `r#`.
pub fn unraw(name: &Ident) -> String {
    let name = name.to_string();
    name.strip_prefix("r#").unwrap_or(&name).into()
}

/// The value of the literal that is written so, if it is a string without a suffix. The compiler
/// has checked its escapes.
pub fn string_value(written: &str) -> Option<String> {
    if let Some(mut raw) = written.strip_prefix("r") {
        while let Some(inner) = raw.strip_prefix("#") {
            raw = inner.strip_suffix("#")?;
        }
        return Some(raw.strip_prefix("\"")?.strip_suffix("\"")?.into());
    }
    let mut letters = written.strip_prefix("\"")?.strip_suffix("\"")?.chars();
    let mut value = String::new();
    while let Some(letter) = letters.next() {
        if letter != '\\' {
            value.push(letter);
            continue;
        }
        let (escape, rest) = (letters.next()?, letters.as_str());
        let (letter, rest) = match escape {
            'n' => ('\n', rest),
            'r' => ('\r', rest),
            't' => ('\t', rest),
            '0' => ('\0', rest),
            'x' => (code_point(rest.get(..2)?)?, &rest[2..]),
            'u' => {
                let (digits, rest) = crate::text::split_while(rest.get(1..)?, |c| c != '}');
                (code_point(digits)?, rest.get(1..)?)
            }
            '\n' | '\r' => {
                letters = rest.trim_ascii_start().chars();
                continue;
            }
            _ => (escape, rest),
        };
        value.push(letter);
        letters = rest.chars();
    }
    Some(value)
}

fn code_point(digits: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(&crate::text::without(digits, |c| c == '_'), 16).ok()?)
}
