//! An owned PHP string.

use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use super::ffi::*;
use super::{Value, value};

#[repr(transparent)]
pub struct Str(NonNull<zend_string>);

/// # Safety
/// The string is alive during `'a`.
pub(super) unsafe fn bytes_of<'a>(string: *const zend_string) -> &'a [u8] {
    // SAFETY: a string's bytes follow its header, and never change while it is shared.
    unsafe { std::slice::from_raw_parts((&raw const (*string).val).cast(), (*string).len) }
}

impl Str {
    pub fn new(bytes: &[u8]) -> Self {
        // SAFETY: the bytes are copied into a fresh string.
        unsafe { Self::adopt(ext_php_rs_zend_string_init(bytes.as_ptr().cast(), bytes.len(), false)) }
    }

    /// # Safety
    /// The caller gives up one count of a live string.
    pub(super) unsafe fn adopt(string: *mut zend_string) -> Self {
        // SAFETY: a live string is not null.
        Self(unsafe { NonNull::new_unchecked(string) })
    }

    /// # Safety
    /// The string is alive.
    #[inline]
    pub(super) unsafe fn share(string: *mut zend_string) -> Self {
        // SAFETY: the borrowed count is never released.
        Self::clone(&ManuallyDrop::new(unsafe { Self::adopt(string) }))
    }

    pub(super) fn as_ptr(&self) -> *mut zend_string {
        self.0.as_ptr()
    }

    pub fn bytes(&self) -> &[u8] {
        // SAFETY: `self` keeps the string alive.
        unsafe { bytes_of(self.as_ptr()) }
    }

    #[inline(always)]
    fn is_counted(&self) -> bool {
        // SAFETY: `self` keeps the string alive.
        unsafe { (*self.as_ptr()).gc.u.type_info & IS_STR_INTERNED == 0 }
    }
}

impl Clone for Str {
    #[inline(always)]
    fn clone(&self) -> Self {
        if self.is_counted() {
            // SAFETY: `self` keeps the string alive.
            unsafe { (*self.as_ptr()).gc.refcount += 1 };
        }
        Self(self.0)
    }
}

impl Drop for Str {
    #[inline(always)]
    fn drop(&mut self) {
        if self.is_counted() {
            // SAFETY: `self` owns one count. A persistent string has another owner for the life of the process.
            unsafe { value::release(self.as_ptr().cast()) }
        }
    }
}

impl From<Str> for Value {
    #[inline]
    fn from(string: Str) -> Self {
        let info = if string.is_counted() { IS_STRING_EX } else { IS_INTERNED_STRING_EX };
        // SAFETY: the string's count moves into the value.
        unsafe { Self::adopt(ManuallyDrop::new(string).as_ptr(), info) }
    }
}
