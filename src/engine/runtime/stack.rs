//! How much native stack is left. PHP 8.2 does not watch it, and later versions can be told not to.

use std::cell::Cell;

use super::error::{ErrorClass, Outcome, Thrown, throw};
use super::foreign_stack;
use crate::engine::sys::*;
use crate::engine::values::text;

/// Kept free for whatever a target does between two checks, and for throwing. A small stack keeps half of itself.
const RESERVE: usize = 128 << 10;
const NOWHERE: Bounds = Bounds { low: 0, size: 0 };

struct ThreadStack {
    whole: Cell<Bounds>,
    usable: Cell<Bounds>,
    shallow: Cell<Bounds>,
}

per_thread! {
    fn thread() -> ThreadStack =
        ThreadStack { whole: Cell::new(NOWHERE), usable: Cell::new(NOWHERE), shallow: Cell::new(NOWHERE) };
}

/// Measures the thread's stack at its first request. After a restart, a PHP without ZTS may be on another thread.
pub fn begin_request() {
    if !is_inside(thread().whole.get()) {
        let whole = thread_stack_bounds();
        thread().whole.set(whole);
        thread().usable.set(usable(whole));
        thread().shallow.set(shallow(whole));
    }
}

/// Throws when the stack is nearly used up.
pub fn ensure_stack() -> Outcome<()> {
    if is_nearly_used_up() { Err(exhausted()) } else { Ok(()) }
}

pub fn is_nearly_used_up() -> bool {
    !is_inside(thread().usable.get()) && !has_room_elsewhere()
}

#[inline(never)]
fn has_room_elsewhere() -> bool {
    current().map_or_else(|| foreign_stack::has_room(stack_position()), |stack| is_inside(usable(stack)))
}

/// Whether enough of the stack is used that recursion should turn into a loop. This comes well before
/// [`ensure_stack`] fails, so a destructor that runs at that depth can still make calls.
pub fn is_deep() -> bool {
    #[inline(never)]
    fn is_shallow_elsewhere() -> bool {
        current().is_some_and(|stack| is_inside(shallow(stack)))
    }
    !is_inside(thread().shallow.get()) && !is_shallow_elsewhere()
}

fn usable(stack: Bounds) -> Bounds {
    without_lowest(stack, RESERVE.min(stack.size / 2))
}

fn shallow(stack: Bounds) -> Bounds {
    without_lowest(stack, stack.size - stack.size / 8)
}

fn without_lowest(stack: Bounds, bytes: usize) -> Bounds {
    Bounds { low: stack.low + bytes, size: stack.size - bytes }
}

fn is_inside(part: Bounds) -> bool {
    stack_position().wrapping_sub(part.low) < part.size
}

/// The stack that is in use, if anything knows its bounds: a Fiber's, the thread's, or one that a coroutine library
/// has told the engine of.
fn current() -> Option<Bounds> {
    fiber_stack()
        .or_else(|| Some(thread().whole.get()).filter(|stack| is_inside(*stack)))
        .or_else(|| engine_stack_bounds().filter(|stack| is_inside(*stack)))
}

fn fiber_stack() -> Option<Bounds> {
    // SAFETY: the current context is alive for the whole request, and any but the main one has a stack or null.
    let stack = unsafe {
        let context = (*executor()).current_fiber_context;
        (context != (*executor()).main_fiber_context).then(|| (*context).stack.cast::<FiberStack>().as_ref())
    };
    stack.flatten().map(|stack| Bounds { low: stack.low, size: stack.size }).filter(|stack| is_inside(*stack))
}

#[cold]
#[inline(never)]
fn exhausted() -> Thrown {
    let limit = match current() {
        _ if is_inside(thread().whole.get()) && fiber_stack().is_none() => {
            "the stack size of the process (ulimit -s) or thread"
        }
        Some(_) if fiber_stack().is_none() => "the stack size of the coroutine",
        _ => "fiber.stack_size",
    };
    let size = current().map_or_else(foreign_stack::allowance, |stack| stack.size);
    let message =
        text!["Maximum call stack size of ", size, " bytes reached. Infinite recursion? If it is not, raise ", limit];
    throw(ErrorClass::Error, &message)
}
