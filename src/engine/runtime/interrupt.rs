//! Timeouts, signals and the delayed `memory_limit` error, for work that runs no user code.

use std::mem;
use std::sync::atomic::{AtomicBool, Ordering};

use super::error::{Outcome, check};
use crate::engine::sys::*;

fn flag() -> &'static AtomicBool {
    // SAFETY: the flag is an atomic boolean, which signal handlers set.
    unsafe { AtomicBool::from_ptr((&raw mut (*executor()).vm_interrupt).cast()) }
}

/// Lets whatever is waiting strike, and fails if anything has thrown.
pub fn check_interrupt() -> Outcome<()> {
    if flag().load(Ordering::Relaxed) {
        serve_interrupt();
    }
    check()
}

/// What an interrupt can mean differs even between patch releases, so the engine serves it: it does that after any
/// call, here to its function that does nothing.
#[cold]
#[inline(never)]
fn serve_interrupt() {
    // SAFETY: the function is static, takes nothing, and returns null.
    unsafe {
        let function_handler = (&raw const zend_pass_function).cast_mut().cast();
        let mut cache = zend_fcall_info_cache { function_handler, ..mem::zeroed() };
        let mut result = mem::zeroed();
        let mut call = zend_fcall_info { size: size_of::<zend_fcall_info>(), retval: &raw mut result, ..mem::zeroed() };
        zend_call_function(&raw mut call, &raw mut cache);
    }
}
