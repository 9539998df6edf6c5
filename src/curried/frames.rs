//! The frames of a trace, which are arrays as `getTrace()` gives them.

use crate::engine::{Array, Key, STAGE_NAME, Str, Text, Value, hides_arguments, text};

/// A file and a line. What a built-in function has called has none.
pub type Place = Option<[Value; 2]>;

const PLACE: [&str; 2] = ["file", "line"];

pub fn place_of(frame: &Value) -> Place {
    frame_field(frame, "file").as_string().map(|_| PLACE.map(|field| frame_field(frame, field)))
}

pub fn frame_at(place: Place) -> Array {
    let mut frame = Array::new();
    PLACE.iter().zip(place.into_iter().flatten()).for_each(|(field, value)| frame.set_field(field, value));
    frame
}

/// The value under a key of a frame, or null.
pub fn frame_field(frame: &Value, name: &str) -> Value {
    let found = frame.as_array().and_then(|frame| frame.get(Key::Name(&Str::new(name.as_bytes()))));
    found.unwrap_or_default()
}

/// Whether an amendment has put it there.
pub fn is_named_frame(frame: &Value) -> bool {
    let name = frame_field(frame, "function");
    name.as_string().map(Str::bytes).is_some_and(|name| name.starts_with(b"Curry\\{") && name != STAGE_NAME)
}

pub fn moved(frame: &Value, place: Place) -> Value {
    let (mut moved, fields) = (frame_at(place), frame.as_array().into_iter().flat_map(Array::names));
    for (field, value) in fields.filter(|(field, _)| !PLACE.map(str::as_bytes).contains(&field.bytes())) {
        moved.set(Key::Name(field), value.clone());
    }
    moved.into()
}

pub fn braced(name: &Text) -> Text {
    text!["Curry\\{", name, "}"]
}

pub fn new_frame(place: Place, name: &Text, argument: Option<Value>) -> Value {
    let mut frame = frame_at(place);
    frame.set_field("function", name.to_str().into());
    if !hides_arguments() {
        frame.set_field("args", Array::from_iter(argument).into());
    }
    frame.into()
}
