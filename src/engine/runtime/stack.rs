//! How much native stack is left. PHP 8.2 does not watch it, and later versions can be told not to.

use std::cell::Cell;

use super::ffi::{FiberContext, executor};
use super::per_thread::per_thread;
use super::{ErrorClass, Outcome, Thrown, text, throw};

/// Kept free for whatever a target does between two checks, and for throwing. A small stack keeps half of itself.
const RESERVE: usize = 128 << 10;
/// Without a cap, `ulimit -s unlimited` would let endless recursion eat the machine's memory.
const LARGEST: usize = 256 << 20;

#[derive(Clone, Copy)]
struct Bounds {
    low: usize,
    size: usize,
}

per_thread! {
    /// The thread's own stack, once it is measured.
    fn thread_stack() -> Cell<Bounds> = Cell::new(Bounds { low: 0, size: 0 });
}

/// Throws when the stack is nearly used up.
#[inline(always)]
pub fn ensure_stack() -> Outcome<()> {
    if is_nearly_used_up() { Err(exhausted()) } else { Ok(()) }
}

#[inline(always)]
pub(super) fn is_nearly_used_up() -> bool {
    let stack = current();
    left(stack) < RESERVE && left(stack) < stack.size / 2
}

/// Whether enough of the stack is used that recursion should turn into a loop. This comes well before
/// [`ensure_stack`] fails, so a destructor that runs at that depth can still make calls.
#[inline(always)]
pub(super) fn is_deep() -> bool {
    let stack = current();
    left(stack) < stack.size - stack.size / 8
}

/// On a stack that is not the engine's (another coroutine library's), the distance is huge and no check fires.
#[inline(always)]
fn left(stack: Bounds) -> usize {
    position().wrapping_sub(stack.low)
}

#[inline(always)]
fn position() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr() as usize
}

#[inline(always)]
fn current() -> Bounds {
    // SAFETY: the current context is alive for the whole request, and any but the main one has a stack.
    unsafe {
        let context = (*executor()).current_fiber_context;
        if context == (*executor()).main_fiber_context {
            return thread_stack().get();
        }
        let stack = (*context.cast::<FiberContext>()).stack;
        Bounds { low: (*stack).low, size: (*stack).size }
    }
}

/// Measures the thread's stack when it serves its first request.
pub(super) fn begin_request() {
    if thread_stack().get().size == 0 {
        let Bounds { low, size } = reported().unwrap_or_else(estimated);
        let excess = size.saturating_sub(LARGEST);
        thread_stack().set(Bounds { low: low + excess, size: size - excess });
    }
}

#[cfg(target_os = "linux")]
fn reported() -> Option<Bounds> {
    let mut attributes = std::mem::MaybeUninit::uninit();
    let (mut low, mut size) = (std::ptr::null_mut(), 0);
    // SAFETY: the attributes are read and destroyed only after they were filled in.
    unsafe {
        if libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) != 0 {
            return None;
        }
        libc::pthread_attr_getstack(attributes.as_ptr(), &mut low, &mut size);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
    }
    // musl reports only the part of the main stack that is mapped so far.
    // SAFETY: neither call has preconditions.
    let is_main = unsafe { libc::gettid() == libc::getpid() };
    (cfg!(target_env = "gnu") || !is_main).then_some(Bounds { low: low as usize, size })
}

#[cfg(not(target_os = "linux"))]
fn reported() -> Option<Bounds> {
    None
}

/// For a chroot without `/proc`. A request starts near the top; a quarter is left for the environment above it.
fn estimated() -> Bounds {
    let mut limit = libc::rlimit { rlim_cur: 1 << 20, rlim_max: 0 };
    // SAFETY: `limit` is writable, and keeps its cautious default if the call fails.
    unsafe { libc::getrlimit(libc::RLIMIT_STACK, &mut limit) };
    let size = (limit.rlim_cur as usize).min(LARGEST) / 4 * 3;
    Bounds { low: position().saturating_sub(size), size }
}

#[cold]
#[inline(never)]
fn exhausted() -> Thrown {
    let size = current().size;
    throw(ErrorClass::Error, &text!["Maximum call stack size of ", size, " bytes reached. Infinite recursion?"])
}
