//! Amends the trace of the exception that is on its way out.

use std::cell::Cell;
use std::{mem, ptr};

use super::own_frame::{STAGE_NAME, as_builtin, is_in_stage};
use crate::engine::sys::*;
use crate::engine::values::{Array, Key, List, Object, Str, Value, list};

/// Each attempt takes time for every frame, so a deep recursion must not make one at each level.
pub const MOST_AMENDMENTS: usize = 16;
/// A trace of up to this many frames is so quickly found to be from elsewhere that those attempts are not counted.
const SHORT: usize = 64;

/// What there is to know. A frame is an array, as `getTrace()` gives it.
pub struct Unwinding {
    pub trace: List<Value>,
    /// The trace that a function would have if it were called from here, cut off once it is too long to match.
    pub here: List<Value>,
    pub message: Value,
    /// The exception's own file and line.
    pub place: [Value; 2],
    /// Whether anything else holds the exception, as only an older one can be held.
    pub is_shared: bool,
    /// Whether it was amended since PHP code last had the chance to catch it.
    pub is_just_amended: bool,
}

/// What is known of an exception. It holds no share, so the rest must tell whether another has got that address since.
#[derive(Clone, Copy)]
struct Record {
    exception: *mut zend_object,
    /// Its line, and how many frames it has.
    likeness: (usize, usize),
    /// The index of a named frame, which no new exception has.
    named: Option<usize>,
    /// Where the native stack was at the first attempt. One exception only moves outwards from there.
    start: usize,
    attempts: usize,
    is_just_amended: bool,
}

const NO_RECORD: Record =
    Record { exception: ptr::null_mut(), likeness: (0, 0), named: None, start: 0, attempts: 0, is_just_amended: false };

per_thread! {
    /// There are several, because a destructor can throw and catch an exception while another is on its way.
    fn records() -> [Cell<Record>; 8] = [const { Cell::new(NO_RECORD) }; 8];
}

/// The exception's own place, or else one that can be used for it.
fn record_for(exception: *mut zend_object) -> &'static Cell<Record> {
    let own = records().iter().find(|record| record.get().exception == exception);
    own.or_else(|| records().iter().find(|record| !record.get().is_just_amended)).unwrap_or(&records()[0])
}

/// From here on, PHP code can catch the pending exception and those that it has replaced, and throw them again.
#[cold]
pub fn hand_over_exception() {
    if is_in_stage() || !records().iter().any(|record| record.get().is_just_amended) {
        return;
    }
    // SAFETY: the pending exception is null or alive.
    let pending = unsafe { is_throwable((*executor()).exception).then(|| Object::share((*executor()).exception)) };
    let chain = std::iter::successors(pending, |exception| property(exception, "previous").as_object().cloned());
    for exception in chain.take(SHORT) {
        for record in records().iter().filter(|record| record.get().exception == exception.as_ptr()) {
            record.set(Record { is_just_amended: false, ..record.get() });
        }
    }
}

/// One that `Exception` or `Error` declares.
fn property(exception: &Object, name: &str) -> Value {
    let (object, name, mut temporary) = (exception.as_ptr(), Str::new(name.as_bytes()), Value::ABSENT);
    // SAFETY: the object is a live exception. The property is copied at once.
    unsafe {
        let found = zend_read_property_ex(
            zend_get_exception_base(object),
            object,
            name.as_ptr(),
            true,
            temporary.as_mut_zval(),
        );
        Value::borrow(found).dereferenced()
    }
}

/// The value under a key of a frame, or null.
pub fn frame_field<'a>(frame: &'a Value, name: &str) -> &'a Value {
    let found = frame.as_array().and_then(|frame| frame.get(Key::Name(&Str::new(name.as_bytes()))));
    found.unwrap_or(const { &Value::NULL })
}

/// Whether an amendment has put it there.
pub fn is_named_frame(frame: &Value) -> bool {
    let name = frame_field(frame, "function").as_string().map(Str::bytes);
    name.is_some_and(|name| name.starts_with(b"Curry\\{") && name != STAGE_NAME)
}

/// `amend` may give a new trace, and the index of its outermost named frame. The exception is set aside meanwhile, so
/// it can run user code, which cannot suspend a Fiber. What that throws is dropped, unless it ends the script.
#[cold]
#[inline(never)]
pub fn amend_trace(amend: impl FnOnce(Unwinding) -> Option<(Array, usize)>) {
    // SAFETY: the pending exception's share is moved out and back. The engine's own note of where it was thrown is put
    // back with it.
    unsafe {
        let (pending, thrown_at) = (&raw mut (*executor()).exception, (*executor()).opline_before_exception);
        if !is_throwable(*pending) {
            return;
        }
        let mut exception = Object::adopt(pending.replace(ptr::null_mut()));
        zend_fiber_switch_block();
        attempt(&exception, amend);
        zend_fiber_switch_unblock();
        while !(*pending).is_null() {
            let other = Object::adopt(pending.replace(ptr::null_mut()));
            drop(if is_throwable(other.as_ptr()) { other } else { mem::replace(&mut exception, other) });
        }
        (*pending, (*executor()).opline_before_exception) = (exception.into_raw(), thrown_at);
    }
}

/// `exit` and the end of a Fiber travel as exceptions too.
///
/// # Safety
/// The object is null or alive.
unsafe fn is_throwable(object: *mut zend_object) -> bool {
    // SAFETY: only its class is read.
    !object.is_null() && unsafe { !zend_is_unwind_exit(object) && !zend_is_graceful_exit(object) }
}

fn attempt(exception: &Object, amend: impl FnOnce(Unwinding) -> Option<(Array, usize)>) {
    let (object, property) = (exception.as_ptr(), |name| property(exception, name));
    let (trace, place) = (property("trace"), ["file", "line"].map(property));
    let Some(frames) = trace.as_array() else { return };
    let likeness = (place[1].pointer::<u8>() as usize, frames.len());
    let has_named_frame = |index: usize| frames.get(Key::Index(index as i64)).is_some_and(is_named_frame);
    let start = stack_position();
    let mut record = Some(record_for(object).get())
        .filter(|known| (known.exception, known.likeness) == (object, likeness))
        .filter(|known| known.named.map_or(start > known.start, has_named_frame))
        .unwrap_or(Record { exception: object, likeness, start, ..NO_RECORD });
    if record.attempts == MOST_AMENDMENTS {
        return;
    }
    let amended = amend(Unwinding {
        trace: values_of(&trace),
        // Some engines count frames that they leave out, as they do one for each Fiber.
        here: values_of(&backtrace(2 * frames.len() + 8)),
        message: property("message"),
        place,
        // SAFETY: the object is alive.
        is_shared: unsafe { (*object).gc.refcount } > 1,
        is_just_amended: record.is_just_amended,
    });
    record.attempts += usize::from(amended.is_some() || frames.len() > SHORT);
    record.is_just_amended = amended.is_some();
    if let Some((amended, index)) = amended {
        (record.likeness.1, record.named) = (amended.len(), Some(index));
        // SAFETY: the engine copies the array into the property.
        unsafe {
            zend_update_property_ex(
                zend_get_exception_base(object),
                object,
                Str::new(b"trace").as_ptr(),
                Value::from(amended).as_mut_zval(),
            )
        };
    }
    record_for(object).set(record);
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
