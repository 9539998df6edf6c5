//! A frame of a built-in function that has no arguments, for work whose caller must not be the running code.

use std::mem::{self, MaybeUninit};
use std::ptr;

use crate::engine::sys::*;
use crate::engine::values::permanent;

static mut STAGE: MaybeUninit<zend_internal_function> = MaybeUninit::zeroed();

/// # Safety
/// Only during module start-up.
pub unsafe fn start_up() {
    let function = stage_function();
    // SAFETY: no other thread runs yet. PHP's warnings read the running function's name, so it must have one.
    unsafe { ((*function).type_, (*function).function_name) = (INTERNAL_FUNCTION, permanent(b"Curry\\{stage}")) };
}

#[inline(always)]
fn stage_function() -> *mut zend_internal_function {
    (&raw mut STAGE).cast()
}

/// Runs `body` as `array_map` runs its loop: what it calls coerces its arguments, whatever the caller's file says.
#[inline(always)]
pub fn as_builtin<T>(body: impl FnOnce() -> T) -> T {
    // SAFETY: the function is static. It is only written during start-up.
    unsafe { under(stage_function(), body) }
}

/// # Safety
/// The function is a built-in one, and outlives the call.
#[inline(always)]
unsafe fn under<T>(function: *mut zend_internal_function, body: impl FnOnce() -> T) -> T {
    let mut frame = MaybeUninit::<zend_execute_data>::zeroed();
    let frame = frame.as_mut_ptr();
    // SAFETY: zero is a valid state for every other field. The frame is unlinked before it goes, as a fatal error
    // empties the chain.
    unsafe {
        (*frame).func = function.cast();
        (*frame).prev_execute_data = mem::replace(&mut (*executor()).current_execute_data, frame);
        let result = body();
        (*executor()).current_execute_data = (*frame).prev_execute_data;
        result
    }
}

/// What such a frame stands for.
pub enum OwnFrame {
    /// The only frame there is, with the visibility of this class or of none.
    Alone(*mut zend_class_entry),
    /// One that no trace shows. Nothing may raise a warning directly under it.
    Nameless,
}

impl OwnFrame {
    /// # Safety
    /// The class is null or linked, and `body` keeps to what the variant says.
    #[inline(never)]
    pub unsafe fn run<T>(self, body: impl FnOnce() -> T) -> T {
        // SAFETY: the caller's promise. The function outlives the frame, and the chain is whole again afterwards.
        unsafe {
            let (mut function, running) = (stage_function().read(), (*executor()).current_execute_data);
            match self {
                Self::Alone(scope) => (function.scope, (*executor()).current_execute_data) = (scope, ptr::null_mut()),
                Self::Nameless => function.function_name = ptr::null_mut(),
            }
            let result = under(&raw mut function, body);
            (*executor()).current_execute_data = running;
            result
        }
    }
}
