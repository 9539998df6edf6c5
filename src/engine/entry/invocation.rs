//! Where the engine enters our code for a call.
//!
//! Our frame leaves the chain while we work. So a target sees the real caller, for `strict_types`, messages and
//! traces alike, and no trace shows the arguments of a frame of ours. A shutdown function has no caller, and so its
//! target has none.

use std::mem;

use crate::engine::call::{Args, CALLED_BY_US, CallSite, Purpose, arguments_of, extra_names_of, own_object};
use crate::engine::closure::Function;
use crate::engine::runtime::{
    ErrorClass, Outcome, check, contain_panic, ensure_stack, hand_over_exception, jit, throw,
};
use crate::engine::sys::*;
use crate::engine::values::{Defined, Object, Value, text};

/// Runs `body` in the caller's place, and hands its result to the engine.
///
/// The caller's frame is the running one meanwhile, so whatever throws sends it to its exception handler. The VM
/// expects to do that itself, after it has released the call, and so the frame's opline is put back as it was.
///
/// # Safety
/// The engine called a handler with this frame and result.
#[inline(always)]
pub unsafe fn enter(frame: *mut zend_execute_data, result: *mut zval, body: impl FnOnce(Args) -> Outcome) {
    // SAFETY: the frame and its caller outlive the handler. Unlinked, the frame and its arguments are ours alone, and
    // its unused opline can keep the caller's.
    unsafe {
        let caller = (*frame).prev_execute_data;
        if !caller.is_null() {
            (*frame).opline = (*caller).opline;
        }
        (*executor()).current_execute_data = caller;
        let is_from_vm = NO_DISCARD != 0 && (*frame).This.u1.type_info & ZEND_CALL_TOP == 0;
        let purpose = if is_from_vm { Purpose::Result } else { Purpose::Intermediate };
        contain_panic(|| {
            if let Ok(value) = body(Args { positional: arguments_of(frame), named: extra_names_of(frame), purpose }) {
                Defined::from(value).move_to(result);
            }
        });
        if arguments_of(frame).iter().any(Value::is_counted) {
            release_leftovers(arguments_of(frame));
        }
        if check().is_err() {
            restore_caller(frame);
        }
        (*executor()).current_execute_data = frame;
    }
}

/// The VM would release these without telling the collector, and a cycle among them could be lost.
#[inline(never)]
fn release_leftovers(arguments: &mut [Value]) {
    arguments.iter_mut().for_each(|argument| drop(argument.take()));
}

#[cold]
unsafe fn restore_caller(frame: *mut zend_execute_data) {
    // SAFETY: the frame and its caller outlive the call, and `enter` kept the caller's opline.
    unsafe {
        if (*frame).This.u1.type_info & CALLED_BY_US != CALLED_BY_US {
            hand_over_exception();
        }
        if let Some(caller) = (*frame).prev_execute_data.as_mut() {
            caller.opline = (*frame).opline;
        }
    }
}

/// `$this`, if it is a `CurriedFunction`.
///
/// # Safety
/// The frame is alive, and its object stays alive during `'a`.
pub unsafe fn this_of<'a>(frame: *mut zend_execute_data) -> Option<Function<'a>> {
    // SAFETY: the low byte of the call info is the type of `$this`, and `Object` is a bare pointer.
    unsafe {
        let has_this = (*frame).This.u1.type_info & 0xff == IS_OBJECT;
        has_this.then(|| &*(&raw const (*frame).This.value.obj).cast::<Object>()).and_then(Function::of)
    }
}

/// The handler of every `__invoke`, and of a plain closure that was copied from one of our functions.
#[inline(never)]
pub unsafe extern "C" fn invoke(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call, which goes on to the handler for the kind of its `$this`.
    unsafe {
        forget_names(frame);
        this_of(frame).map_or_else(|| detached(), |function| (function.table().invoke)(frame, result))
    }
}

/// The handler of the function inside the object, and so of `$f()`.
pub unsafe extern "C" fn invoke_as_closure(frame: *mut zend_execute_data, result: *mut zval) {
    if JIT_MAY_MISTAKE_SUBCLASS_CALLS {
        jit::allow_traces();
    }
    // SAFETY: the engine's call, and this function is always part of a closure: ours, or a copy with a `$this`. The
    // engine took a share of that closure, and gives it up only as that of `$this`.
    unsafe {
        let closure = mem::ManuallyDrop::new(Object::adopt(closure_around((*frame).func).cast()));
        let Some(function) = Function::of(&closure) else { return invoke(frame, result) };
        (*frame).This.value.obj = closure.as_ptr();
        (*frame).This.u1.type_info |= ZEND_CALL_HAS_THIS | ZEND_CALL_RELEASE_THIS;
        if function.takes_references() || (REMEMBERS_NAMES_BY_ADDRESS && extra_names_of(frame).is_some()) {
            return invoke(frame, result);
        }
        (function.table().invoke)(frame, result)
    }
}

/// # Safety
/// The engine called a handler with this frame and result, and `$this` is ours.
#[inline(never)]
pub(super) unsafe extern "C" fn invoke_in_full(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: `$this` is ours, and is held until the call is over. The VM holds a share of `$this` and says so by a
    // flag; other callers may hold none.
    unsafe {
        let function = Function::from_ptr((*frame).This.value.obj);
        let (object, is_held) = (function.as_ptr(), || (*frame).This.u1.type_info & ZEND_CALL_RELEASE_THIS != 0);
        if !is_held() {
            mem::forget(function.to_owned());
        }
        // The call now has a share, so a single one is the call's.
        let is_disposable = (*object).gc.refcount == 1 && (*object).gc.u.type_info & IS_OBJ_WEAKLY_REFERENCED == 0;
        let code = if is_disposable { function.table().call_disposable } else { own_object::code_of(object) };
        enter(frame, result, |args| {
            ensure_stack().and_then(|()| code(object, args.positional, args.named, args.purpose))
        });
        if !is_held() {
            drop(Object::adopt((*frame).This.value.obj));
        }
    }
}

/// The call site must not remember a function whose address another may get.
unsafe fn forget_names(frame: *mut zend_execute_data) {
    // SAFETY: the frame is the running one. Unless it is a top frame, the VM made it for the caller's instruction.
    unsafe {
        if (*frame).This.u1.type_info & ZEND_CALL_TOP == 0
            && let Some(site) = CallSite::closing_with_names((*frame).prev_execute_data)
        {
            site.forget_names();
        }
    }
}

#[cold]
#[inline(never)]
extern "C" fn detached() {
    throw(ErrorClass::Error, &text!["A CurriedFunction cannot be called without its object"]);
}
