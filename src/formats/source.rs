//! The text being read, and places in it. Lines are counted only when an error needs one.

use super::{MAX_DEPTH, ReadError};
use std::fmt::Display;

/// A byte offset into the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place(u32);

/// The whole text of a file. Its lines end in LF, CRLF or CR.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
}

impl Place {
    pub fn new(offset: usize) -> Self {
        Self(offset as u32)
    }

    pub fn offset(self) -> usize {
        self.0 as usize
    }
}

impl<'a> Source<'a> {
    /// Leaves out byte-order marks, the end-of-file mark of DOS, and a Markdown code fence.
    pub fn new(text: &'a str) -> Self {
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
        let fenced = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("```"));
        // The opening fence leaves its line end behind, so lines keep their numbers.
        Self { text: fenced.map_or(text, |inside| inside.trim_start_matches(char::is_alphanumeric)) }
    }

    /// Where `part`, a slice of the text, starts.
    pub fn place(self, part: &str) -> Place {
        Place::new((part.as_ptr() as usize).saturating_sub(self.text.as_ptr() as usize))
    }

    /// The lines that hold anything, trimmed.
    pub fn lines(self) -> impl Iterator<Item = &'a str> + Clone {
        let mut rest = self.text;
        std::iter::from_fn(move || {
            let line;
            (line, rest) = split_line(skip_space(rest));
            (!line.is_empty()).then(|| trimmed(line))
        })
    }

    /// The lines that are not `#` or `%` comments.
    pub fn data_lines(self) -> impl Iterator<Item = &'a str> + Clone {
        self.lines().filter(|line| !matches!(line.as_bytes(), [b'#' | b'%', ..]))
    }

    /// The line of a place, counted from 1. Takes linear time.
    pub fn line_number(self, place: Place) -> usize {
        let bytes = self.text.as_bytes();
        let ends_line = |&index: &usize| match bytes[index] {
            b'\r' => bytes.get(index + 1) != Some(&b'\n'),
            byte => byte == b'\n',
        };
        1 + (0..place.offset().min(bytes.len())).filter(ends_line).count()
    }

    pub fn error(self, place: Place, cause: impl Display) -> ReadError {
        ReadError { line: Some(self.line_number(place)), ..ReadError::new(cause.to_string()) }
    }

    pub fn too_deep(self, place: Place) -> ReadError {
        self.error(place, format!("the file is nested more than {MAX_DEPTH} levels deep"))
    }

    /// An error on the line where `part`, a slice of the text, starts.
    pub fn error_in(self, part: &str, cause: impl Display) -> ReadError {
        self.error(self.place(part), cause)
    }
}

/// Splits a text before its first line end.
pub fn split_line(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len()))
}

/// `trim_start`, without decoding characters where ASCII settles it. Large files are nearly all ASCII.
pub fn skip_space(text: &str) -> &str {
    let text = text.trim_ascii_start();
    if text.as_bytes().first().is_none_or(u8::is_ascii_graphic) { text } else { text.trim_start() }
}

/// `trim`, likewise.
pub fn trimmed(text: &str) -> &str {
    let text = skip_space(text);
    if text.as_bytes().last().is_none_or(u8::is_ascii_graphic) { text } else { text.trim_end() }
}
