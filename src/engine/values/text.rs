//! Byte strings under construction. PHP's names and strings need not be UTF-8, so `String` will not do.

use std::fmt::{self, Write};

use super::heap::{List, list};
use super::string::Str;

pub struct Text(List<u8>);

impl Text {
    pub fn new() -> Self {
        Self(list([]))
    }

    pub fn add(&mut self, piece: impl Piece) -> &mut Self {
        piece.write_to(self);
        self
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub fn truncate(&mut self, length: usize) {
        self.0.truncate(length);
    }

    pub fn to_str(&self) -> Str {
        Str::new(&self.0)
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::new()
    }
}

impl Write for Text {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.add(piece);
        Ok(())
    }
}

/// Something that can be appended to a [`Text`].
pub trait Piece {
    fn write_to(self, text: &mut Text);
}

impl Piece for &[u8] {
    fn write_to(self, text: &mut Text) {
        text.0.extend_from_slice(self);
    }
}

impl Piece for &str {
    fn write_to(self, text: &mut Text) {
        text.add(self.as_bytes());
    }
}

impl Piece for &Text {
    fn write_to(self, text: &mut Text) {
        text.add(self.bytes());
    }
}

impl Piece for &Str {
    fn write_to(self, text: &mut Text) {
        text.add(self.bytes());
    }
}

impl Piece for fmt::Arguments<'_> {
    fn write_to(self, text: &mut Text) {
        // Writing to a `Text` cannot fail.
        let _ = text.write_fmt(self);
    }
}

impl Piece for usize {
    fn write_to(self, text: &mut Text) {
        text.add(format_args!("{self}"));
    }
}

impl Piece for i64 {
    fn write_to(self, text: &mut Text) {
        text.add(format_args!("{self}"));
    }
}

/// A [`Text`] of the given pieces.
macro_rules! text {
    ($($piece:expr),* $(,)?) => {{
        let mut text = $crate::engine::Text::new();
        $(text.add($piece);)*
        text
    }};
}

pub(crate) use text;
