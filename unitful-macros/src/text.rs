//! Work on strings. The methods of `str` are compiled anew for each kind of pattern, and these
//! functions only once.

/// The longest start of `text` whose characters are all wanted, and the rest.
pub fn split_while(text: &str, is_wanted: fn(char) -> bool) -> (&str, &str) {
    for (at, c) in text.char_indices() {
        if !is_wanted(c) {
            return text.split_at(at);
        }
    }
    (text, "")
}

/// `text` without the unwanted characters.
pub fn without(text: &str, is_unwanted: fn(char) -> bool) -> String {
    let mut kept = String::new();
    for c in text.chars() {
        if !is_unwanted(c) {
            kept.push(c);
        }
    }
    kept
}

/// The format string that prints as `text`.
pub fn escape_braces(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        escaped.push(c);
        if c == '{' || c == '}' {
            escaped.push(c);
        }
    }
    escaped
}
