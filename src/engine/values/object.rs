//! An owned PHP object, and a class.

use std::mem::ManuallyDrop;
use std::ptr::{self, NonNull};

use super::ffi::*;
use super::{Outcome, Str, Value, error, string, value};

#[repr(transparent)]
pub struct Object(NonNull<zend_object>);

impl Object {
    /// # Safety
    /// The caller gives up one count of a live object.
    #[inline(always)]
    pub(super) unsafe fn adopt(object: *mut zend_object) -> Self {
        // SAFETY: a live object is not null.
        Self(unsafe { NonNull::new_unchecked(object) })
    }

    /// # Safety
    /// The object is alive.
    #[inline(always)]
    pub(super) unsafe fn share(object: *mut zend_object) -> Self {
        // SAFETY: the caller's promise, and the count that is adopted is the one just added.
        unsafe {
            (*object).gc.refcount += 1;
            Self::adopt(object)
        }
    }

    #[inline(always)]
    pub(super) fn as_ptr(&self) -> *mut zend_object {
        self.0.as_ptr()
    }

    pub(super) fn into_raw(self) -> *mut zend_object {
        ManuallyDrop::new(self).as_ptr()
    }

    /// Tells this object from every other live one.
    pub fn identity(&self) -> usize {
        self.as_ptr() as usize
    }

    #[inline(always)]
    pub fn class(&self) -> Class {
        // SAFETY: `self` keeps the object alive, and every object has a class.
        Class(unsafe { NonNull::new_unchecked((*self.as_ptr()).ce) })
    }
}

impl Clone for Object {
    #[inline(always)]
    fn clone(&self) -> Self {
        // SAFETY: `self` keeps the object alive.
        unsafe { Self::share(self.as_ptr()) }
    }
}

impl Drop for Object {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: `self` owns one count.
        unsafe { value::release(self.as_ptr().cast()) }
    }
}

impl From<Object> for Value {
    #[inline(always)]
    fn from(object: Object) -> Self {
        // SAFETY: the object's count moves into the value.
        unsafe { Self::adopt(object.into_raw(), IS_OBJECT_EX) }
    }
}

/// A class, which lasts until the end of the request.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Class(NonNull<zend_class_entry>);

impl Class {
    /// # Safety
    /// The entry is null or a linked class.
    pub(super) unsafe fn from_ptr(entry: *mut zend_class_entry) -> Option<Self> {
        NonNull::new(entry).map(Self)
    }

    #[inline(always)]
    pub(super) fn as_ptr(self) -> *mut zend_class_entry {
        self.0.as_ptr()
    }

    pub(super) fn or_null(class: Option<Self>) -> *mut zend_class_entry {
        class.map_or(ptr::null_mut(), Self::as_ptr)
    }

    /// Runs the autoloader if need be.
    pub fn find(name: &Str) -> Outcome<Option<Self>> {
        // SAFETY: the lookup returns a linked class or null.
        let class = unsafe { Self::from_ptr(zend_lookup_class_ex(name.as_ptr(), ptr::null_mut(), 0)) };
        error::check().map(|()| class)
    }

    /// The class whose code is running.
    pub fn of_caller() -> Option<Self> {
        // SAFETY: the scope of running code is a linked class or null.
        unsafe { Self::from_ptr(zend_get_executed_scope()) }
    }

    pub fn sensitive_parameter_value() -> Self {
        // SAFETY: the engine registers this class before it starts any extension.
        Self(unsafe { NonNull::new_unchecked(zend_ce_sensitive_parameter_value) })
    }

    /// The name as PHP prints it, without the hidden part of an anonymous class's.
    pub fn name(self) -> &'static [u8] {
        // SAFETY: the name lasts as long as the class.
        let name = unsafe { string::bytes_of((*self.as_ptr()).name) };
        &name[..memchr::memchr(0, name).unwrap_or(name.len())]
    }
}
