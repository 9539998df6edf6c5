//! A class, which lasts until the end of the request.

use std::ptr::{self, NonNull};

use super::string::bytes_of;
use crate::engine::sys::*;

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Class(NonNull<zend_class_entry>);

impl Class {
    /// # Safety
    /// The entry is null or a linked class.
    pub unsafe fn from_ptr(entry: *mut zend_class_entry) -> Option<Self> {
        NonNull::new(entry).map(Self)
    }

    pub fn as_ptr(self) -> *mut zend_class_entry {
        self.0.as_ptr()
    }

    pub fn or_null(class: Option<Self>) -> *mut zend_class_entry {
        class.map_or(ptr::null_mut(), Self::as_ptr)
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

    pub fn is_built_in(self) -> bool {
        // SAFETY: the class is linked.
        unsafe { i64::from((*self.as_ptr()).type_) == i64::from(ZEND_INTERNAL_CLASS) }
    }

    pub fn is_enum(self) -> bool {
        // SAFETY: the class is linked.
        unsafe { (*self.as_ptr()).ce_flags & ZEND_ACC_ENUM != 0 }
    }

    /// The class from which it has the method, whose name is in lower case.
    pub fn declarer_of(self, method: &str) -> Option<Self> {
        // SAFETY: the class is linked, and so is that of each of its methods.
        unsafe {
            let methods = &raw const (*self.as_ptr()).function_table;
            let found = zend_hash_str_find(methods, method.as_ptr().cast(), method.len()).as_ref()?;
            Self::from_ptr((*found.value.func).common.scope)
        }
    }

    /// The name as PHP prints it, without the hidden part of an anonymous class's.
    pub fn name(&self) -> &[u8] {
        // SAFETY: the name lasts as long as the class.
        let name = unsafe { bytes_of((*self.as_ptr()).name) };
        &name[..memchr::memchr(0, name).unwrap_or(name.len())]
    }
}
