//! A function in one line. Describing runs no user code.

use crate::engine::{Callee, Function, Key, Outline, Part, Secrecy, Shown, Text, Value, View, hides_arguments};

/// A description stops at this many enclosing functions and this many stages, as a chain can have millions.
const DEEPEST: usize = 4;
const WIDEST: usize = 12;
const STRING_BYTES: usize = 15;
/// A message about a key is of no use unless the key can be found by it.
const KEY_BYTES: usize = 200;
const SENSITIVE: &str = "<sensitive>";

pub fn in_full(function: Function) -> Text {
    described(function.name(), function.outline(), false)
}

/// For an exception or a warning, which obeys `zend.exception_ignore_args`.
pub fn for_message(function: Function) -> Text {
    outline_for_message(function, function.outline())
}

/// The same with another outline than its own.
pub fn outline_for_message(function: Function, outline: Outline) -> Text {
    described(function.name(), outline, hides_arguments())
}

pub fn callee_for_message(callee: &Callee) -> Text {
    callee.as_curried().map_or_else(|| callee.name(), for_message)
}

pub fn key(key: Key, secrecy: Secrecy) -> Text {
    let mut text = Text::new();
    match key {
        _ if secrecy == Secrecy::Secret => text.add(SENSITIVE),
        Key::Index(index) => text.add(index),
        Key::Name(name) => quoted(name.bytes(), KEY_BYTES, &mut text),
    };
    text
}

/// A value for a message, which obeys `zend.exception_ignore_args`.
pub fn value(value: &Value, secrecy: Secrecy) -> Text {
    let mut description = Description { text: Text::new(), depth: 0, hides_values: hides_arguments() };
    description.value(&Shown::new(value, secrecy));
    description.text
}

pub fn described(name: &str, outline: Outline, hides_values: bool) -> Text {
    let mut description = Description { text: Text::new(), depth: 0, hides_values };
    description.outline(name, outline);
    description.text
}

struct Description {
    text: Text,
    /// How many functions enclose the one being described.
    depth: usize,
    /// Types stand in for values.
    hides_values: bool,
}

impl Description {
    fn outline(&mut self, name: &str, outline: Outline) {
        match outline {
            Outline::Callable(text, _) => _ = self.text.add(&text),
            Outline::Applied(target, arguments) => {
                self.text.add(name).add(" ");
                self.callee(target);
                self.parts(arguments.into_iter().map(Part::Value));
            }
            Outline::Wrapper(parts) => {
                self.text.add(name);
                self.parts(parts.into_iter());
            }
        }
    }

    fn parts<'a>(&mut self, parts: impl Iterator<Item = Part<'a>>) {
        let (mut written, mut callees) = (0, 0);
        self.text.add("(");
        let mut write = |this: &mut Self, part: Part| {
            callees += usize::from(matches!(part, Part::Callee(_) | Part::Named(..)));
            if callees <= WIDEST {
                this.text.add(if written > 0 { ", " } else { "" });
                this.part(part);
                written += 1;
            }
        };
        for part in parts {
            match part {
                Part::Callees(all) => all.iter().for_each(|callee| write(self, Part::Callee(callee))),
                Part::Reversed(all) => all.iter().rev().for_each(|callee| write(self, Part::Callee(callee))),
                single => write(self, single),
            }
        }
        if callees > WIDEST {
            self.text.add(", and ").add(callees - WIDEST).add(" more");
        }
        self.text.add(")");
    }

    fn part(&mut self, part: Part) {
        match part {
            Part::Callee(callee) => self.callee(callee),
            Part::Named(name, callee) => {
                self.text.add(&name).add(": ");
                self.callee(callee);
            }
            Part::Word(word) => _ = self.text.add(&word),
            Part::Value(shown) => self.value(&shown),
            Part::Callees(_) | Part::Reversed(_) => unreachable!("`parts` hands them over one by one"),
        }
    }

    fn callee(&mut self, callee: &Callee) {
        match callee.as_curried() {
            None => _ = self.text.add(&callee.name()),
            Some(function) if self.depth >= DEEPEST => _ = self.text.add("{").add(function.name()).add("}"),
            Some(function) => {
                self.depth += 1;
                self.outline(function.name(), function.outline());
                self.depth -= 1;
            }
        }
    }

    fn value(&mut self, Shown { label, value, secrecy, .. }: &Shown) {
        let text = &mut self.text;
        label.as_ref().map(|label| text.add(label).add(": "));
        match value.view() {
            View::Absent => text.add("..."),
            _ if *secrecy == Secrecy::Secret || value.is_concealed() => text.add(SENSITIVE),
            _ if *secrecy == Secrecy::Unknown || self.hides_values => text.add(value.type_name()),
            View::Bool(truth) => text.add(format_args!("{truth}")),
            View::Int(number) => text.add(number),
            View::Float(number) if number.is_nan() => text.add("NAN"),
            View::Float(number) if number.is_infinite() => text.add(if number < 0.0 { "-INF" } else { "INF" }),
            View::Float(number) => text.add(format_args!("{number:?}")),
            View::String(string) => quoted(string.bytes(), STRING_BYTES, text),
            View::Array(array) => text.add("array(").add(array.len()).add(")"),
            _ => text.add(value.type_name()),
        };
    }
}

fn quoted<'a>(bytes: &[u8], most: usize, text: &'a mut Text) -> &'a mut Text {
    // Three more bytes show whether the last character is whole.
    let chunks = bytes[..bytes.len().min(most + 3)].utf8_chunks();
    let units = chunks.flat_map(|chunk| chunk.valid().chars().map(Ok).chain(chunk.invalid().iter().map(Err)));
    let mut length = 0;
    text.add("\"");
    for unit in units {
        length += unit.map_or(1, char::len_utf8);
        match unit {
            _ if length > most => return text.add("...\""),
            Ok(special @ ('"' | '\\' | '\n' | '\r' | '\t')) => text.add(format_args!("{}", special.escape_default())),
            Ok(control) if control.is_ascii_control() => text.add(format_args!("\\x{:02X}", u32::from(control))),
            Ok(character) => text.add(format_args!("{character}")),
            Err(byte) => text.add(format_args!("\\x{byte:02X}")),
        };
    }
    text.add("\"")
}
