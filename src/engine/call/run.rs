//! Runs a frame that is pushed and holds arguments that fit their parameters' modes.

use std::{mem, ptr};

use super::callee::Callee;
use super::frame::{Start, release_arguments};
use crate::engine::runtime::{Outcome, check, check_interrupt};
use crate::engine::sys::*;
use crate::engine::values::{Object, Value};

impl Callee {
    /// A running closure holds a share of itself, which it gives up when it returns.
    pub(super) fn lend_closure(&self) {
        if self.manner.call_info() & ZEND_CALL_CLOSURE != 0 {
            // SAFETY: a closure's callee has it as its owner.
            mem::forget(unsafe { self.owner.as_ref().unwrap_unchecked() }.clone());
        }
    }

    /// The function frees its own arguments, and tells the observers of its end.
    ///
    /// # Safety
    /// The frame was pushed for this user function, and holds its `count` arguments. A start is its own.
    #[inline(always)]
    pub(super) unsafe fn run_user<const WATCHED: bool>(
        &self,
        frame: *mut zend_execute_data,
        count: usize,
        start: Option<Start>,
        result: &mut Value,
    ) {
        self.lend_closure();
        // SAFETY: the frame is linked before it runs, and the function unlinks it.
        unsafe {
            let trace = (*executor()).jit_trace_num;
            match if start.is_some() { start } else { Start::of(self.function.cast(), count) } {
                Some(start) => start.link(frame, count, result.as_mut_zval()),
                None => zend_init_func_execute_data(frame, self.function.cast(), result.as_mut_zval()),
            }
            if WATCHED && calls_are_observed() {
                zend_observer_fcall_begin(frame);
            }
            zend_execute_ex.unwrap_unchecked()(frame);
            (*executor()).jit_trace_num = trace;
        }
    }

    /// # Safety
    /// The frame was pushed for this built-in function, and holds its arguments.
    #[inline(always)]
    pub(super) unsafe fn run_internal<const WATCHED: bool>(&self, frame: *mut zend_execute_data, result: &mut Value) {
        self.lend_closure();
        result.init(Value::NULL);
        // SAFETY: the frame is linked only while the handler runs. An internal closure asks for its share to be
        // released by setting a flag.
        unsafe {
            (*frame).prev_execute_data = mem::replace(&mut (*executor()).current_execute_data, frame);
            if WATCHED && calls_are_observed() {
                zend_observer_fcall_begin(frame);
            }
            let hook = if WATCHED { zend_execute_internal } else { None };
            hook.or((*self.function).internal_function.handler).unwrap_unchecked()(frame, result.as_mut_zval());
            if WATCHED && calls_are_observed() {
                end_observed_call(frame, if check().is_ok() { result.as_mut_zval() } else { ptr::null_mut() });
            }
            (*executor()).current_execute_data = (*frame).prev_execute_data;
            release_arguments(frame);
            if (*frame).This.u1.type_info & ZEND_CALL_RELEASE_THIS != 0 {
                drop(Object::adopt((*frame).This.value.obj));
            }
        }
        let _ = check_interrupt();
    }
}

/// The result by value, unless something has thrown.
#[inline(always)]
pub fn conclude(result: Value) -> Outcome {
    if check().is_ok() && result.is_direct() { Ok(result) } else { conclude_otherwise(result) }
}

#[cold]
#[inline(never)]
fn conclude_otherwise(result: Value) -> Outcome {
    check().map(|()| if result.is_absent() { Value::NULL } else { result.dereferenced() })
}
