//! A value that PHP code may get.

use std::mem::ManuallyDrop;

use super::counted::REFERENCE_HEADER;
use super::heap;
use super::value::Value;
use crate::engine::sys::*;

/// Any value but an absent one. That is `IS_UNDEF`, which a hash table reads as a deleted bucket, and on which the VM
/// can crash. Whatever stores a value in an array or a reference, or returns it to the VM, takes this type. A call
/// treats an absent argument as skipped.
pub struct Defined(Value);

impl From<Value> for Defined {
    /// An absent value becomes null, as an undefined variable does.
    #[inline(always)]
    fn from(value: Value) -> Self {
        Self(value.or_null())
    }
}

impl Defined {
    pub fn into_value(self) -> Value {
        self.0
    }

    /// For an engine function that takes over its refcount.
    pub fn given_up(self) -> ManuallyDrop<Value> {
        ManuallyDrop::new(self.0)
    }

    /// A new reference to this value, unless it is one already.
    pub fn into_reference(self) -> Value {
        if self.0.is_reference() {
            return self.0;
        }
        let reference = heap::allocate(size_of::<zend_reference>()).cast::<zend_reference>();
        // SAFETY: the fresh block gets every field of a reference with one owner.
        unsafe {
            reference.write_bytes(0, 1);
            (*reference).gc.refcount = 1;
            (*reference).gc.u.type_info = REFERENCE_HEADER;
            self.move_to(&raw mut (*reference).val);
            Value::adopt(reference, IS_REFERENCE_EX)
        }
    }

    /// # Safety
    /// `target` is writable, and what it holds needs no release.
    #[inline(always)]
    pub unsafe fn move_to(self, target: *mut zval) {
        // SAFETY: the same conditions.
        unsafe { self.0.move_to(target) }
    }
}
