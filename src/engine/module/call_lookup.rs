//! Gives the engine the function through which to call a `CurriedFunction`.
//!
//! That is the one inside the object, which is flagged as a built-in closure's. So whoever keeps it also keeps the
//! object, `$f(...)` yields that very object, and the tracing JIT ends its trace there. A trace that went through the
//! call would lose the caller's variables when the call throws.

use crate::engine::call::{CallSite, Ending};
use crate::engine::closure::Function;
use crate::engine::reflection::get_facade;
use crate::engine::runtime::jit;
use crate::engine::sys::*;

/// The `get_closure` handler.
pub unsafe extern "C" fn get_closure(
    object: *mut zend_object,
    scope: *mut *mut zend_class_entry,
    entry: *mut *mut zend_function,
    this: *mut *mut zend_object,
    check_only: bool,
) -> zend_result {
    // SAFETY: the engine passes our object and three places to write to.
    unsafe {
        let function = Function::from_ptr(object);
        (*scope, *entry, *this) = ((*object).ce, function.embedded(), object);
        let Some(site) = CallSite::opening().filter(|_| !check_only) else { return SUCCESS };
        if JIT_MISTAKES_SUBCLASS_CALLS && !site.is_first_class_callable() {
            jit::hold_back_traces();
        }
        if function.may_be_mistaken() && !site.is_simple() {
            site.forget_names();
        }
        if HAS_PARTIAL_APPLICATION
            && !site.is_simple()
            && let Ending::Partial { leaves_rest } = site.ending()
        {
            get_facade(function, leaves_rest, scope, entry, this);
        }
    }
    SUCCESS
}
