//! A position in a text, and the classes of characters that the grammar tells apart.

use crate::{Error, ErrorKind};

/// The superscript digits, in the order of their values.
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[inline]
pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace()
}

/// The byte-order mark, zero-width characters and direction marks, which copied text brings along.
#[inline]
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// The hyphen, the minus sign, and the en dash that word processors put in their place.
#[inline]
pub(crate) fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–')
}

/// The signs of a product, other than `*`.
#[inline]
pub(crate) fn is_product_sign(c: char) -> bool {
    matches!(c, '·' | '⋅' | '∙' | '×')
}

/// The solidus, the fraction slash and the division slash.
#[inline]
pub(crate) fn is_slash(c: char) -> bool {
    matches!(c, '/' | '⁄' | '∕')
}

/// A fraction in one character, such as `½`.
#[inline]
pub(crate) fn is_vulgar_fraction(c: char) -> bool {
    matches!(c, '¼'..='¾' | '⅐'..='⅞')
}

#[inline]
pub(crate) fn superscript_digit(c: char) -> Option<u32> {
    SUPERSCRIPTS.iter().position(|&digit| digit == c).map(|digit| digit as u32)
}

/// Whether `c` may be part of a symbol. That is whatever has no other job, since users choose
/// symbols too.
#[inline]
pub(crate) fn is_word(c: char) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' => true,
        '\0'..=' ' | '('..='9' | '^' | '{' | '}' => false,
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' | 'ᐟ' => false,
        _ => {
            !(is_space(c)
                || is_minus(c)
                || is_product_sign(c)
                || is_slash(c)
                || is_vulgar_fraction(c))
        }
    }
}

/// A place in a text. Looking ahead is done on a copy.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor<'t> {
    pub text: &'t str,
    /// A byte offset on a character boundary.
    pub at: usize,
}

impl<'t> Cursor<'t> {
    #[inline]
    pub fn new(text: &'t str) -> Self {
        Self { text, at: 0 }
    }

    #[inline]
    pub fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    /// The text from `start` up to here.
    #[inline]
    pub fn since(&self, start: usize) -> &'t str {
        &self.text[start..self.at]
    }

    #[inline]
    pub fn is_at_end(&self) -> bool {
        self.at == self.text.len()
    }

    #[inline]
    pub fn peek(&self) -> Option<char> {
        let bytes = self.text.as_bytes();
        if self.at >= bytes.len() {
            None
        } else if bytes[self.at] < 0x80 {
            Some(bytes[self.at] as char)
        } else {
            self.rest().chars().next()
        }
    }

    #[inline]
    pub fn sees(&self, class: impl Fn(char) -> bool) -> bool {
        matches!(self.peek(), Some(c) if class(c))
    }

    #[inline]
    pub fn sees_digit(&self) -> bool {
        self.sees(|c| c.is_ascii_digit())
    }

    /// Whether a character of class `first` comes next, and then one of class `second`.
    #[inline]
    pub fn sees_pair(
        mut self,
        first: impl Fn(char) -> bool,
        second: impl Fn(char) -> bool,
    ) -> bool {
        self.eat_if(first) && self.sees(second)
    }

    #[inline]
    pub fn eat_if(&mut self, class: impl Fn(char) -> bool) -> bool {
        match self.peek() {
            Some(c) if class(c) => {
                self.at += c.len_utf8();
                true
            }
            _ => false,
        }
    }

    #[inline]
    pub fn eat(&mut self, wanted: char) -> bool {
        self.eat_if(|c| c == wanted)
    }

    #[inline]
    pub fn eat_while(&mut self, class: impl Fn(char) -> bool) -> &'t str {
        let start = self.at;
        while self.eat_if(&class) {}
        self.since(start)
    }

    #[inline]
    pub fn eat_digits(&mut self) -> &'t str {
        self.eat_while(|c| c.is_ascii_digit())
    }

    /// Takes a sign if there is one, and says whether it was a minus.
    #[inline]
    pub fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat_if(is_minus)
    }

    /// Takes `keyword`, which is ASCII, if it comes next as a whole word in any letter case.
    #[inline]
    pub fn eat_keyword(&mut self, keyword: &str) -> bool {
        let after = Self { at: self.at + keyword.len(), ..*self };
        let found = matches!(
            self.text.as_bytes().get(self.at..after.at),
            Some(word) if word.eq_ignore_ascii_case(keyword.as_bytes())
        ) && !after.sees(is_word);
        if found {
            *self = after;
        }
        found
    }

    /// Passes any white space, and says whether there was some.
    #[inline]
    pub fn skip_spaces(&mut self) -> bool {
        let start = self.at;
        while self.eat_if(is_space) {}
        self.at > start
    }

    #[inline]
    pub fn after_spaces(mut self) -> Self {
        self.skip_spaces();
        self
    }

    /// An error about the text from `start` up to here.
    #[cold]
    #[inline]
    pub fn error_since(&self, start: usize, kind: ErrorKind) -> Error {
        Error::new(kind, self.text, start..self.at)
    }

    /// An error about the next character.
    #[cold]
    #[inline]
    pub fn error_here(mut self, kind: ErrorKind) -> Error {
        let start = self.at;
        self.eat_if(|_| true);
        self.error_since(start, kind)
    }
}
