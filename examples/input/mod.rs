//! The lines of a text file as people save it, in constant memory.
//!
//! A byte-order mark decides the encoding, and so do the zero bytes of UTF-16. Otherwise the first
//! line outside ASCII does: it is UTF-8 if it can be, and else Windows-1252.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The most bytes in a line.
pub const LONGEST: usize = 1 << 20;

/// The encoding for the value of `--encoding`.
pub fn encoding(label: &str) -> Result<&'static Encoding, String> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        format!("unknown encoding `{label}`; name one such as utf-8, windows-1250 or shift_jis")
    })
}

pub struct Line {
    /// Counts from 1.
    pub number: usize,
    /// The text with its line end, or why it cannot be read.
    pub text: Result<String, String>,
    /// What a user should know about how it was read.
    pub note: Option<&'static str>,
}

/// Reads lines that end in `\n`, `\r\n` or `\r`.
pub struct Lines<'a> {
    input: Box<dyn BufRead + 'a>,
    /// The encoding of the file, once it is known.
    encoding: Option<&'static Encoding>,
    /// Whether `input` decodes it already.
    is_decoded: bool,
    number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(mut input: impl Read + 'a, given: Option<&'static Encoding>) -> io::Result<Self> {
        let mut start = Vec::new();
        input.by_ref().take(3).read_to_end(&mut start)?;
        let encoding = match (Encoding::for_bom(&start), &start[..]) {
            (Some((marked, length)), _) => {
                start.drain(..length);
                Some(marked)
            }
            (None, [1..=255, 0, ..]) => given.or(Some(UTF_16LE)),
            (None, [0, 1..=255, ..]) => given.or(Some(UTF_16BE)),
            _ => given,
        };
        let input = BufReader::new(Cursor::new(start).chain(input));
        let foreign = encoding.filter(|&encoding| encoding != UTF_8);
        let input: Box<dyn BufRead> = match foreign.map(Encoding::new_decoder_without_bom_handling)
        {
            Some(decoder) => Box::new(BufReader::new(Decoding { input, decoder: Some(decoder) })),
            None => Box::new(input),
        };
        Ok(Self { input, encoding, is_decoded: foreign.is_some(), number: 0 })
    }

    pub fn next_line(&mut self) -> io::Result<Option<Line>> {
        let bytes = self.bytes()?;
        if bytes.is_empty() {
            return Ok(None);
        }
        self.number += 1;
        let was_open = self.encoding.is_none();
        let text = self.decode(bytes);
        let note = (was_open && self.encoding == Some(WINDOWS_1252)).then_some(
            "the text is not UTF-8, and is read as Windows-1252; name another code page with --encoding",
        );
        Ok(Some(Line { number: self.number, text, note }))
    }

    /// The next line. Of one that is too long, it keeps only enough to tell.
    fn bytes(&mut self) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        loop {
            let chunk = self.input.fill_buf()?;
            let end = chunk.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (length, last) =
                (end.map_or(chunk.len(), |end| end + 1), end.map(|end| chunk[end]));
            if line.len() <= LONGEST {
                line.extend_from_slice(&chunk[..length]);
            }
            self.input.consume(length);
            if last == Some(b'\r') && self.input.fill_buf()?.starts_with(b"\n") {
                line.push(b'\n');
                self.input.consume(1);
            }
            if last.is_some() || length == 0 {
                return Ok(line);
            }
        }
    }

    fn decode(&mut self, bytes: Vec<u8>) -> Result<String, String> {
        if bytes.len() > LONGEST {
            return Err(format!("the line is too long; the limit is {LONGEST} bytes"));
        }
        let (is_ascii, text) = (bytes.is_ascii(), String::from_utf8(bytes));
        if is_ascii {
            return text.map_err(|error| error.to_string());
        }
        let encoding =
            *self.encoding.get_or_insert(if text.is_ok() { UTF_8 } else { WINDOWS_1252 });
        match text {
            Ok(text) if encoding == UTF_8 || (self.is_decoded && !text.contains('\u{fffd}')) => {
                Ok(text)
            }
            Ok(_) if !self.is_decoded => Err("the text is UTF-8, unlike that above it; \
                 save the file in one encoding, or name it with --encoding"
                .into()),
            Err(error) if encoding == WINDOWS_1252 => {
                Ok(encoding.decode_without_bom_handling(error.as_bytes()).0.into_owned())
            }
            _ => Err(format!(
                "the text is not {}; save the file in one encoding, or name it with --encoding",
                encoding.name()
            )),
        }
    }
}

/// Turns a stream into UTF-8. What is malformed becomes U+FFFD.
struct Decoding<R> {
    input: R,
    /// `None` after the end.
    decoder: Option<Decoder>,
}

impl<R: BufRead> Read for Decoding<R> {
    fn read(&mut self, output: &mut [u8]) -> io::Result<usize> {
        while let Some(decoder) = &mut self.decoder {
            let chunk = self.input.fill_buf()?;
            let is_last = chunk.is_empty();
            let (_, read, written, _) = decoder.decode_to_utf8(chunk, output, is_last);
            self.input.consume(read);
            if is_last {
                self.decoder = None;
            }
            if written > 0 {
                return Ok(written);
            }
        }
        Ok(0)
    }
}
