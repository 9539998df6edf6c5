//! Amends the trace of the exception that is on its way out.

use super::error::{Outcome, check};
use super::exception::{Exception, Note, with_exception_aside};
use super::own_frame::{as_builtin, is_in_stage};
use crate::engine::sys::*;
use crate::engine::values::{Array, List, Value, list};

/// Each attempt takes time for every frame, so a deep recursion must not make one at each level.
pub const MOST_AMENDMENTS: usize = 16;
/// A trace of up to this many frames is so quickly found to be from elsewhere that those attempts are not counted.
const SHORT_TRACE: usize = 256;
/// PHP code can tie previous exceptions into a circle.
const MOST_PREVIOUS: usize = 64;

/// What there is to know. A frame is an array, as `getTrace()` gives it.
pub struct Unwinding {
    pub trace: List<Value>,
    /// The trace that a function would have if it were called from here, cut off once it is too long to match.
    pub here: List<Value>,
    /// The exception's own file and line.
    pub place: [Value; 2],
    /// Whether anything else holds the exception, as only an older one can be held.
    pub is_shared: bool,
    /// Whether it was amended since PHP code last had the chance to catch it.
    pub is_just_amended: bool,
    /// Whether an error handler has thrown it before the callee could start.
    pub is_from_warning: bool,
}

/// From here on, PHP code can catch the pending exception and those that it has replaced, and throw them again.
#[cold]
pub fn hand_over_exception() {
    if is_in_stage() {
        return;
    }
    for exception in std::iter::successors(Exception::pending(), Exception::previous).take(MOST_PREVIOUS) {
        exception.set_note(Note { attempts: exception.note().attempts, ..Note::default() });
    }
}

/// Follows a warning that comes before a call. What the error handler throws has no frame of the callee's.
pub fn check_after_warning() -> Outcome<()> {
    if let Some(exception) = Exception::pending() {
        exception.set_note(Note { is_from_warning: true, ..exception.note() });
    }
    check()
}

/// `amend` may give a new trace. The exception is set aside meanwhile, so it can run user code.
#[cold]
#[inline(never)]
pub fn amend_trace(amend: &dyn Fn(Unwinding) -> Option<Array>) {
    let Some(exception) = Exception::pending() else { return };
    let Note { attempts, is_just_amended, is_from_warning } = exception.note();
    if usize::from(attempts) >= MOST_AMENDMENTS {
        return;
    }
    with_exception_aside(&mut || {
        let trace = values_of(&exception.property("trace"));
        let frames = trace.len();
        let amended = amend(Unwinding {
            trace,
            // Some engines count frames that they leave out, as they do one for each Fiber.
            here: values_of(&backtrace(2 * frames + 8)),
            place: ["file", "line"].map(|name| exception.property(name)),
            is_shared: exception.is_shared(),
            is_just_amended,
            is_from_warning,
        });
        let attempts = attempts + u8::from(amended.is_some() || frames > SHORT_TRACE);
        exception.set_note(Note { attempts, is_just_amended: amended.is_some(), is_from_warning: false });
        amended.into_iter().for_each(|trace| exception.set_property("trace", trace.into()));
    });
}

fn backtrace(most_frames: usize) -> Value {
    let (mut trace, limit) = (Value::ABSENT, most_frames.try_into().unwrap_or(0));
    // SAFETY: the frames are alive, and the engine writes an array that the caller owns.
    as_builtin(|| unsafe {
        zend_fetch_debug_backtrace(trace.as_mut_zval(), 0, DEBUG_BACKTRACE_IGNORE_ARGS as _, limit)
    });
    trace
}

fn values_of(array: &Value) -> List<Value> {
    list(array.as_array().into_iter().flat_map(Array::iter).map(|(_, frame)| frame.clone()))
}
