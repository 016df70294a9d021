//! Messages about a table.

use std::error::Error;
use std::io::Write;

pub type Fallible<T> = Result<T, Box<dyn Error>>;

/// Where messages go, and whether none of them was a fault.
pub struct Report<'a> {
    messages: &'a mut dyn Write,
    pub is_clean: bool,
}

impl<'a> Report<'a> {
    pub fn new(messages: &'a mut dyn Write) -> Self {
        Self { messages, is_clean: true }
    }

    pub fn note(&mut self, place: &str, text: &str) {
        // The table matters more than the messages, and the exit status still reports a fault.
        let _ = self.messages.write_all(format!("table: {place}: {text}\n").as_bytes());
    }

    pub fn fault(&mut self, place: &str, cause: &str) {
        self.note(place, cause);
        self.is_clean = false;
    }
}

pub fn place(line: usize, index: usize, name: &str) -> String {
    format!("line {line}, column {} ({})", index + 1, excerpt(name))
}

/// The start of a cell, as a message may show it.
pub fn excerpt(cell: &str) -> String {
    cell.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
