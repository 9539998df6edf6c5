//! What the extension knows of opcache's JIT, all of it through opcache's settings.
//!
//! When the tracing JIT of PHP 8.5 compiles `$f()` for a closure of a subclass, it forgets to guard on the class, and
//! in 8.5.7 and 8.5.8 it then crashes on an invokable object. So no trace may be recorded through such a call: from the
//! moment that the VM finds the function until it next serves an interrupt, traces are allowed no length.

use std::cell::Cell;
use std::ptr;

use super::interrupt::request_interrupt;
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
    if JIT_MISTAKES_SUBCLASS_CALLS && jit_may_run() {
        // A call that was given up in the last request has left the traces held back.
        allow_traces();
        // SAFETY: this setting is a number among the JIT's globals.
        let place = setting("opcache.jit_max_trace_length").map(|entry| unsafe { place_of_setting(entry) });
        trace_length().place.set(place.unwrap_or(ptr::null_mut()).cast());
    }
}

pub fn hold_back_traces() {
    // SAFETY: the place is null, or is this thread's for as long as the thread lasts.
    if let Some(length) = unsafe { trace_length().place.get().as_mut() }.filter(|length| **length != NO_LENGTH) {
        trace_length().configured.set(std::mem::replace(length, NO_LENGTH));
        // The arguments may take long, or throw, and their loops must still be compiled.
        request_interrupt();
    }
}

pub fn allow_traces() {
    // SAFETY: as above.
    if let Some(length) = unsafe { trace_length().place.get().as_mut() }.filter(|length| **length == NO_LENGTH) {
        *length = trace_length().configured.get().max(NO_LENGTH);
    }
}
