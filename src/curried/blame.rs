//! Makes an exception's trace say which stage it came out of, and where that stage's pipe or function was made.
//!
//! A pipe has no frame while it runs, so all of this is worked out afterwards, and a call that succeeds pays nothing.

use super::frames::{braced, frame_at, frame_field, is_named_frame, moved, new_frame, place_of};
use crate::engine::{
    Array, Callee, Function, List, Origin, Str, Text, Thrown, Unwinding, Value, View, amend_trace, hides_arguments,
    list, text,
};

/// A stage of a pipe, by its number among those that were written.
#[cold]
#[inline(never)]
pub fn pipe_stage(thrown: Thrown, pipe: Function, stage: &Callee, number: usize) -> Thrown {
    amend_trace(&|unwinding| {
        let has_own_frame = stage.as_curried().is_none() && !stage.is_own_built_in();
        let (mut frames, outer) = up_to_here(&unwinding, Some(stage), &pipe.origin(), !has_own_frame)?;
        // One line may have called another function earlier, which made this exception and kept it.
        let may_be_older = unwinding.is_shared && !unwinding.is_from_warning;
        if has_own_frame && may_be_older && ends_in_other_than(stage, &frames, &unwinding.place) {
            return None;
        }
        let name = braced(&text![pipe.name(), " stage ", number]);
        frames.push(new_frame(place_of(&unwinding.here[0]), &name, None));
        Some(joined(frames, outer))
    });
    thrown
}

/// Where a stage's named frame comes from.
#[derive(Clone, Copy)]
pub enum Frame {
    /// It replaces the `Curry\{stage}` frame.
    Renamed,
    /// That frame belongs to an ending around it, and stays for that.
    Added,
}

/// A stage over an iterable, whose `Curry\{stage}` frame is the running one. `callback` is the one that threw.
#[cold]
#[inline(never)]
pub fn item(name: &str, origin: Origin, callback: Option<&Callee>, key: &dyn Fn() -> Option<Value>, frame: Frame) {
    amend_trace(&|unwinding| {
        let (mut frames, outer) = up_to_here(&unwinding, callback, &origin, true)?;
        let (place, outer) = match frame {
            Frame::Renamed => outer.split_first().map(|(unnamed, outer)| (place_of(unnamed), outer))?,
            Frame::Added => (None, outer),
        };
        frames.push(new_frame(place, &braced(&text![name]), if hides_arguments() { None } else { key() }));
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
        (one, other) if one.as_string().is_none() => one.is_copy_of(&other),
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
    let mut frames = list(inner.iter().cloned());
    let lacking = callee.and_then(|callee| name_of_lacking_frame(callee, inner.is_empty()));
    if let Some(last) = frames.last_mut() {
        *last = moved(last, origin.clone().filter(|_| lacking.is_none()));
    }
    frames.extend(lacking.map(|name| new_frame(origin, &name, None)));
    Some((frames, outer))
}

fn name_of_lacking_frame(callee: &Callee, has_left_no_frame: bool) -> Option<Text> {
    match callee.as_curried() {
        Some(function) => (has_left_no_frame || function.calls_no_function()).then(|| braced(&text![function.name()])),
        None => (has_left_no_frame && callee.is_own_built_in()).then(|| callee.name()),
    }
}

/// Whether the last frame is surely not the callee's, nor that of a destructor which runs as the callee ends.
fn ends_in_other_than(callee: &Callee, frames: &[Value], made_at: &[Value; 2]) -> bool {
    let Some((last, inner)) = frames.split_last() else { return false };
    let function = frame_field(last, "function");
    let name = function.as_string().map_or(&b""[..], Str::bytes);
    let is_elsewhere = callee.lines().is_some_and(|(file, lines)| {
        let is_in_file = |[at, _]: &[Value; 2]| at.as_string().map(Str::bytes) == Some(file);
        let is_in_lines = |[_, at]: &[Value; 2]| matches!(at.view(), View::Int(line) if lines.contains(&line));
        match inner.last().and_then(place_of) {
            Some(running) => !is_in_file(&running) || !is_in_lines(&running),
            // An exception's own place can be set to anything, but before PHP 8.4 nothing else tells closures apart.
            None => name.ends_with(b"{closure}") && is_in_file(made_at) && !is_in_lines(made_at),
        }
    });
    !name.eq_ignore_ascii_case(b"__destruct") && (name != callee.function_name() || is_elsewhere)
}

fn joined(frames: List<Value>, outer: &[Value]) -> Array {
    frames.into_iter().chain(outer.iter().cloned()).collect()
}
