//! Makes an exception's trace say which stage it came out of, and where that stage's pipe or function was made.
//!
//! A pipe has no frame while it runs, so all of this is worked out afterwards, and a call that succeeds pays nothing.

use crate::engine::*;

/// A stage of a pipe, by its number among those that were written.
#[cold]
#[inline(never)]
pub fn pipe_stage(thrown: Thrown, pipe: Function, stage: &Callee, number: usize) -> Thrown {
    amend_trace(&|unwinding| {
        let (mut frames, outer) = up_to_here(&unwinding, Some(stage), &pipe.origin(), stage.as_curried().is_some())?;
        let name = text![pipe.name(), " stage ", number];
        frames.push(named_frame(place_of(&unwinding.here[0]), &name, None));
        Some(joined(frames, outer))
    });
    thrown
}

/// A stage over an iterable, whose `Curry\{stage}` frame is the running one. `key` is only asked if it will be shown.
#[cold]
#[inline(never)]
pub fn item(
    name: &str,
    description: &dyn Fn() -> Text,
    origin: Origin,
    callback: Option<&Callee>,
    key: &dyn Fn() -> Option<Value>,
) {
    amend_trace(&|unwinding| {
        // The stage's own errors start with its description, and its callback is not to blame for them.
        let is_own =
            unwinding.message.as_string().is_some_and(|message| message.bytes().starts_with(description().bytes()));
        let (mut frames, outer) = up_to_here(&unwinding, callback.filter(|_| !is_own), &origin, true)?;
        let (unnamed, outer) = outer.split_first()?;
        frames.push(named_frame(place_of(unnamed), &text![name], if hides_arguments() { None } else { key() }));
        Some(joined(frames, outer))
    });
}

/// The frames inside the running call, ending in the callee's own at the origin, and those outside it. Nothing if the
/// trace does not pass through this call.
fn up_to_here<'a>(
    Unwinding { trace, here, place, is_shared, is_just_amended, .. }: &'a Unwinding,
    callee: Option<&Callee>,
    origin: &Origin,
    may_throw_without_frame: bool,
) -> Option<(List<Value>, &'a [Value])> {
    let (called_here, expected) = here.split_first()?;
    let (inner, outer) = trace.split_at(trace.len().checked_sub(expected.len())?);
    let agree = |one: &Value, other: &Value, field: &str| match (frame_field(one, field), frame_field(other, field)) {
        (one, other) if one.as_string().is_none() => one.is_copy_of(other),
        (one, other) => one.as_string().map(Str::bytes) == other.as_string().map(Str::bytes),
    };
    let are_at_one_place = |one: &Value, other: &Value| agree(one, other, "line") && agree(one, other, "file");
    let is_from_here = match inner.last() {
        Some(last) => are_at_one_place(last, called_here) && (*is_just_amended || !is_named_frame(last)),
        // Then it was made at the nearest line of PHP code.
        None => {
            let nearest = here.iter().find(|frame| place_of(frame).is_some());
            let made = frame_at(Some(place.clone())).into();
            may_throw_without_frame && !is_shared && nearest.is_none_or(|nearest| are_at_one_place(nearest, &made))
        }
    };
    let is_same = |(one, other)| are_at_one_place(one, other) && agree(one, other, "function");
    if !is_from_here || !outer.iter().zip(expected).all(is_same) {
        return None;
    }
    let origin = origin.file.clone().map(|file| [file.into(), i64::from(origin.line).into()]);
    let (mut frames, curried) = (list(inner.iter().cloned()), callee.and_then(Callee::as_curried));
    let lacks_frame = curried.filter(|function| inner.is_empty() || function.calls_no_function());
    if let Some(last) = frames.last_mut() {
        *last = moved(last, origin.clone().filter(|_| lacks_frame.is_none()));
    }
    frames.extend(lacks_frame.map(|function| named_frame(origin, &text![function.name()], None)));
    Some((frames, outer))
}

/// A file and a line. What a built-in function has called has none.
type Place = Option<[Value; 2]>;

const PLACE: [&str; 2] = ["file", "line"];

fn place_of(frame: &Value) -> Place {
    frame_field(frame, "file").as_string().map(|_| PLACE.map(|field| frame_field(frame, field).clone()))
}

fn frame_at(place: Place) -> Array {
    let mut frame = Array::new();
    PLACE.iter().zip(place.into_iter().flatten()).for_each(|(field, value)| frame.set_field(field, value));
    frame
}

/// The value under a key of a frame, or null.
fn frame_field<'a>(frame: &'a Value, name: &str) -> &'a Value {
    let found = frame.as_array().and_then(|frame| frame.get(Key::Name(&Str::new(name.as_bytes()))));
    found.unwrap_or(const { &Value::NULL })
}

/// Whether an amendment has put it there.
fn is_named_frame(frame: &Value) -> bool {
    let name = frame_field(frame, "function").as_string().map(Str::bytes);
    name.is_some_and(|name| name.starts_with(b"Curry\\{") && name != STAGE_NAME)
}

fn moved(frame: &Value, place: Place) -> Value {
    let (mut moved, fields) = (frame_at(place), frame.as_array().into_iter().flat_map(Array::names));
    for (field, value) in fields.filter(|(field, _)| !PLACE.map(str::as_bytes).contains(&field.bytes())) {
        moved.set(Key::Name(field), value.clone());
    }
    moved.into()
}

fn named_frame(place: Place, name: &Text, argument: Option<Value>) -> Value {
    let mut frame = frame_at(place);
    frame.set_field("function", text!["Curry\\{", name, "}"].to_str().into());
    if !hides_arguments() {
        frame.set_field("args", Array::from_iter(argument).into());
    }
    frame.into()
}

fn joined(frames: List<Value>, outer: &[Value]) -> Array {
    frames.into_iter().chain(outer.iter().cloned()).collect()
}
