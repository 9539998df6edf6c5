//! Where the engine enters our code for a call.
//!
//! Our frame leaves the chain while we work. So a target sees the real caller, for `strict_types`, messages and
//! traces alike, and no trace shows the arguments of a frame of ours.

use std::{mem, ptr};

use super::ffi::*;
use super::frame::{arguments_of, extra_names_of};
use super::{Args, ErrorClass, Function, Object, Outcome, Value, ensure_stack, error, text, throw};

pub(super) type Handler = unsafe extern "C" fn(*mut zend_execute_data, *mut zval);

/// Runs `body` in the caller's place, and hands its result to the engine.
///
/// # Safety
/// The engine called `handler` with this frame and result.
#[inline(always)]
pub(super) unsafe fn enter(
    handler: Handler,
    frame: *mut zend_execute_data,
    result: *mut zval,
    body: impl FnOnce(Args) -> Outcome,
) {
    // SAFETY: the caller's promise. Unlinked, the frame and its arguments are ours alone.
    unsafe {
        let caller = (*frame).prev_execute_data;
        if caller.is_null() {
            return enter_from_nowhere(handler, frame, result);
        }
        (*executor()).current_execute_data = caller;
        error::contain_panic(|| {
            if let Ok(value) = body(Args { positional: arguments_of(frame), named: extra_names_of(frame) }) {
                value.move_to(result);
            }
        });
        if arguments_of(frame).iter().any(Value::is_counted) {
            release_leftovers(arguments_of(frame));
        }
        (*executor()).current_execute_data = frame;
    }
}

/// The VM would release these without telling the collector, and a cycle among them could be lost.
#[inline(never)]
fn release_leftovers(arguments: &mut [Value]) {
    arguments.iter_mut().for_each(|argument| drop(argument.take()));
}

/// A shutdown function has no caller, and with no frame at all, throwing is a fatal error. So it gets a stand-in.
#[cold]
#[inline(never)]
unsafe fn enter_from_nowhere(handler: Handler, frame: *mut zend_execute_data, result: *mut zval) {
    let mut stand_in = mem::MaybeUninit::uninit();
    // SAFETY: as for `enter`. The stand-in is unlinked again before it goes.
    unsafe {
        (*frame).prev_execute_data = Nameless::init(stand_in.as_mut_ptr(), ptr::null_mut());
        handler(frame, result);
        (*frame).prev_execute_data = ptr::null_mut();
    }
}

/// A frame that no trace shows.
#[repr(C)]
pub(super) struct Nameless {
    frame: zend_execute_data,
    function: zend_internal_function,
}

impl Nameless {
    /// # Safety
    /// `place` is writable, and stays where it is while the frame is in use.
    pub(super) unsafe fn init(place: *mut Self, scope: *mut zend_class_entry) -> *mut zend_execute_data {
        // SAFETY: the caller's promise. Zero is a valid state for every other field.
        unsafe {
            place.write_bytes(0, 1);
            (*place).function.type_ = ZEND_INTERNAL_FUNCTION as u8;
            (*place).function.scope = scope;
            (*place).frame.func = (&raw mut (*place).function).cast();
            place.cast()
        }
    }
}

/// `$this`, if it is a `CurriedFunction`.
///
/// # Safety
/// The frame is alive, and its object stays alive during `'a`.
#[inline(always)]
pub(super) unsafe fn this_of<'a>(frame: *mut zend_execute_data) -> Option<Function<'a>> {
    // SAFETY: the low byte of the call info is the type of `$this`, and `Object` is a bare pointer.
    unsafe {
        let has_this = (*frame).This.u1.type_info & 0xff == IS_OBJECT;
        has_this.then(|| &*(&raw const (*frame).This.value.obj).cast::<Object>()).and_then(Function::of)
    }
}

/// The handler of `$f()` and `$f->__invoke()`.
#[inline(never)]
pub(super) unsafe extern "C" fn invoke(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call. The VM holds a count of `$this` and says so by a flag; other callers may hold none.
    unsafe {
        let Some(function) = this_of(frame) else { return detached() };
        let is_held = || (*frame).This.u1.type_info & ZEND_CALL_RELEASE_THIS != 0;
        if !is_held() {
            mem::forget(function.to_object());
        }
        // The call now has a count, so a single one is the call's.
        let call = if function.has_one_owner() { function.kind().call_disposable } else { function.kind().call };
        enter(invoke, frame, result, |args| ensure_stack().and_then(|()| call(function, args)));
        if !is_held() {
            drop(Object::adopt((*frame).This.value.obj));
        }
    }
}

/// The handler of the function inside the object. The JIT calls that one when it takes the object for a plain
/// `Closure`, and expects it to give up the closure's count.
pub(super) unsafe extern "C" fn invoke_as_closure(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call, and this function is always part of a closure: ours, or a copy with a `$this`.
    unsafe {
        let closure = mem::ManuallyDrop::new(Object::adopt(closure_around((*frame).func).cast()));
        let Some(function) = Function::of(&closure) else { return invoke(frame, result) };
        enter(invoke_as_closure, frame, result, |args| function.call(args));
        (*frame).This.value.obj = closure.as_ptr();
        (*frame).This.u1.type_info |= ZEND_CALL_RELEASE_THIS;
    }
}

#[cold]
#[inline(never)]
fn detached() {
    throw(ErrorClass::Error, &text!["A CurriedFunction cannot be called without its object"]);
}

#[inline(always)]
pub(super) fn is_ours(handler: zif_handler) -> bool {
    handler.is_some_and(|handler| ptr::fn_addr_eq(handler, invoke as Handler))
}
