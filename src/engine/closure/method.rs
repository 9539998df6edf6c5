//! The engine function that one object has for `$f->__invoke()`, if it takes references.
//!
//! When the VM gives up a pending call, it releases the object first and reads the function's flags afterwards. So such
//! a function is never freed during a request, but kept for the next object. There are as many as were in use at once.

use std::cell::Cell;
use std::ptr;

use super::templates::method_entry;
use crate::engine::sys::*;
use crate::engine::values::allocate;

per_thread! {
    /// The spare ones are chained through their prototypes.
    fn spare() -> Cell<*mut zend_function> = Cell::new(ptr::null_mut());
}

pub(super) struct Method(*mut zend_function);

impl Method {
    pub fn new() -> Self {
        let function = take_spare().unwrap_or_else(|| allocate(size_of::<zend_internal_function>()).cast());
        // SAFETY: the block has room for a built-in function, and the template is only read.
        unsafe { function.cast::<zend_internal_function>().write((*method_entry()).internal_function) };
        Self(function)
    }

    pub fn as_ptr(&self) -> *mut zend_function {
        self.0
    }
}

impl Drop for Method {
    fn drop(&mut self) {
        // SAFETY: the function is this one's own.
        unsafe { (*self.0).common.prototype = spare().replace(self.0) };
    }
}

fn take_spare() -> Option<*mut zend_function> {
    let first = Some(spare().get()).filter(|first| !first.is_null())?;
    // SAFETY: a spare one is alive.
    spare().set(unsafe { (*first).common.prototype });
    Some(first)
}

/// Runs when the request's objects are gone.
pub fn after_request() {
    while let Some(function) = take_spare() {
        // SAFETY: nothing else has a spare one.
        unsafe { efree(function.cast()) };
    }
}
