//! A guess at the bounds of a stack that another coroutine library made and did not tell the engine of.
//!
//! Nothing can measure such a stack. It is taken to have an eighth of `fiber.stack_size` left below the highest point
//! at which it was seen. Each coroutine has a VM stack of its own, by which it is told from the others.

use std::cell::Cell;
use std::mem::ManuallyDrop;

use crate::engine::sys::*;
use crate::engine::values::{Array, Key, View};

/// A check this far below the one before is on another stack.
const LONGEST_STEP: usize = 64 << 10;

per_thread! {
    /// Two entries for each coroutine: the highest position, and the latest.
    fn sightings() -> Cell<Option<ManuallyDrop<Array>>> = Cell::new(None);
}

pub fn allowance() -> usize {
    // SAFETY: reads this thread's globals.
    (unsafe { (*executor()).fiber_stack_size }) as usize / 8
}

#[cold]
pub fn has_room(position: usize) -> bool {
    let (coroutine, mut table) =
        (first_vm_page(), sightings().take().map_or_else(Array::new, ManuallyDrop::into_inner));
    let seen = |key| match table.get(Key::Index(key)).map(|found| found.view()) {
        Some(View::Int(position)) => position as usize,
        _ => 0,
    };
    let is_same_stack = seen(coroutine + 1).saturating_sub(position) <= LONGEST_STEP;
    let highest = if is_same_stack { seen(coroutine).max(position) } else { position };
    let has_room = highest - position < allowance();
    table.set(Key::Index(coroutine), (highest as i64).into());
    table.set(Key::Index(coroutine + 1), (position as i64).into());
    sightings().set(Some(ManuallyDrop::new(table)));
    has_room
}

/// An even number, and shifted so that pages spread over a hash table.
fn first_vm_page() -> i64 {
    // SAFETY: during a request there is a page, and each leads to the one before.
    unsafe {
        let mut page = (*executor()).vm_stack;
        while !(*page).prev.is_null() {
            page = (*page).prev;
        }
        (page as i64 >> 8) << 1
    }
}

/// Forgets a table that was made too late for its request to free it. The memory went with that request.
pub fn begin_request() {
    sightings().set(None);
}

pub fn end_request() {
    drop(sightings().take().map(ManuallyDrop::into_inner));
}
