//! Keeps the tracing JIT of PHP 8.5.0 to 8.5.8 from crashing on a call site that has seen a `CurriedFunction`.
//!
//! That JIT compiles `$f()` for a subclass of `Closure` with no guard on the class, and then crashes on an invokable
//! object. So from when the VM finds our function until it calls it, `opcache.jit_max_trace_length` allows no trace.
//! A loop that gets hot meanwhile stays interpreted, and if an argument throws, that lasts until our next call. A VM
//! interrupt could end it sooner, but the function JIT saves no registers for one, and pcntl would run handlers on it.

use std::cell::Cell;
use std::ptr;

use crate::engine::sys::*;
use crate::engine::values::bytes_of;

/// The least value of `opcache.jit_max_trace_length`. A recording that reaches it is given up.
const NO_LENGTH: zend_long = 4;

struct TraceLength {
    /// The setting's place among the JIT's globals. It is null where nothing needs to be held back.
    place: Cell<*mut zend_long>,
    configured: Cell<zend_long>,
}

per_thread! {
    fn trace_length() -> TraceLength = TraceLength { place: Cell::new(ptr::null_mut()), configured: Cell::new(0) };
}

fn setting(name: &str) -> Option<&zend_ini_entry> {
    // SAFETY: the table holds pointers to entries, which last as long as their modules.
    unsafe {
        let found = zend_hash_str_find((*executor()).ini_directives, name.as_ptr().cast(), name.len());
        found.as_ref().map(|found| &*found.value.ptr.cast())
    }
}

/// Whether the JIT is on, or a script could turn it on.
fn jit_may_run() -> bool {
    // SAFETY: the entry keeps its value alive.
    setting("opcache.jit").is_some_and(|jit| unsafe { !jit.value.is_null() && bytes_of(jit.value) != b"disable" })
}

pub fn begin_request() {
    if JIT_MAY_MISTAKE_SUBCLASS_CALLS {
        let entry = setting("opcache.jit_max_trace_length").filter(|_| jit_mistakes_subclass_calls() && jit_may_run());
        // SAFETY: this setting is a number among the JIT's globals.
        trace_length().place.set(entry.map_or(ptr::null_mut(), |entry| unsafe { place_of_setting(entry) }).cast());
        // A call that was given up in the last request has left the traces held back.
        allow_traces();
    }
}

pub fn hold_back_traces() {
    // SAFETY: the place is null, or is this thread's for the request.
    if let Some(length) = unsafe { trace_length().place.get().as_mut() }.filter(|length| **length != NO_LENGTH) {
        trace_length().configured.set(std::mem::replace(length, NO_LENGTH));
    }
}

pub fn allow_traces() {
    // SAFETY: as above.
    if let Some(length) = unsafe { trace_length().place.get().as_mut() }.filter(|length| **length == NO_LENGTH) {
        *length = trace_length().configured.get().max(NO_LENGTH);
    }
}
