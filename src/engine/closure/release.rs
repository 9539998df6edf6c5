//! Frees a nest of any depth on a bounded stack.
//!
//! Freeing is recursive, and passes through arrays and closures that the engine frees. Once the stack is deep, the
//! function being freed starts a loop, and every function freed below it hands its values up to that loop.

use std::cell::Cell;
use std::ffi::c_int;
use std::mem::ManuallyDrop;

use super::ffi::*;
use super::per_thread::per_thread;
use super::{List, Value, list};

/// Where a loop runs. A destructor has a frame of its own, so what it frees is freed before it goes on.
#[derive(Clone, Copy, PartialEq)]
struct Place {
    fiber: *mut zend_fiber_context,
    frame: *mut zend_execute_data,
}

struct Backlog {
    looping_at: Cell<Option<Place>>,
    values: Cell<Option<ManuallyDrop<List<Value>>>>,
}

per_thread! {
    fn backlog() -> Backlog = Backlog { looping_at: Cell::new(None), values: Cell::new(None) };
}

static mut NEXT_COLLECTOR: Option<unsafe extern "C" fn() -> c_int> = None;

/// Releases the values in order, now or when the loop above gets to them.
#[cold]
#[inline(never)]
pub(super) fn release_without_recursion(values: impl DoubleEndedIterator<Item = Value>) {
    // SAFETY: reads this thread's globals.
    let here =
        unsafe { Place { fiber: (*executor()).current_fiber_context, frame: (*executor()).current_execute_data } };
    let floor = with_values(|waiting| waiting.len());
    with_values(|waiting| waiting.extend(values.rev()));
    let outer = backlog().looping_at.get();
    if outer == Some(here) {
        return;
    }
    while let Some(value) = with_values(|waiting| if waiting.len() > floor { waiting.pop() } else { None }) {
        backlog().looping_at.set(Some(here));
        drop(value);
    }
    // A loop in another Fiber may have ended since.
    backlog().looping_at.set(outer.filter(|outer| outer.fiber == here.fiber));
}

fn with_values<T>(action: impl FnOnce(&mut List<Value>) -> T) -> T {
    let mut values = backlog().values.take().map_or_else(|| list([]), ManuallyDrop::into_inner);
    let result = action(&mut values);
    backlog().values.set((!values.is_empty()).then(|| ManuallyDrop::new(values)));
    result
}

/// Drops what a fatal error left behind. The memory went with that request.
pub(super) fn begin_request() {
    backlog().looping_at.set(None);
    backlog().values.set(None);
}

/// The collector frees its garbage whatever the counts say, so no value may wait in a loop that outlasts a run.
unsafe extern "C" fn collect_cycles() -> c_int {
    let outer = backlog().looping_at.take();
    // SAFETY: the pointer is only written during start-up and shutdown.
    let collected = unsafe { NEXT_COLLECTOR.map_or(0, |collect| collect()) };
    backlog().looping_at.set(outer);
    collected
}

/// # Safety
/// Only during module start-up.
pub(super) unsafe fn install() {
    // SAFETY: no other thread runs yet.
    unsafe {
        NEXT_COLLECTOR = gc_collect_cycles;
        gc_collect_cycles = Some(collect_cycles);
    }
}

/// # Safety
/// Only during module shutdown.
pub(super) unsafe fn uninstall() {
    // SAFETY: no other thread runs any more.
    unsafe { gc_collect_cycles = NEXT_COLLECTOR.or(gc_collect_cycles) };
}
