//! A guess at the bounds of a stack that another coroutine library made and did not tell the engine of.
//!
//! Nothing can measure such a stack. It is taken to have an eighth of `fiber.stack_size` left below the highest point
//! at which it was seen. Each coroutine has a VM stack of its own, by which it is told from the others.

use crate::engine::sys::*;
use crate::engine::values::{Array, ForRequest, Key};

/// A check this far below the one before is on another stack.
const LONGEST_STEP: usize = 64 << 10;

per_thread! {
    /// Two entries for each coroutine: the highest position, and the latest.
    fn sightings() -> ForRequest<Array> = ForRequest::new();
}

#[allow(clippy::unnecessary_cast, reason = "the type differs between versions")]
pub fn allowance() -> usize {
    // SAFETY: reads this thread's globals.
    (unsafe { (*executor()).fiber_stack_size }) as usize / 8
}

#[cold]
pub fn has_room(position: usize) -> bool {
    sightings().with(|table| note_sighting(table, first_vm_page(), position))
}

fn note_sighting(table: &mut Array, coroutine: i64, position: usize) -> bool {
    let seen = |key| table.get(Key::Index(key)).and_then(|position| position.as_int()).unwrap_or(0) as usize;
    let is_same_stack = seen(coroutine + 1).saturating_sub(position) <= LONGEST_STEP;
    let highest = if is_same_stack { seen(coroutine).max(position) } else { position };
    let has_room = highest - position < allowance();
    table.set(Key::Index(coroutine), (highest as i64).into());
    table.set(Key::Index(coroutine + 1), (position as i64).into());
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
