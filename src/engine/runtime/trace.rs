//! Amends the trace of the exception that is on its way out.

use std::cell::Cell;
use std::{mem, ptr};

use super::own_frame::{STAGE_NAME, as_builtin};
use crate::engine::sys::*;
use crate::engine::values::{Array, Key, List, Object, Str, Value, list};

/// Each attempt takes time for every frame, so a deep recursion must not make one at each level.
pub const MOST_AMENDMENTS: usize = 16;

/// What there is to know. A frame is an array, as `getTrace()` gives it.
pub struct Unwinding {
    pub trace: List<Value>,
    /// The trace that a function would have if it were called from here.
    pub here: List<Value>,
    /// Whether anything else holds the exception, as only an older one can be held.
    pub is_shared: bool,
    /// Whether it was amended since PHP code last had the chance to catch it.
    pub is_just_amended: bool,
}

/// The latest attempt. It holds no share, so another exception may have got that address since.
#[derive(Clone, Copy)]
struct Attempt {
    exception: *mut zend_object,
    frames: usize,
    /// The index of a named frame, which no new exception has.
    named: Option<usize>,
    stack_position: usize,
    count: usize,
}

per_thread! {
    fn latest() -> Cell<Option<Attempt>> = Cell::new(None);
}

per_thread! {
    fn just_amended() -> Cell<*mut zend_object> = Cell::new(ptr::null_mut());
}

/// From here on, PHP code can catch the exception, and throw it again.
pub fn hand_over_exception() {
    just_amended().set(ptr::null_mut());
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
/// it can run user code. What that throws is dropped, unless it ends the script or the Fiber.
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
        attempt(&exception, amend);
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
    let (object, name, mut temporary) = (exception.as_ptr(), Str::new(b"trace"), Value::ABSENT);
    // SAFETY: the object is a live exception. Its property is copied at once.
    let (class, is_shared, trace) = unsafe {
        let class = zend_get_exception_base(object);
        let trace = zend_read_property_ex(class, object, name.as_ptr(), true, temporary.as_mut_zval());
        (class, (*object).gc.refcount > 1, Value::borrow(trace).dereferenced())
    };
    let Some(frames) = trace.as_array() else { return };
    let stack_position = stack_position();
    let is_same = |earlier: &Attempt| match earlier.named {
        _ if (earlier.exception, earlier.frames) != (object, frames.len()) => false,
        Some(index) => frames.get(Key::Index(index as i64)).is_some_and(is_named_frame),
        None => stack_position > earlier.stack_position,
    };
    let earlier = latest().get().filter(is_same);
    let (count, mut named) = earlier.map_or((0, None), |earlier| (earlier.count, earlier.named));
    let is_just_amended = just_amended().replace(ptr::null_mut()) == object;
    if count == MOST_AMENDMENTS {
        return;
    }
    let mut length = frames.len();
    let unwinding = Unwinding { trace: values_of(&trace), here: values_of(&backtrace()), is_shared, is_just_amended };
    if let Some((amended, index)) = amend(unwinding) {
        (length, named) = (amended.len(), Some(index));
        // SAFETY: the engine copies the array into the property.
        unsafe { zend_update_property_ex(class, object, name.as_ptr(), Value::from(amended).as_mut_zval()) };
        just_amended().set(object);
    }
    latest().set(Some(Attempt { exception: object, frames: length, named, stack_position, count: count + 1 }));
}

fn backtrace() -> Value {
    let mut trace = Value::ABSENT;
    // SAFETY: the frames are alive, and the engine writes an array that the caller owns.
    as_builtin(|| unsafe { zend_fetch_debug_backtrace(trace.as_mut_zval(), 0, DEBUG_BACKTRACE_IGNORE_ARGS as _, 0) });
    trace
}

fn values_of(array: &Value) -> List<Value> {
    list(array.as_array().into_iter().flat_map(Array::iter).map(|(_, frame)| frame.clone()))
}
