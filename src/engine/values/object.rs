//! An owned PHP object.

use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use super::class::Class;
use super::counted;
use crate::engine::sys::*;

#[repr(transparent)]
pub struct Object(NonNull<zend_object>);

impl Object {
    /// # Safety
    /// The caller gives up one share of a live object.
    pub unsafe fn adopt(object: *mut zend_object) -> Self {
        // SAFETY: a live object is not null.
        Self(unsafe { NonNull::new_unchecked(object) })
    }

    /// # Safety
    /// The object is alive.
    pub unsafe fn share(object: *mut zend_object) -> Self {
        // SAFETY: a live object has a header, and the share that is adopted is the one just added.
        unsafe {
            debug_assert_eq!((*object).gc.u.type_info & GC_TYPE_MASK, IS_OBJECT);
            (*object).gc.refcount += 1;
            Self::adopt(object)
        }
    }

    pub fn as_ptr(&self) -> *mut zend_object {
        self.0.as_ptr()
    }

    pub fn into_raw(self) -> *mut zend_object {
        ManuallyDrop::new(self).as_ptr()
    }

    /// Tells this object from every other live one.
    pub fn identity(&self) -> usize {
        self.as_ptr() as usize
    }

    pub fn class_name(&self) -> &[u8] {
        // SAFETY: the class's name lasts as long as its objects, and `Class` is a bare pointer.
        unsafe { (*(&raw const (*self.as_ptr()).ce).cast::<Class>()).name() }
    }

    pub fn is_generator(&self) -> bool {
        // SAFETY: only written during the engine's start-up.
        self.class().as_ptr() == unsafe { zend_ce_generator }
    }

    /// Whether it is an `ArrayObject` or an `ArrayIterator`, and of no subclass, which could read from anywhere.
    pub fn is_array_wrapper(&self) -> bool {
        // SAFETY: only written during the engine's start-up.
        unsafe { [spl_ce_ArrayObject, spl_ce_ArrayIterator, spl_ce_RecursiveArrayIterator] }
            .contains(&self.class().as_ptr())
    }

    pub fn class(&self) -> Class {
        // SAFETY: `self` keeps the object alive, and every object has a class.
        unsafe { Class::from_ptr((*self.as_ptr()).ce).unwrap_unchecked() }
    }
}

impl Clone for Object {
    fn clone(&self) -> Self {
        // SAFETY: `self` keeps the object alive.
        unsafe { Self::share(self.as_ptr()) }
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        // SAFETY: `self` owns one share.
        unsafe { counted::release(self.as_ptr().cast()) }
    }
}
