//! A frame of a built-in function that has no arguments, for work whose caller must not be the running code.
//!
//! It lies on the VM's stack. After a fatal error, observers still walk the frames, and the native stack is gone.

use std::mem::{self, MaybeUninit};
use std::ptr;

use super::vm_stack::{self, HEADER};
use crate::engine::sys::*;
use crate::engine::values::permanent;

pub const STAGE_NAME: &[u8] = b"Curry\\{stage}";

static mut STAGE: MaybeUninit<zend_internal_function> = MaybeUninit::zeroed();

/// # Safety
/// Only during module start-up.
pub unsafe fn start_up() {
    let function = stage_function();
    // SAFETY: no other thread runs yet. PHP's warnings read the running function's name, so it must have one.
    unsafe { ((*function).type_, (*function).function_name) = (INTERNAL_FUNCTION, permanent(STAGE_NAME)) };
}

fn stage_function() -> *mut zend_internal_function {
    (&raw mut STAGE).cast()
}

/// Whether the running frame is that of `as_builtin`.
pub(super) fn is_in_stage() -> bool {
    // SAFETY: the running frame is null or alive.
    unsafe { (*executor()).current_execute_data.as_ref() }.is_some_and(|frame| frame.func == stage_function().cast())
}

/// Runs `body` as `array_map` runs its loop: what it calls coerces its arguments, whatever the caller's file says.
#[inline(always)]
pub fn as_builtin<T>(body: impl FnOnce() -> T) -> T {
    // SAFETY: the function is static, and only written during start-up.
    // Without the flag, a trace leaves out a frame that has no caller.
    unsafe { under(vm_stack::push(HEADER, ZEND_CALL_TOP_FUNCTION), stage_function(), body) }
}

/// Runs `body` under the frame, and pops that.
///
/// # Safety
/// The frame has just been pushed. The function is a built-in one, and lasts as long as the frame does.
#[inline(always)]
unsafe fn under<T>(
    frame: *mut zend_execute_data,
    function: *mut zend_internal_function,
    body: impl FnOnce() -> T,
) -> T {
    // SAFETY: zero is a valid state for every other field. What `body` pushes is gone again when it returns.
    unsafe {
        let (caller, call_info) = ((*executor()).current_execute_data, (*frame).This.u1.type_info);
        frame.write(zend_execute_data { func: function.cast(), prev_execute_data: caller, ..mem::zeroed() });
        (*frame).This.u1.type_info = call_info;
        (*executor()).current_execute_data = frame;
        let result = body();
        (*executor()).current_execute_data = caller;
        vm_stack::pop(frame);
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
        // SAFETY: the frame has room for the function. The function lies behind the frame, and the chain is whole again
        // afterwards.
        unsafe {
            let frame = vm_stack::push(HEADER + size_of::<zend_internal_function>().div_ceil(size_of::<zval>()), 0);
            let function = frame.cast::<zval>().add(HEADER).cast::<zend_internal_function>();
            let running = (*executor()).current_execute_data;
            stage_function().copy_to_nonoverlapping(function, 1);
            match self {
                Self::Alone(scope) => {
                    ((*function).scope, (*executor()).current_execute_data) = (scope, ptr::null_mut())
                }
                Self::Nameless => (*function).function_name = ptr::null_mut(),
            }
            let result = under(frame, function, body);
            (*executor()).current_execute_data = running;
            result
        }
    }
}
