//! A function in one line. Describing runs no user code.

use super::binding::stored;
use super::inspect::is_concealed;
use crate::engine::{Callee, Description, Function, Text, Value, View, hides_arguments, list, text};

/// A description stops at this many enclosing functions and this many stages, as a chain can have millions.
const DEEPEST: usize = 4;
const WIDEST: usize = 12;
const STRING_BYTES: usize = 15;
const SENSITIVE: &str = "<sensitive>";

pub fn in_full(function: Function) -> Text {
    described(function, false)
}

/// For an exception or a warning, which obeys `zend.exception_ignore_args`.
pub fn for_message(function: Function) -> Text {
    described(function, hides_arguments())
}

pub fn callee_for_message(target: &Callee) -> Text {
    target.as_curried().map_or_else(|| text![&target.name(), "()"], for_message)
}

fn described(function: Function, hides_values: bool) -> Text {
    let mut description = Description { text: Text::new(), depth: 0, hides_values };
    (function.kind().describe)(function, &mut description);
    description.text
}

pub fn callee(callee: &Callee, description: &mut Description) {
    match callee.as_curried() {
        None => _ = description.text.add(&callee.name()),
        Some(function) if description.depth >= DEEPEST => {
            _ = description.text.add("{").add(function.kind().name).add("}")
        }
        Some(function) => {
            description.depth += 1;
            (function.kind().describe)(function, description);
            description.depth -= 1;
        }
    }
}

/// `name(first, second)`, from the callees.
pub fn wrapper(function: Function, description: &mut Description) {
    callees(function, function.callees().iter(), description);
}

pub fn callees<'a>(function: Function, all: impl ExactSizeIterator<Item = &'a Callee>, description: &mut Description) {
    let count = all.len();
    description.text.add(function.kind().name).add("(");
    for (index, each) in all.take(WIDEST).enumerate() {
        description.text.add(if index > 0 { ", " } else { "" });
        callee(each, description);
    }
    if count > WIDEST {
        description.text.add(", and ").add(count - WIDEST).add(" more");
    }
    description.text.add(")");
}

/// `name(target, 2)`, with the function's `number`.
pub fn wrapper_with_number(function: Function, description: &mut Description) {
    description.text.add(function.kind().name).add("(");
    callee(function.target(), description);
    description.text.add(", ").add(function.number() as usize).add(")");
}

/// `curried strpos(..., "f")`.
pub fn binding(function: Function, description: &mut Description) {
    let ((by_position, extra), target) = (stored(function), function.target().signature());
    let required = function.signature().required_params();
    let mut open = list(required.iter().filter(|param| !param.by_name).map(|param| param.slot as usize));
    open.sort_unstable();
    description.text.add(function.kind().name).add(" ");
    callee(function.target(), description);
    description.text.add("(");

    let mut separator = "";
    let mut write = |name: Option<&[u8]>, position: usize, bound: Option<&Value>| {
        description.text.add(std::mem::replace(&mut separator, ", "));
        name.map(|name| description.text.add(name).add(": "));
        match bound {
            None => _ = description.text.add("..."),
            Some(_) if target.covering(position).is_some_and(|param| param.sensitive) => {
                _ = description.text.add(SENSITIVE)
            }
            Some(bound) => value(bound, description),
        }
    };
    let mut has_skipped = false;
    for position in 0..open.last().map_or(0, |last| last + 1).max(by_position.len()) {
        let bound = by_position.get(position).filter(|value| !value.is_absent());
        if bound.is_none() && open.binary_search(&position).is_err() {
            has_skipped = true;
        } else {
            write(
                target.params().get(position).filter(|_| has_skipped).map(|param| param.name().bytes()),
                position,
                bound,
            );
        }
    }
    for (name, bound) in extra.iter().flat_map(|extra| extra.names()) {
        write(Some(name.bytes()), usize::MAX, Some(bound).filter(|bound| !bound.is_placeholder()));
    }
    description.text.add(")");
}

pub fn value(value: &Value, description: &mut Description) {
    let (value, text) = (value.dereferenced(), &mut description.text);
    match value.view() {
        _ if is_concealed(&value) => text.add(SENSITIVE),
        _ if description.hides_values => text.add(value.type_name()),
        View::Bool(truth) => text.add(format_args!("{truth}")),
        View::Int(number) => text.add(format_args!("{number}")),
        View::Float(number) if number.is_nan() => text.add("NAN"),
        View::Float(number) if number.is_infinite() => text.add(if number < 0.0 { "-INF" } else { "INF" }),
        View::Float(number) => text.add(format_args!("{number:?}")),
        View::String(string) => quoted(string.bytes(), text),
        View::Array(array) => text.add("array(").add(array.len()).add(")"),
        _ => text.add(value.type_name()),
    };
}

fn quoted<'a>(bytes: &[u8], text: &'a mut Text) -> &'a mut Text {
    // Three more bytes show whether the last character is whole.
    let chunks = bytes[..bytes.len().min(STRING_BYTES + 3)].utf8_chunks();
    let units = chunks.flat_map(|chunk| chunk.valid().chars().map(Ok).chain(chunk.invalid().iter().map(Err)));
    let mut length = 0;
    text.add("\"");
    for unit in units {
        length += unit.map_or(1, char::len_utf8);
        match unit {
            _ if length > STRING_BYTES => return text.add("...\""),
            Ok(special @ ('"' | '\\' | '\n' | '\r' | '\t')) => text.add(format_args!("{}", special.escape_default())),
            Ok(control) if control.is_ascii_control() => text.add(format_args!("\\x{:02X}", u32::from(control))),
            Ok(character) => text.add(format_args!("{character}")),
            Err(byte) => text.add(format_args!("\\x{byte:02X}")),
        };
    }
    text.add("\"")
}
