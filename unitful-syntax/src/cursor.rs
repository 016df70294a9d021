//! A position in a text.

use crate::class::{is_digit, is_minus, is_space, is_word};
use crate::{ErrorKind, Fault};

/// A class of characters. As a pointer, it leaves one copy of each method in a program.
type Class = fn(char) -> bool;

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

    pub fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// The text from `start` up to here.
    pub fn since(&self, start: usize) -> &'t str {
        self.text.get(start..self.at).unwrap_or_default()
    }

    #[inline]
    pub fn is_at_end(&self) -> bool {
        self.at == self.text.len()
    }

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

    pub fn sees(&self, class: Class) -> bool {
        matches!(self.peek(), Some(c) if class(c))
    }

    pub fn sees_char(&self, wanted: char) -> bool {
        self.peek() == Some(wanted)
    }

    pub fn sees_digit(&self) -> bool {
        self.sees(is_digit)
    }

    /// Whether a character of class `first` comes next, and then one of class `second`.
    pub fn sees_pair(mut self, first: Class, second: Class) -> bool {
        self.eat_if(first) && self.sees(second)
    }

    pub fn eat_if(&mut self, class: Class) -> bool {
        match self.peek() {
            Some(c) if class(c) => {
                self.at += c.len_utf8();
                true
            }
            _ => false,
        }
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        self.sees_char(wanted) && self.eat_any()
    }

    /// Takes the next character, if there is one.
    pub fn eat_any(&mut self) -> bool {
        self.eat_if(|_| true)
    }

    pub fn eat_while(&mut self, class: Class) -> &'t str {
        let start = self.at;
        while let Some(c) = self.peek().filter(|&c| class(c)) {
            self.at += c.len_utf8();
        }
        self.since(start)
    }

    pub fn eat_digits(&mut self) -> &'t str {
        self.eat_while(is_digit)
    }

    /// Takes a sign if there is one, and says whether it was a minus.
    pub fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat_if(is_minus)
    }

    /// Takes `keyword`, which is ASCII, if it comes next as a whole word in any letter case.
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
    pub fn skip_spaces(&mut self) -> bool {
        let start = self.at;
        while self.eat_if(is_space) {}
        self.at > start
    }

    pub fn after_spaces(mut self) -> Self {
        self.skip_spaces();
        self
    }

    /// An error about the text from `start` up to here.
    #[cold]
    pub fn error_since(&self, start: usize, kind: ErrorKind) -> Fault {
        Fault { kind, start: start as u16, end: self.at as u16 }
    }

    /// An error about the next character.
    #[cold]
    pub fn error_here(mut self, kind: ErrorKind) -> Fault {
        let start = self.at;
        self.eat_any();
        self.error_since(start, kind)
    }
}
