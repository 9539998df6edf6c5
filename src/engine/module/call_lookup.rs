//! Gives the engine the function through which to call a `CurriedFunction`.
//!
//! That is the one inside the object, which is flagged as a built-in closure's. So whoever keeps it also keeps the
//! object, `$f(...)` yields that very object, and the tracing JIT ends its trace there. A trace that went through the
//! call would lose the caller's variables when the call throws.

use crate::engine::call::{CallSite, Ending, own_object};
use crate::engine::closure::{Function, Misuse};
use crate::engine::entry::report_member;
use crate::engine::reflection::{applied_method, get_facade};
use crate::engine::runtime::{check, jit};
use crate::engine::sys::*;
use crate::engine::values::{Value, bytes_of};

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
        if JIT_MAY_MISTAKE_SUBCLASS_CALLS && !site.is_first_class_callable() {
            jit::hold_back_traces();
        }
        if let Ending::Partial { leaves_rest } = prepare(site, function) {
            get_facade(function, leaves_rest, scope, entry, this);
        }
    }
    SUCCESS
}

/// The `get_method` handler.
pub unsafe extern "C" fn get_method(
    object: *mut *mut zend_object,
    name: *mut zend_string,
    key: *const zval,
) -> *mut zend_function {
    // SAFETY: the engine passes our object and a live name.
    unsafe {
        // Without a call site, something is only probing.
        let site = CallSite::opening();
        if !bytes_of(name).eq_ignore_ascii_case(b"__invoke") {
            let method = zend_std_get_method(object, name, key);
            if method.is_null() && site.is_some() && check().is_ok() {
                report_member(*object, name, |name| Misuse::CallMethod(name));
            }
            return method;
        }
        let function = Function::from_ptr(*object);
        let Some(site) = site else { return function.method() };
        if site.is_first_class_callable() {
            *object = plain_closure_of(function);
            return zend_get_closure_invoke_method(*object);
        }
        match prepare(site, function) {
            Ending::Call => function.method(),
            Ending::Partial { leaves_rest } => applied_method(function, leaves_rest),
        }
    }
}

/// Has the site forget where names went, if it could mistake the function for another, and says how it ends.
fn prepare(site: CallSite, function: Function) -> Ending {
    if !(HAS_PARTIAL_APPLICATION || function.may_be_mistaken()) || site.is_simple() {
        return Ending::Call;
    }
    if function.may_be_mistaken() {
        site.forget_names();
    }
    if HAS_PARTIAL_APPLICATION { site.ending() } else { Ending::Call }
}

/// What `$f->__invoke(...)` yields, with no share yet. The closure that PHP would make of the method would be
/// uncacheable as the method is, and the JIT would guard on nothing where it is called.
fn plain_closure_of(function: Function) -> *mut zend_object {
    let (this, mut closure) = (Value::from(function.to_owned()), Value::ABSENT);
    // SAFETY: the engine copies the method, whose modes `$this` keeps alive. The VM takes a share of the closure at
    // once.
    unsafe {
        let mut method = zend_function { internal_function: (*function.method()).internal_function };
        method.common.fn_flags &= !ZEND_ACC_NEVER_CACHE;
        let (class, this) = (own_object::class(), this.as_object().unwrap_unchecked().as_ptr());
        create_closure::<true>(closure.as_mut_zval(), &raw mut method, class, class, this);
        let closure = std::mem::ManuallyDrop::new(closure).pointer::<zend_object>();
        (*closure).gc.refcount = 0;
        closure
    }
}
