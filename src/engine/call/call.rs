//! Calls a callee by pushing its VM frame directly, so that arguments move into place with no copy in between.
//!
//! This does what `zend_call_function` does for plain arguments. All other calls go on to `careful_call`.

use std::mem::{self, ManuallyDrop};
use std::ptr;

use super::callee::Route;
use super::ffi::*;
use super::frame::{HEADER, arguments_of, link_user_frame, pop_frame, push_frame, release_arguments};
use super::{Array, Callee, Object, Outcome, Str, Value, check_interrupt, error};

/// The arguments of one call. Whoever gets them may take the positional ones; an absent one was skipped.
pub struct Args<'a> {
    pub positional: &'a mut [Value],
    pub named: Option<&'a Array>,
}

impl<'a> Args<'a> {
    #[inline(always)]
    pub fn positional(positional: &'a mut [Value]) -> Self {
        Self { positional, named: None }
    }

    /// The named arguments, in the order in which they were passed.
    pub fn names(&self) -> impl Iterator<Item = (&'a Str, &'a Value)> + use<'a> {
        self.named.into_iter().flat_map(Array::names)
    }

    /// Whether all are positional, and none is skipped, a reference or a placeholder.
    #[inline(always)]
    pub fn are_plain(&self) -> bool {
        self.named.is_none() && self.positional.iter().all(Value::is_plain)
    }
}

impl Callee {
    /// Calls it with the arguments that `argument` gives for the positions below `count`. An absent one gets its
    /// default. Unless the callee is a `CurriedFunction`, `named` must hold only names that it does not declare.
    #[inline(always)]
    pub fn call_each(&self, count: usize, named: Option<&Array>, mut argument: impl FnMut(usize) -> Value) -> Outcome {
        // SAFETY: the frame has room for `count` arguments, and is on top of the VM stack again once they are made.
        unsafe {
            let frame = push_frame(self, count);
            let mut are_direct = true;
            for position in 0..count {
                let value = argument(position);
                are_direct &= value.is_direct();
                value.move_to(frame.cast::<zval>().add(HEADER + position));
            }
            self.run(frame, count, are_direct, named)
        }
    }

    /// The same for arguments that come in another order. They start out absent, and `fill` stores them.
    #[inline(always)]
    pub fn call_with(&self, count: usize, named: Option<&Array>, fill: impl FnOnce(&mut [Value])) -> Outcome {
        // SAFETY: as in `call_each`.
        unsafe {
            let frame = push_frame(self, count);
            let arguments = Value::absent_slice(frame.cast::<Value>().add(HEADER), count);
            fill(arguments);
            self.run(frame, count, arguments.iter().all(Value::is_direct), named)
        }
    }

    #[inline(always)]
    pub fn call_one(&self, argument: Value) -> Outcome {
        let mut argument = ManuallyDrop::new(argument);
        self.call_each(1, None, |_| argument.take())
    }

    /// Runs a frame and pops it.
    ///
    /// # Safety
    /// The frame was pushed for this callee, holds its `count` arguments and is on top of the VM stack.
    #[inline(always)]
    unsafe fn run(
        &self,
        frame: *mut zend_execute_data,
        count: usize,
        are_direct: bool,
        named: Option<&Array>,
    ) -> Outcome {
        let mut result = ManuallyDrop::new(Value::ABSENT);
        // SAFETY: the caller's promise. Direct values suit positions that take no reference.
        unsafe {
            let takes_them_as_they_are = are_direct && count <= self.by_value.into();
            let is_routine = takes_them_as_they_are && named.is_none() && error::check().is_ok();
            if is_routine && self.route == Route::User {
                self.run_user(frame, count, &mut result);
            } else if is_routine && self.route == Route::Internal && !internals_are_hooked() {
                self.run_internal(frame, &mut result);
            } else if self.route == Route::Curried {
                self.run_curried(frame, named, &mut result);
            } else {
                self.run_carefully(frame, named, &mut result);
            }
            pop_frame(frame);
        }
        conclude(result.take())
    }

    /// A running closure holds a count of itself, which it gives up when it returns.
    #[inline(always)]
    fn lend_closure(&self) {
        if self.call_info & ZEND_CALL_CLOSURE != 0 {
            mem::forget(self.owner.clone());
        }
    }

    /// The function frees its own arguments.
    #[inline(always)]
    pub(super) unsafe fn run_user(&self, frame: *mut zend_execute_data, count: usize, result: &mut Value) {
        self.lend_closure();
        // SAFETY: the frame was pushed for this user function, and its arguments fit their parameters' modes.
        unsafe {
            let trace = (*executor()).jit_trace_num;
            link_user_frame(frame, count, self.function.cast(), result.as_mut_zval());
            zend_execute_ex.unwrap_unchecked()(frame);
            (*executor()).jit_trace_num = trace;
        }
    }

    #[inline(always)]
    pub(super) unsafe fn run_internal(&self, frame: *mut zend_execute_data, result: &mut Value) {
        self.lend_closure();
        result.init(Value::NULL);
        // SAFETY: as in `run_user`. An internal closure asks for its count to be released by setting a flag.
        unsafe {
            (*frame).prev_execute_data = mem::replace(&mut (*executor()).current_execute_data, frame);
            (*self.function).internal_function.handler.unwrap_unchecked()(frame, result.as_mut_zval());
            (*executor()).current_execute_data = (*frame).prev_execute_data;
            release_arguments(frame);
            if (*frame).This.u1.type_info & ZEND_CALL_RELEASE_THIS != 0 {
                drop(Object::adopt((*frame).This.value.obj));
            }
        }
        let _ = check_interrupt();
    }

    /// The frame only holds the arguments, and is never linked.
    #[inline(never)]
    unsafe fn run_curried(&self, frame: *mut zend_execute_data, named: Option<&Array>, result: &mut Value) {
        // SAFETY: on this route the receiver is our object, and nothing else knows of the frame.
        unsafe {
            let (function, positional) = (super::Function::from_ptr(self.receiver.cast()), arguments_of(frame));
            if let Ok(value) = check_interrupt().and_then(|()| function.call(Args { positional, named })) {
                result.init(value);
            }
            ptr::drop_in_place(arguments_of(frame));
        }
    }
}

#[inline(always)]
pub(super) fn conclude(result: Value) -> Outcome {
    if error::check().is_ok() && result.is_direct() { Ok(result) } else { conclude_otherwise(result) }
}

#[cold]
#[inline(never)]
fn conclude_otherwise(result: Value) -> Outcome {
    error::check().map(|()| if result.is_absent() { Value::NULL } else { result.dereferenced() })
}

/// Whether a debugger or profiler has put itself in front of built-in functions.
#[inline(always)]
pub(super) fn internals_are_hooked() -> bool {
    // SAFETY: a plain read of the hook.
    unsafe { (&raw const zend_execute_internal).read().is_some() }
}
