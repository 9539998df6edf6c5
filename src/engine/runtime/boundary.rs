//! Where the engine calls our code, and what it must find when that returns.

use std::panic::{self, AssertUnwindSafe};

use crate::engine::sys::*;

/// A panic ends the request with a fatal error, and the worker lives on.
pub fn contain_panic<T>(body: impl FnOnce() -> T) -> T {
    panic::catch_unwind(AssertUnwindSafe(body)).map_err(drop).unwrap_or_else(|()| fatal_bug())
}

#[cold]
fn fatal_bug() -> ! {
    // SAFETY: the format takes no arguments, and the caller has nothing left to drop.
    unsafe { zend_error_noreturn(E_ERROR as _, c"Internal error in the curry extension".as_ptr()) }
}

/// Runs a handler that the VM called in the middle of an instruction.
///
/// The VM finds the `catch` for an exception by one global, which says where the running code was. Destroying a
/// suspended Fiber overwrites that, and any release can do so. So it is set right here, after the last release.
pub fn boundary<T>(body: impl FnOnce() -> T) -> T {
    // SAFETY: the running frame outlives a call from it. Only a user frame's instruction is ever looked at.
    unsafe {
        let frame = (*executor()).current_execute_data;
        let before = Before {
            instruction: if frame.is_null() { std::ptr::null() } else { (*frame).opline },
            thrown_at: (*executor()).opline_before_exception,
            exception: (*executor()).exception,
        };
        let result = contain_panic(body);
        if !(*executor()).exception.is_null() {
            point_at_exception(frame, before);
        }
        result
    }
}

struct Before {
    instruction: *const zend_op,
    thrown_at: *const zend_op,
    exception: *mut zend_object,
}

#[cold]
unsafe fn point_at_exception(frame: *mut zend_execute_data, before: Before) {
    // SAFETY: the frame is null or the running one.
    unsafe {
        let handler = (&raw const (*executor()).exception_op).cast::<zend_op>();
        (*executor()).opline_before_exception = before.thrown_at;
        if frame.is_null() || (*frame).func.is_null() || !is_user_code((*frame).func) {
            return;
        }
        (*frame).opline = before.instruction;
        if before.exception.is_null() && before.instruction != handler {
            (*executor()).opline_before_exception = before.instruction;
            (*frame).opline = handler;
        }
    }
}
