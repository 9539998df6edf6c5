//! Checks the private layouts against the running engine. A mismatch stops the module before it can corrupt anything.

use std::{mem, ptr};

use anyhow::{Context, Result, ensure};

use super::facade;
use super::intercept::find_method;
use super::reflector::{Reflector, find_originals, originals};
use crate::engine::sys::*;
use crate::engine::values::{Object, Value};

/// # Safety
/// Only during module start-up, before the hooks are installed. It is in a request exactly if `dl()` loads the module.
pub unsafe fn start_up(is_in_request: bool) -> Result<()> {
    let method = find_method("Closure", "bindTo").context("this PHP has no Closure::bindTo()")?;
    // SAFETY: no other thread runs yet. Outside a request there is no object store but the one that is made and
    // destroyed here. After a restart, the global still points to a freed one.
    unsafe {
        find_originals()?;
        facade::start_up();
        let store = &raw mut (*executor()).objects_store;
        if !is_in_request {
            zend_objects_store_init(store, 8);
        }
        let verdict = check_layouts(method);
        if !is_in_request {
            zend_objects_store_destroy(store);
            store.write(mem::zeroed());
        }
        verdict
    }
}

/// # Safety
/// The method is a built-in one, and objects can be made.
unsafe fn check_layouts(method: *mut zend_internal_function) -> Result<()> {
    // SAFETY: the objects are made by the engine, and are only read, inside any layout that it could have.
    unsafe {
        let (mut this, mut value) = (Value::ABSENT, Value::ABSENT);
        object_init_ex(this.as_mut_zval(), zend_standard_class_def);
        create_closure::<false>(value.as_mut_zval(), method.cast(), (*method).scope, zend_ce_generator, this.pointer());
        // No collector runs outside a request, so neither must become its candidate.
        for made in [&this, &value] {
            (*made.pointer::<zend_object>()).gc.u.type_info |= GC_NOT_COLLECTABLE;
        }
        let closure = value.pointer::<Closure>();
        let is_as_declared = ptr::eq(zend_get_closure_method_def(closure.cast()), &raw const (*closure).function)
            && Closure::this(closure) == this.pointer()
            && (*closure).called_scope == zend_ce_generator
            && (*method).handler.is_some_and(|handler| ptr::eq((*closure).handler, handler as _));
        ensure!(is_as_declared, "this PHP lays out Closure objects in an unknown way");

        let reflector = Reflector::construct(originals().new_function, [value.clone()]).ok();
        let reflector = reflector.context("this PHP cannot reflect a closure")?;
        let holds_closure = reflector.holder().as_object().map(Object::as_ptr) == Some(closure.cast());
        let is_as_declared = holds_closure && reflector.subject() == (&raw mut (*closure).function).cast();
        ensure!(is_as_declared, "this PHP lays out Reflection objects in an unknown way");
    }
    Ok(())
}
