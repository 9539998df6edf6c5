//! Rebinds a closure as `Closure::bindTo()` would, but quietly.

use std::ptr;

use super::ffi::*;
use super::{Callee, Class, Object, Value};

pub struct Rebinding<'a> {
    pub this: Option<&'a Object>,
    /// `None` keeps each closure's own scope.
    pub scope: Option<Option<Class>>,
}

impl Callee {
    /// The rebound callee, if it is a plain closure that PHP would bind this way without a warning.
    pub fn rebound(&self, rebinding: &Rebinding) -> Option<Self> {
        if self.call_info & ZEND_CALL_CLOSURE == 0 {
            return None;
        }
        let this = rebinding.this.map_or(Value::ABSENT, |this| this.clone().into());
        let mut closure = Value::ABSENT;
        // SAFETY: the function is a live closure's, and `allows` has ruled out the bindings that would break it.
        unsafe {
            let scope = rebinding.scope.map_or((*self.function).common.scope, Class::or_null);
            if !self.allows(rebinding.this, scope) {
                return None;
            }
            let called_scope = rebinding.this.map_or(scope, |this| this.class().as_ptr());
            let this = if this.is_absent() { ptr::null_mut() } else { this.as_zval() };
            zend_create_closure(closure.as_mut_zval(), self.function, scope, called_scope, this);
        }
        closure.as_object().and_then(Self::of_closure)
    }

    /// # Safety
    /// The scope is null or a linked class.
    unsafe fn allows(&self, this: Option<&Object>, scope: *mut zend_class_entry) -> bool {
        // SAFETY: the caller's promise, and the callee keeps its function alive.
        unsafe {
            let (flags, own_scope) = ((*self.function).common.fn_flags, (*self.function).common.scope);
            let is_static = flags & ZEND_ACC_STATIC != 0;
            if flags & ZEND_ACC_FAKE_CLOSURE != 0 {
                // A closure made from a method can only move to another object of its class.
                let fits =
                    |class: *mut zend_class_entry| class == own_scope || instanceof_function_slow(class, own_scope);
                return !is_static
                    && !own_scope.is_null()
                    && scope == own_scope
                    && this.is_some_and(|this| fits(this.class().as_ptr()));
            }
            let needs_this = flags & ZEND_ACC_USES_THIS != 0 && self.call_info & ZEND_CALL_HAS_THIS != 0;
            let is_foreign = scope != own_scope && !scope.is_null() && (*scope).type_ as u32 == ZEND_INTERNAL_CLASS;
            !is_foreign && if this.is_some() { !is_static } else { !needs_this }
        }
    }
}
