//! Frees a nest of any depth on a bounded stack.
//!
//! Freeing is recursive, and passes through arrays and closures that the engine frees. Once the stack is deep, the
//! function being freed starts a loop, and every function freed below it hands its values up to that loop.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::ptr;

use super::fields::Fields;
use crate::engine::runtime::is_deep;
use crate::engine::sys::*;
use crate::engine::values::Value;

/// Where a loop runs. A destructor has a frame of its own, so what it frees is freed before it goes on.
#[derive(Clone, Copy, PartialEq)]
struct Place {
    fiber: *mut zend_fiber_context,
    frame: *mut zend_execute_data,
}

struct Backlog {
    looping_at: Cell<Option<Place>>,
    /// It is not on the request heap, so that freeing works at `memory_limit` too. Between loops it is empty.
    values: Cell<Option<ManuallyDrop<Vec<Value>>>>,
}

per_thread! {
    fn backlog() -> Backlog = Backlog { looping_at: Cell::new(None), values: Cell::new(None) };
}

/// Releases the fields, and then the values.
///
/// # Safety
/// The caller gives up the values.
#[inline(always)]
pub unsafe fn release_fields<T: Fields>(fields: T, values: &[Value]) {
    #[cold]
    #[inline(never)]
    unsafe fn release_deeply<T: Fields>(fields: T, values: &[Value]) {
        let floor = with_values(|waiting| {
            let floor = waiting.len();
            fields.visit(&mut |item| waiting.push(Value::clone(&item.borrowed())));
            // SAFETY: the values are given up, and each value is read once.
            waiting.extend(values.iter().map(|value| unsafe { ptr::read(value) }));
            waiting[floor..].reverse();
            floor
        });
        drop(fields);
        release_down_to(floor);
    }
    // SAFETY: as above.
    unsafe {
        if is_deep() {
            return release_deeply(fields, values);
        }
        drop(fields);
        values.iter().for_each(|value| drop(ptr::read(value)));
    }
}

/// Releases the values that wait above the floor, now or when the loop above gets to them.
#[cold]
#[inline(never)]
fn release_down_to(floor: usize) {
    // SAFETY: reads this thread's globals.
    let here =
        unsafe { Place { fiber: (*executor()).current_fiber_context, frame: (*executor()).current_execute_data } };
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

fn with_values<T>(action: impl FnOnce(&mut Vec<Value>) -> T) -> T {
    let mut values = backlog().values.take().map_or_else(Vec::new, ManuallyDrop::into_inner);
    let result = action(&mut values);
    backlog().values.set((!values.is_empty()).then(|| ManuallyDrop::new(values)));
    result
}

/// Forgets the values that a fatal error left behind. Their memory went with that request.
pub fn begin_request() {
    backlog().looping_at.set(None);
    with_values(|waiting| waiting.drain(..).for_each(std::mem::forget));
}

/// The collector frees its garbage whoever else has a share, so no value may wait in a loop that outlasts a run.
pub fn collect_cycles<T>(collect: impl FnOnce() -> T) -> T {
    let outer = backlog().looping_at.take();
    let collected = collect();
    backlog().looping_at.set(outer);
    collected
}
