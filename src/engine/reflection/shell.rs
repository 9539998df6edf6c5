//! Memory that looks like a closure, for handing a function to Reflection's constructors. PHP code never gets one.

use std::mem;

use crate::engine::sys::*;
use crate::engine::values::{Object, Value};

#[repr(transparent)]
pub struct Shell(pub Closure);

impl Shell {
    /// It keeps a share of itself, and the collector never looks at it.
    pub fn new(function: zend_function) -> Self {
        // SAFETY: zero is a valid state for every field. The class is only written during the engine's start-up.
        unsafe {
            let mut closure: Closure = mem::zeroed();
            (closure.object.gc.refcount, closure.object.gc.u.type_info) = (1, GC_OBJECT | GC_NOT_COLLECTABLE);
            (closure.object.ce, closure.object.handlers) = (zend_ce_closure, &raw const std_object_handlers);
            closure.function = function;
            Self(closure)
        }
    }

    /// # Safety
    /// The shell stays where it is until every copy of the value is gone, and no copy reaches PHP code.
    pub unsafe fn as_value(shell: *mut Self) -> Value {
        // SAFETY: the value is marked as having no share, so nothing frees the shell.
        unsafe { Object::share(shell.cast()) }.into()
    }
}
