//! The classes of characters that the grammar tells apart.

pub(crate) fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

pub(crate) fn is_space(c: char) -> bool {
    // These are those of `char::is_whitespace`, without its table.
    matches!(c, '\t'..='\r' | ' ' | '\u{85}' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}')
        || matches!(c, '\u{2028}' | '\u{2029}' | '\u{202f}' | '\u{205f}' | '\u{3000}')
}

/// The byte-order mark, zero-width characters and direction marks, which copied text brings along.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// The hyphen, the minus sign, and the en dash that word processors put in their place.
pub(crate) fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–')
}

/// The signs of a product, other than `*`.
pub(crate) fn is_product_sign(c: char) -> bool {
    matches!(c, '·' | '⋅' | '∙' | '×')
}

/// The solidus, the fraction slash and the division slash.
pub(crate) fn is_slash(c: char) -> bool {
    matches!(c, '/' | '⁄' | '∕')
}

/// A fraction in one character, such as `½`.
pub(crate) fn is_vulgar_fraction(c: char) -> bool {
    matches!(c, '¼'..='¾' | '⅐'..='⅞')
}

pub(crate) fn superscript_digit(c: char) -> Option<u32> {
    match c {
        '¹' => Some(1),
        '²' => Some(2),
        '³' => Some(3),
        '⁰' | '⁴'..='⁹' => Some(c as u32 - '⁰' as u32),
        _ => None,
    }
}

/// Whether `c` may be part of a symbol. That is whatever has no other job, since users choose
/// symbols too.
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

pub(crate) fn starts_factor(c: char) -> bool {
    is_word(c) || c == '(' || c == '{'
}

/// Whether `text` has a character of `class`. Unlike `str::contains`, it is compiled only once.
pub(crate) fn contains(text: &str, class: fn(char) -> bool) -> bool {
    for c in text.chars() {
        if class(c) {
            return true;
        }
    }
    false
}

/// `text` without the characters of `class` at its end. It too is compiled only once.
pub(crate) fn trim_end(text: &str, class: fn(char) -> bool) -> &str {
    text.trim_end_matches(class)
}

/// Whether two words are the same but for letter case. The compiler calls this too, to print units.
pub(crate) const fn same_letters(word: &str, other: &str) -> bool {
    same_bytes(word.as_bytes(), other.as_bytes())
}

/// [`same_letters`], for parts of words.
pub(crate) const fn same_bytes(word: &[u8], other: &[u8]) -> bool {
    if word.len() != other.len() {
        return false;
    }
    let mut at = 0;
    while at < word.len() && word[at].eq_ignore_ascii_case(&other[at]) {
        at += 1;
    }
    at == word.len()
}
